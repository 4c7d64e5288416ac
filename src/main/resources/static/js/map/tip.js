/** What the map says of the site or the link under the pointer. */
import { capitalised, number } from "../ui/format.js";
import { ruleOf } from "./picking.js";

/**
 * @param {import("./network-map.js").Frame} frame
 * @param {import("./network-map.js").Target} target
 * @returns {string} lines of text; empty if nothing is there
 */
export function tipOf({ scene, network, requirements }, { site, link }) {
  const ruled = ruleOf(requirements, { site, link });
  const rule = ruled !== "free" && capitalised(ruled);
  /** @type {unknown[]} */
  let lines = [];
  if (link) {
    lines = [
      scene.nameOfLink(link),
      link.street ?? link.streetKind,
      link.cost !== undefined && `Cost ${scene.money(link.cost)}`,
      link.kilometres !== undefined && `${number(link.kilometres)} km`,
      link.existing && "Existing",
      rule,
      network?.weakLinks?.some((weak) => weak === link) && "Weak point",
    ];
  } else if (site !== undefined) {
    const { id, cluster, openingCost } = scene.sites[site];
    const name = scene.nameOf(site);
    lines = [
      name === id ? id : `${name} (${id})`,
      scene.hasRivals(site) && `Cluster ${cluster}`,
      scene.hasNeeds && `Need: ${scene.needOf(site)}`,
      openingCost && `Opening cost ${scene.money(openingCost)}`,
      rule,
      network?.weakSites?.includes(site) && "Weak point",
    ];
  }
  return lines.filter(Boolean).join("\n");
}
