/** Starts a job on the instance of an earlier one. */
import { submitJob } from "../api/service.js";

/**
 * @param {import("../api/types.js").Job} job whose options the service keeps
 * @param {Record<string, string>} options that differ
 * @param {string} idempotencyKey
 */
export async function solveAgain(job, options, idempotencyKey) {
  const next = await submitJob({}, { ...options, instanceFrom: job.id }, idempotencyKey);
  location.hash = `#/jobs/${next.id}`;
}
