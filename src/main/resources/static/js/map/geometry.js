/** Plane geometry on sites and links. */

/** @import { Ends, Places, Scene } from "./scene.js" */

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
 * The distance from a point to a link, both at zoom 0.
 * @param {Scene} scene
 * @param {Ends} link
 * @param {{ x: number, y: number }} point
 */
export function distanceToLink(scene, link, point) {
  let least = Number.POSITIVE_INFINITY;
  for (const points of scene.courseOf(link)) {
    for (let at = 0; at + 2 < points.length; at += 2) {
      const x = point.x - points[at];
      const y = point.y - points[at + 1];
      const dx = points[at + 2] - points[at];
      const dy = points[at + 3] - points[at + 1];
      const share = Math.min(Math.max((x * dx + y * dy) / (dx * dx + dy * dy || 1), 0), 1);
      least = Math.min(least, (x - share * dx) ** 2 + (y - share * dy) ** 2);
    }
  }
  return Math.sqrt(least);
}

/**
 * @template T
 * @param {Iterable<T>} items
 * @param {(item: T) => number} distanceOf
 * @param {number} reach
 */
export function nearest(items, distanceOf, reach) {
  let best;
  let least = reach;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= least) {
      best = item;
      least = distance;
    }
  }
  return best;
}
