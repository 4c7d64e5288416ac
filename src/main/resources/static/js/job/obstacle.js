/** What to show and to offer where an instance has no network. */

/**
 * @param {import("../map/scene.js").Scene} scene
 * @param {import("../api/types.js").Obstacle | null | undefined} obstacle
 */
export function sitesInTheWay(scene, obstacle) {
  const { sites = [], clusters = [] } = obstacle ?? {};
  // Its clusters also hold sites that have no part in it.
  return sites.length > 0
    ? scene.numbersOf(sites)
    : clusters.flatMap((cluster) => scene.clusters.get(cluster) ?? []);
}

/**
 * Best effort accepts a bottleneck, and the service says so where that is the obstacle. It cannot
 * join an island or settle a contradiction.
 * @param {string | null | undefined} explanation
 * @param {unknown} topology a ring is always strict, so there it comes with any shape
 */
export function bestEffortMayHelp(explanation, topology) {
  return topology === "ring" || Boolean(explanation?.includes("With protection=best-effort"));
}

/** The options that best effort sets. */
export const BEST_EFFORT = { protection: "best-effort", topology: "any", certificate: "false" };

/**
 * The service's explanation without its advice on options, for which the page has a button.
 * @param {string} explanation
 */
export function withoutOptions(explanation) {
  return explanation.replace("With protection=best-effort", "With best effort");
}
