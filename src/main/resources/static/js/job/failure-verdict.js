/** Words what a failure has done, by what the sites that it cuts off were promised. */
import { count, names } from "../ui/format.js";
import { notice } from "../ui/notices.js";

/**
 * @param {import("../map/scene.js").Scene} scene
 * @param {string} failed the failed part, in words
 * @param {number[]} cutOff not empty
 * @param {boolean} unavoidable whether the solution lists the failed part as a weak point
 */
export function lossNotice(scene, failed, cutOff, unavoidable) {
  const [promised, connected, junctions] = ["protected", "connected", "optional"].map((need) =>
    cutOff.filter((site) => scene.needOf(site) === need),
  );
  /** @param {number[]} sites */
  const loses = (sites) =>
    `Without ${failed}, the network loses ${names(sites.map((site) => scene.nameOf(site)))}.`;
  if (promised.length > 0) {
    return notice(
      "bad",
      `${count(promised.length, scene.hasNeeds ? "protected site" : "site")} cut off`,
      loses(promised),
      ...(connected.length > 0
        ? [`It also loses ${count(connected.length, "connected site")}.`]
        : []),
      ...(unavoidable
        ? ["This is a weak point: no network on these sites could survive its loss."]
        : []),
    );
  }
  if (connected.length > 0) {
    return notice(
      "warn",
      `${count(connected.length, "connected site")} cut off`,
      loses(connected),
      "A connected site is promised one route only. No protected site is cut off.",
    );
  }
  return notice(
    "warn",
    `${count(junctions.length, "optional site")} cut off`,
    loses(junctions),
    "No protected or connected site is cut off.",
  );
}
