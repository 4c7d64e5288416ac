/** Starts a job on the instance of an earlier one. */
import { submitJob } from "../api/service.js";
import { isAboutInstance } from "../start/option-groups.js";
import { optionText } from "../ui/format.js";

/**
 * @param {import("../api/types.js").Job} job whose options for the solver are kept
 * @param {import("../api/types.js").Capabilities} capabilities
 * @param {Record<string, string>} options that differ
 * @param {string} idempotencyKey
 */
export async function solveAgain(job, capabilities, options, idempotencyKey) {
  const kept = capabilities.options
    .filter(({ name }) => !isAboutInstance(name) && job.options[name] != null)
    .map(({ name, default: usual }) => ({ name, usual, text: optionText(job.options[name]) }))
    .filter(({ usual, text }) => text !== usual)
    .map(({ name, text }) => [name, text]);
  const all = { ...Object.fromEntries(kept), ...options, instanceFrom: job.id };
  const next = await submitJob({}, all, idempotencyKey);
  location.hash = `#/jobs/${next.id}`;
}
