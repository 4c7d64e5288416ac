/** Jobs side by side: two designs on one map, and the gaps of any number over time. */
import { pause, untilVisible } from "../api/retry.js";
import { getJob, getProgress } from "../api/service.js";
import { curveOf } from "../job/curve.js";
import { hasEnded } from "../job/status.js";
import { JobRows } from "../jobs/job-rows.js";
import { distinguishingOptions } from "../jobs/option-summary.js";
import { keyed, linkButton } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { emptyState } from "../ui/notices.js";
import { designComparison } from "./design-comparison.js";
import { gapChart } from "./gap-chart.js";

/** The theme has this many colours for curves. */
export const MAX_CURVES = 8;
const REFRESH_INTERVAL = 1000;

/** @param {import("../view.js").View} view */
export async function showComparison(view) {
  const ids = [...new Set(view.query.get("jobs")?.split(","))].filter(Boolean).slice(0, MAX_CURVES);
  if (ids.length === 0) {
    view.show(
      "Compare",
      emptyState(
        "curves",
        "Nothing to compare",
        "Tick two or more jobs in the list.",
        linkButton("All jobs", "#/jobs"),
      ),
    );
    return;
  }
  /** @param {string} id */
  const load = (id) =>
    view.connection.insist(async (signal) => {
      const job = await getJob(id, signal);
      return { job, curve: curveOf(job, (await getProgress(id, signal)).points) };
    });
  let runs = await Promise.all(ids.map(load));
  const tokens = ids.map((_, at) => `series-${at + 1}`);
  const chart = gapChart(tokens, view.signal);
  const jobs = () => runs.map((run) => run.job);
  const rows = new JobRows(
    h("span", "unseen", "Colour"),
    (job) => keyed(tokens[ids.indexOf(job.id)]),
    (job) => distinguishingOptions(job, jobs()),
  );
  const designs = h("div");
  const swap = ids.length === 2 && linkButton("Swap", `#/compare?jobs=${ids.toReversed()}`);
  view.show(
    "Compare",
    h(
      "div",
      "heading",
      h("h1", {}, "Compare"),
      h("div", "row", swap, linkButton("All jobs", "#/jobs")),
    ),
    rows.element,
    designs,
    chart.element,
  );
  let compared = "";
  let comparison = new AbortController();
  for (;;) {
    chart.show(runs.map((run) => run.curve));
    rows.show(jobs());
    // While a job runs, its first design stands in for the final one.
    const stage = String(jobs().map((job) => [job.result?.cost != null, hasEnded(job)]));
    if (ids.length === 2 && stage !== compared) {
      compared = stage;
      comparison.abort();
      comparison = new AbortController();
      const signal = AbortSignal.any([view.signal, comparison.signal]);
      fill(designs, await designComparison(jobs(), view.connection, signal));
    }
    if (jobs().every(hasEnded)) {
      return;
    }
    await pause(REFRESH_INTERVAL, view.signal);
    await untilVisible(view.signal);
    runs = await Promise.all(runs.map((run) => (hasEnded(run.job) ? run : load(run.job.id))));
  }
}
