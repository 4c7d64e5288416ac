/** Tells jobs apart by the options in which they differ. */
import { TABLES } from "../start/option-groups.js";
import { settingText } from "../start/options-form.js";
import { optionText } from "../ui/format.js";

/** How the files were read says little of a job, and so do the ids of other jobs. */
const UNTOLD = [...TABLES, "clusters", "instanceFrom", "liftedSites", "liftedLinks"];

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
  return describe(job, (name, text) =>
    options.some((option) => option.name === name && option.default !== text),
  );
}

/**
 * @param {Job} job
 * @param {(name: string, text: string) => boolean} matters
 */
function describe(job, matters) {
  const texts = Object.entries(job.options).map(([name, value]) => [name, optionText(value)]);
  return texts
    .filter(([name, text]) => text !== "" && !UNTOLD.includes(name) && matters(name, text))
    .map(([name, text]) => settingText(name, text))
    .join(" · ");
}
