import { hasEnded } from "./status.js";

/** @import { Job, ProgressPoint } from "../api/types.js" */

/** @typedef {Pick<ProgressPoint, "seconds" | "cost" | "lowerBound" | "gap">} CurvePoint */

/**
 * A job's progress as a chart needs it: ending in the result, with time always advancing.
 * @param {Job} job
 * @param {ProgressPoint[]} points
 */
export function curveOf(job, points) {
  /** @type {CurvePoint[]} */
  const curve = [];
  for (const point of hasEnded(job) && job.result ? [...points, job.result] : points) {
    const seconds = curve.at(-1)?.seconds ?? -1;
    if (point.seconds > seconds) {
      curve.push(point);
    } else {
      curve[curve.length - 1] = { ...point, seconds };
    }
  }
  return curve;
}
