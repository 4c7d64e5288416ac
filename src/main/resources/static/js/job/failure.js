/** What a failure does to a network. This is computed, never assumed from the job's status. */

/** @import { Link, Network } from "../map/scene.js" */

/** @typedef {{ site?: number, link?: Link }} Failed empty for nothing */

/**
 * @param {Network} network
 * @param {Failed} failed
 * @param {(site: number) => string} needOf
 * @returns {{ lostLinks: Link[], connected: number[], cutOff: number[] }} the main part,
 *   and the working sites outside it. The main part keeps most protected sites, or else most
 *   connected ones: junctions do not outvote them.
 */
export function afterFailure(network, failed, needOf) {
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
  /** @param {Set<number>} part */
  const weights = (part) =>
    ["protected", "connected", "optional"].map(
      (need) => [...part].filter((site) => needOf(site) === need).length,
    );
  /** @type {Set<number>} */
  let main = new Set();
  let most = weights(main);
  for (const start of unvisited) {
    // A set's iterator also visits what is added on the way, which makes this a breadth-first search.
    const part = new Set([start]);
    for (const site of part) {
      unvisited.delete(site);
      for (const next of neighbours.get(site) ?? []) {
        part.add(next);
      }
    }
    const own = weights(part);
    const first = own.findIndex((weight, at) => weight !== most[at]);
    if (first >= 0 && own[first] > most[first]) {
      main = part;
      most = own;
    }
  }
  return {
    lostLinks: network.links.filter(isLost),
    connected: [...main],
    cutOff: [...neighbours.keys()].filter((site) => !main.has(site)),
  };
}
