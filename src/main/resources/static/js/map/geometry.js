/** Plane geometry on sites. */

/** @import { Places } from "./scene.js" */

/**
 * The sites on the convex hull, in order, by Andrew's monotone chain.
 * @param {Places} places
 * @param {number[]} sites
 */
export function convexHull({ x, y }, sites) {
  /** @type {(a: number, b: number, c: number) => number} */
  const turn = (a, b, c) => (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  /** @param {number[]} ordered */
  function half(ordered) {
    /** @type {number[]} */
    const chain = [];
    for (const site of ordered) {
      while (
        chain.length > 1 &&
        turn(chain[chain.length - 2], chain[chain.length - 1], site) <= 0
      ) {
        chain.pop();
      }
      chain.push(site);
    }
    return chain.slice(0, -1);
  }
  const sorted = sites.toSorted((a, b) => x[a] - x[b] || y[a] - y[b]);
  return [...half(sorted), ...half(sorted.toReversed())];
}

/**
 * The distance from a point to the segment between two sites.
 * @param {Places} places
 * @param {{ a: number, b: number }} segment
 * @param {number} pointX
 * @param {number} pointY
 */
export function distanceToSegment({ x, y }, { a, b }, pointX, pointY) {
  const dx = x[b] - x[a];
  const dy = y[b] - y[a];
  const along = ((pointX - x[a]) * dx + (pointY - y[a]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(pointX - x[a] - share * dx, pointY - y[a] - share * dy);
}
