/** The failures that a best-effort network does not survive, in words. */
import { count, names } from "../ui/format.js";
import { notice } from "../ui/notices.js";

/**
 * @param {import("../map/scene.js").Scene} scene
 * @param {import("../map/scene.js").Network} network
 */
export function weakPointsNotice(scene, { weakSites = [], weakLinks = [] }) {
  const total = weakSites.length + weakLinks.length;
  /** @type {(title: string, all: string[]) => string[]} */
  const line = (title, all) => (all.length > 0 ? [`${title}: ${names(all, 3)}.`] : []);
  return (
    total > 0 &&
    notice(
      "warn",
      count(total, "weak point"),
      "The loss of one parts protected sites, in any network on these sites. They are amber on the map, and the report says what each cuts off.",
      ...line(
        "Sites",
        weakSites.map((site) => scene.nameOf(site)),
      ),
      ...line(
        "Links",
        weakLinks.map((link) => scene.nameOfLink(link)),
      ),
    )
  );
}
