/** Says what the marks on the map mean, for those that are on it. */
import { h } from "../ui/dom.js";

/** @param {import("./network-map.js").Frame} frame */
export function legendItems({ scene, network, requirements, marks }) {
  /** @param {import("./scene.js").Parts | undefined} parts */
  const any = (parts) => Boolean(parts && parts.sites.length + parts.links.length > 0);
  const needs = new Set(scene.hasNeeds ? scene.sites.map((site) => site.need) : []);
  const links = network?.links ?? [];
  /** @type {[shown: boolean, look: string, meaning: string][]} */
  const items = [
    [needs.has("source"), "dot source", "Source"],
    [needs.has("protected"), "dot protected", "Protected"],
    [needs.has("connected"), "dot connected", "Connected"],
    [needs.has("optional"), "dot optional", "Optional"],
    [!scene.hasNeeds && scene.clusters.size < scene.sites.length, "dot hues", "Colour: cluster"],
    [scene.candidates.length > 0, "line candidate", "Possible link"],
    [links.some((link) => !link.existing), "line network", marks.added ? "In both" : "Chosen link"],
    [links.some((link) => link.existing), "line existing", "Existing, in use"],
    [any(marks.added), "line added", "Added"],
    [any(marks.removed), "line removed", "Removed"],
    [
      any({ sites: network?.weakSites ?? [], links: network?.weakLinks ?? [] }),
      "band weak",
      "Weak point",
    ],
    [Boolean(marks.alarmed?.length), "dot alarmed", network ? "Cut off" : "In the way"],
    [any(requirements.required), "band required", "Required"],
    [any(requirements.forbidden), "line forbidden", "Forbidden"],
  ];
  return items
    .filter(([shown]) => shown)
    .map(([, look, meaning]) => {
      const key = h("span", `key ${look}`);
      key.style.setProperty("--token", `var(--${look.split(" ")[1]})`);
      return h("li", {}, key, meaning);
    });
}
