/** Words what a failure has done, by what the sites that it cuts off were promised. */
import { count, names } from "../ui/format.js";
import { notice } from "../ui/notices.js";

/** @import { Link, Network, Scene } from "../map/scene.js" */

/** @typedef {{ site?: number, link?: Link }} Failed empty for nothing */

/**
 * @param {Scene} scene
 * @param {Network} network
 * @param {Failed} failed a site or a link of the network
 * @param {import("../api/types.js").CutOff} cutOff as the service says
 */
export function lossNotice(scene, network, { site, link }, cutOff) {
  const without = `Without ${link ? `the link ${scene.nameOfLink(link)}` : scene.nameOf(site ?? 0)}`;
  /** @param {string[]} ids */
  const loses = (ids) =>
    `${without}, the network loses ${names(scene.numbersOf(ids).map((one) => scene.nameOf(one)))}.`;
  if (cutOff.protected.length > 0) {
    const { weakSites = [], weakLinks = [] } = network;
    return notice(
      "bad",
      `${count(cutOff.protected.length, scene.hasNeeds ? "protected site" : "site")} cut off`,
      loses(cutOff.protected),
      ...(cutOff.connected.length > 0
        ? [`It also loses ${count(cutOff.connected.length, "connected site")}.`]
        : []),
      ...(weakSites.some((weak) => weak === site) || weakLinks.some((weak) => weak === link)
        ? ["This is a weak point: no network on these sites could survive its loss."]
        : []),
    );
  }
  if (cutOff.connected.length > 0) {
    return notice(
      "warn",
      `${count(cutOff.connected.length, "connected site")} cut off`,
      loses(cutOff.connected),
      "A connected site is promised one route only. No protected site is cut off.",
    );
  }
  if (cutOff.optional.length > 0) {
    return notice(
      "warn",
      `${count(cutOff.optional.length, "optional site")} cut off`,
      loses(cutOff.optional),
      "No protected or connected site is cut off.",
    );
  }
  const joined = [...network.sites].filter((one) => one !== site && !scene.isJunction(one));
  return notice(
    "good",
    "Nothing is cut off",
    `${without}, ${link ? "all" : "the other"} ${joined.length} sites stay joined.`,
  );
}
