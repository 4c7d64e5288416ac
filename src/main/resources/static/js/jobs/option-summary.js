/** Tells jobs apart by the options in which they differ. */
import { optionText } from "../ui/format.js";

/** @import { Job } from "../api/types.js" */

/**
 * @param {Job} job
 * @param {Job[]} all
 */
export function distinguishingOptions(job, all) {
  return describe(job, (name, text) =>
    all.some((other) => optionText(other.options[name]) !== text),
  );
}

/**
 * @param {Job} job
 * @param {import("../api/types.js").Capabilities} capabilities
 */
export function unusualOptions(job, { options }) {
  // Every job says where its clusters came from, which is seldom the user's choice.
  const chosen = options.filter((option) => option.name !== "clusters");
  return describe(job, (name, text) =>
    chosen.some((option) => option.name === name && option.default !== text),
  );
}

/**
 * @param {Job} job
 * @param {(name: string, text: string) => boolean} matters
 */
function describe(job, matters) {
  const texts = Object.entries(job.options).map(([name, value]) => [name, optionText(value)]);
  return texts
    .filter(([name, text]) => text !== "" && matters(name, text))
    .map((pair) => pair.join("="))
    .join(" · ");
}
