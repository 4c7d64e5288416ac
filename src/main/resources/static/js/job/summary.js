/** The figures under a job's map. */
import { figures } from "../ui/controls.js";
import { number, percent } from "../ui/format.js";

/**
 * @param {import("../map/scene.js").Scene} scene
 * @param {import("../api/types.js").Solution | null} solution
 * @param {import("../api/types.js").Protection | null} protection
 * @param {import("../api/types.js").Result | null} [result] of a job that has ended
 */
export function networkFigures(scene, solution, protection, result) {
  const { longestRoute, protectedImportance, excusedImportance } = result ?? {};
  const { siteCost, linkCost, kilometres } = solution ?? {};
  const money = (/** @type {number | undefined} */ amount) => scene.money(amount);
  const { extraRatio, extraRatioAtMost } = protection ?? {};
  const share =
    typeof extraRatio === "number" && typeof extraRatioAtMost === "number"
      ? ` (+${range(percent, extraRatio, extraRatioAtMost)})`
      : "";
  const sites =
    solution && scene.numbersOf(solution.sites).filter((site) => !scene.isJunction(site));
  /** @type {[shown: unknown, name: string, value: string][]} */
  const all = [
    [true, "Sites chosen", number(sites?.length)],
    [kilometres === undefined, "Links chosen", number(solution?.links.length)],
    [
      kilometres !== undefined,
      "Length",
      `${number(kilometres && Number(kilometres.toFixed(3)))} km`,
    ],
    [longestRoute?.km, "Longest route", `${number(longestRoute?.km)} km`],
    [protectedImportance !== undefined, "Importance protected", number(protectedImportance)],
    [excusedImportance, "With unavoidable weak points", number(excusedImportance)],
    [siteCost || scene.currency, "Site costs", scene.money(siteCost)],
    [siteCost || scene.currency, "Link costs", scene.money(linkCost)],
    [true, "Unprotected", range(money, protection?.treeCostAtLeast, protection?.treeCost)],
    [
      true,
      "Protection adds",
      range(money, protection?.extraCost, protection?.extraCostAtMost) + share,
    ],
  ];
  return figures(all.filter(([shown]) => shown).map(([, name, value]) => [name, value]));
}

/**
 * One figure, or two where the cheapest tree is not proved.
 * @template T
 * @param {(value: T) => string} format
 * @param {T} least
 * @param {T} most
 */
function range(format, least, most) {
  return [...new Set([format(least), format(most)])].join(" to ");
}
