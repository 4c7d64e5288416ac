/** What a failure does to a network. This is computed, never assumed from the job's status. */

/** @import { Link, Network } from "../map/scene.js" */

/**
 * @param {Network} network
 * @param {import("../map/network-map.js").Target} failed
 * @returns {{ lostLinks: Link[], connected: number, cutOff: number[] }} the size of the largest
 *   part that stays connected, and the working sites outside it
 */
export function afterFailure(network, failed) {
  /** @param {Link} link */
  const isLost = (link) => link === failed.link || link.a === failed.site || link.b === failed.site;
  /** @type {Map<number, number[]>} */
  const neighbours = new Map([...network.sites].map((site) => [site, []]));
  neighbours.delete(failed.site ?? -1);
  for (const { a, b } of network.links.filter((link) => !isLost(link))) {
    neighbours.get(a)?.push(b);
    neighbours.get(b)?.push(a);
  }

  const unvisited = new Set(neighbours.keys());
  let largest = new Set();
  for (const start of unvisited) {
    // A set's iterator also visits what is added on the way, which makes this a breadth-first search.
    const part = new Set([start]);
    for (const site of part) {
      unvisited.delete(site);
      for (const next of neighbours.get(site) ?? []) {
        part.add(next);
      }
    }
    largest = part.size > largest.size ? part : largest;
  }
  return {
    lostLinks: network.links.filter(isLost),
    connected: largest.size,
    cutOff: [...neighbours.keys()].filter((site) => !largest.has(site)),
  };
}
