/** The controls that change one site or one link. */

import { ruleOf } from "../map/picking.js";
import { dropDown, field, segmented } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { idsOf } from "./changes.js";

/** @import { Changes, Rule } from "./changes.js" */
/** @import { Target } from "../map/network-map.js" */
/** @import { Scene } from "../map/scene.js" */

/** @type {[Rule, string][]} */
const RULES = [
  ["free", "May be used"],
  ["required", "Required"],
  ["forbidden", "Forbidden"],
];

const NEEDS = [
  ["source", "Source"],
  ["protected", "Protected"],
  ["connected", "Connected"],
  ["optional", "Optional"],
];

/**
 * @param {Scene} scene
 * @param {Changes} changes
 * @param {Target} target
 * @param {() => void} onChange
 */
export function changeForm(scene, changes, target, onChange) {
  const { site, link } = target;
  const ids = idsOf(scene, target);
  /** @param {import("./changes.js").Values} values */
  const set = (values) => {
    changes.set(scene, ids, values);
    onChange();
  };
  const rule = segmented("Use", RULES, ruleOf(changes.requirementsOf(scene), target), (value) =>
    set({ rule: /** @type {Rule} */ (value) }),
  );
  const stated = site === undefined ? link?.cost : (scene.sites[site].openingCost ?? 0);
  const cost = h("input", {
    name: "cost",
    inputMode: "decimal",
    autocomplete: "off",
    value: changes.of(ids)?.cost ?? "",
    placeholder: stated === undefined ? "" : String(Number(stated.toPrecision(8))),
  });
  cost.oninput = () => set({ cost: cost.value.trim() || undefined });
  const isNew = link && stated === undefined && !scene.complete && scene.links.length > 0;
  const costField = field(
    `${link ? "Cost" : "Opening cost"}${scene.currency && `, ${scene.currency}`}`,
    cost,
    isNew ? "There is no such link yet. A cost adds it." : undefined,
  );
  return h(
    "div",
    { className: "stack change-form" },
    rule,
    h("div", "fields", site !== undefined && needField(scene, changes, site, onChange), costField),
  );
}

/**
 * A cluster has one need, so a new one replaces what was set at any of its sites.
 * @param {Scene} scene
 * @param {Changes} changes
 * @param {number} site
 * @param {() => void} onChange
 */
function needField(scene, changes, site, onChange) {
  const members = (scene.clusters.get(scene.sites[site].cluster) ?? []).map((member) =>
    idsOf(scene, { site: member }),
  );
  const need = dropDown(NEEDS);
  need.name = "need";
  need.value = members.map((ids) => changes.of(ids)?.need).find(Boolean) ?? scene.needOf(site);
  need.onchange = () => {
    for (const ids of members) {
      changes.set(scene, ids, { need: undefined });
    }
    changes.set(scene, idsOf(scene, { site }), { need: need.value });
    onChange();
  };
  return field(
    members.length > 1 ? "Need of its cluster" : "Need",
    need,
    "Two routes, one route, or only if it helps.",
  );
}
