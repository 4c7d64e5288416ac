/** A job's state and result in words. */
import { h } from "../ui/dom.js";
import { gap } from "../ui/format.js";
import { withoutOptions } from "./obstacle.js";

/** @import { Job } from "../api/types.js" */

/** @typedef {{ tone: import("../ui/notices.js").Tone, label: string, sentence: string }} Status */

/** @type {Record<string, string>} */
const STOPS = {
  gap: "The target gap was reached.",
  timeLimit: "The time limit was reached.",
  nodeLimit: "The node limit was reached.",
  memoryLimit: "The memory limit was reached.",
  cancelled: "Stopped on request.",
  converged: "The heuristics had nothing more to try.",
};

/** @param {Job} job */
export function hasEnded(job) {
  return job.state !== "queued" && job.state !== "running";
}

/**
 * @param {Job} job
 * @returns {Status}
 */
export function statusOf({ state, result, error }) {
  if (state === "queued") {
    return { tone: "muted", label: "Queued", sentence: "Waiting for a free solver." };
  }
  if (state === "running") {
    return { tone: "accent", label: "Running", sentence: "" };
  }
  if (state === "failed") {
    return { tone: "bad", label: "Failed", sentence: error ?? "" };
  }
  if (result?.status === "optimal") {
    return { tone: "good", label: "Optimal", sentence: "Proved: no network costs less." };
  }
  if (result?.status === "infeasible") {
    return {
      tone: "bad",
      label: "Infeasible",
      sentence: withoutOptions(result.explanation ?? "No network meets the requirements."),
    };
  }
  const stop = STOPS[state === "cancelled" ? state : (result?.stopReason ?? "")] ?? "";
  const found = result?.cost != null;
  const promise =
    result?.gap == null
      ? "A cheaper network may exist."
      : `A better network could save at most ${gap(result.gap)}.`;
  return {
    tone: "warn",
    label: state === "cancelled" ? "Stopped" : found ? "Not proved" : "No network found",
    sentence:
      `${stop} ${found ? promise : "No network had been found, though one may exist."}`.trim(),
  };
}

/** @param {Job} job */
export function badge(job) {
  const { tone, label } = statusOf(job);
  return h("span", `badge tone-${tone}`, label);
}
