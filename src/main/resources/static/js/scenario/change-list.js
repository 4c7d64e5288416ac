/** The changes of a scenario, and the requirements that hold beside them. Each can be taken back. */
import { button, iconButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { idsOf, targetOf } from "./changes.js";

/** @import { Change, Changes } from "./changes.js" */
/** @import { Target } from "../map/network-map.js" */
/** @import { Scene } from "../map/scene.js" */

/** A file may mark thousands of streets. The others are lifted by a click on the map. */
const MOST_LISTED = 20;

/**
 * @param {Scene} scene
 * @param {Changes} changes
 * @param {(target: Target) => void} onPick
 * @param {() => void} onChange
 */
export function changeLists(scene, changes, onPick, onChange) {
  /** @type {(ids: string[], text: string, action: string, act: () => void) => HTMLElement} */
  const item = (ids, text, action, act) => {
    const target = targetOf(scene, ids);
    const name = target ? scene.numbersOf(ids).map((site) => scene.nameOf(site)) : ids;
    const title = target?.link ? scene.nameOfLink(target.link) : name.join(" – ");
    const pick = () => target && onPick(target);
    return h(
      "li",
      {},
      h(
        "span",
        {},
        h("button", { type: "button", className: "plain", onclick: pick }, title),
        `: ${text}`,
      ),
      iconButton("close", `${action}: ${title}`, () => {
        act();
        onChange();
      }),
    );
  };
  const standing = /** @type {const} */ (["required", "forbidden"]).flatMap((rule) => {
    const { sites, links } = scene.requirements[rule];
    return [...sites.map((site) => ({ site })), ...links.map((link) => ({ link }))]
      .map((target) => ({ ids: idsOf(scene, target), rule }))
      .filter(({ ids }) => !changes.of(ids)?.rule);
  });
  const liftAll = () => {
    for (const { ids } of standing) {
      changes.set(scene, ids, { rule: "free" });
    }
    onChange();
  };
  const made = changes.list;
  return [
    list(
      "Changes",
      made.length,
      made
        .slice(-MOST_LISTED)
        .map((change) =>
          item(change.ids, describe(scene, change), "Undo", () => changes.undo(change.ids)),
        ),
    ),
    list(
      "Requirements that apply",
      standing.length,
      standing
        .slice(0, MOST_LISTED)
        .map(({ ids, rule }) =>
          item(ids, rule, "Lift", () => changes.set(scene, ids, { rule: "free" })),
        ),
      standing.length > 1 && button("Lift all", liftAll),
    ),
  ];
}

/**
 * @param {string} title
 * @param {number} total
 * @param {HTMLElement[]} items
 * @param {import("../ui/dom.js").Child} [action]
 */
function list(title, total, items, action) {
  return (
    total > 0 &&
    h(
      "div",
      "change-list",
      h("div", "heading", h("h3", {}, title), action),
      h("ul", {}, ...items),
      total > items.length && h("p", "muted small", `And ${number(total - items.length)} more.`),
    )
  );
}

/**
 * @param {Scene} scene
 * @param {Change} change
 */
function describe(scene, { rule, need, cost }) {
  const amount = cost !== undefined && `${cost} ${scene.currency}`.trim();
  return [rule === "free" ? "may be used" : rule, need, amount].filter(Boolean).join(", ");
}
