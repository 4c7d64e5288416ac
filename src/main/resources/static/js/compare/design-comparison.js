/** Two designs on one map, with what was added and removed and the difference in money. */
import { getCapabilities, getDrawing, getSolution } from "../api/service.js";
import { inCurrency } from "../job/design-table.js";
import { hasEnded } from "../job/status.js";
import { NetworkMap } from "../map/network-map.js";
import { figures, table } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { count, number, percent, signed } from "../ui/format.js";
import { LongTable } from "../ui/long-table.js";
import { notice } from "../ui/notices.js";
import { amountOf, differenceOf } from "./difference.js";

/** @import { Job } from "../api/types.js" */
/** @import { Design, Item } from "./difference.js" */

/** @typedef {ReturnType<typeof differenceOf>} Difference */

/**
 * @param {Job[]} jobs the one to start from, and the one to compare with it
 * @param {import("../api/retry.js").Connection} connection
 * @param {AbortSignal} signal
 */
export async function designComparison(jobs, connection, signal) {
  const without = jobs.find((job) => job.result?.cost == null);
  if (without) {
    const when = hasEnded(without) ? "" : " yet";
    return notice("muted", `${without.instance.name} has no design to compare${when}.`);
  }
  /** @type {(job: Job) => Promise<Design>} */
  const load = async ({ id }) => ({
    drawing: await connection.insist(() => getDrawing(id, signal)),
    solution: await connection.insist(() => getSolution(id, signal)),
  });
  const [first, second] = await Promise.all(jobs.map(load));
  if (first.drawing.geographic !== second.drawing.geographic) {
    return notice("muted", "Only one of the designs lies on the globe, so they share no map.");
  }
  const difference = differenceOf(first, second);
  const { scene, network, added, removed } = difference;
  const map = new NetworkMap(scene, (await connection.insist(getCapabilities)).tiles, signal);
  map.showNetwork(network);
  map.mark({ added: partsOf(added), removed: partsOf(removed) });
  const comparable = first.drawing.currency === second.drawing.currency;
  return h(
    "div",
    "stack",
    h(
      "div",
      "columns",
      h("div", "card flush drawing", map.element),
      h(
        "section",
        { className: "card stack", id: "difference" },
        h("h2", {}, `From ${jobs[0].instance.name} to ${jobs[1].instance.name}`),
        !jobs.every(hasEnded) &&
          notice("accent", "A job is still running. This follows when it ends."),
        comparable
          ? moneyOf(first, second, difference)
          : notice(
              "warn",
              "The designs are priced in different currencies, so their costs are not compared.",
            ),
        otherFigures(first, second),
      ),
    ),
    comparable && itemTable(difference, map),
  );
}

/** @param {Item[]} items */
function partsOf(items) {
  return {
    sites: items.flatMap(({ site }) => site ?? []),
    links: items.flatMap(({ link }) => link ?? []),
  };
}

/**
 * @param {Design} first
 * @param {Design} second
 * @param {Difference} difference
 */
function moneyOf({ solution: before }, { solution: after }, { scene, added, removed, repriced }) {
  // In cents where the costs are money, so that the printed column adds up.
  const places = Math.max(before.cost, after.cost) < 1000 ? 6 : 2;
  /** @param {number} amount */
  const round = (amount) => Number(amount.toFixed(places));
  let running = before.cost;
  /** @type {[string, Item[]][]} */
  const groups = [
    ["Added", added],
    ["Removed", removed],
    ["Other cost for", repriced],
  ];
  const steps = groups
    .filter(([, items]) => items.length > 0)
    .map(([title, items]) => {
      const { sites, links } = partsOf(items);
      const what = [
        sites.length && count(sites.length, "site"),
        links.length && count(links.length, "link"),
      ];
      const from = running;
      running += items.reduce((sum, item) => sum + amountOf(item), 0);
      return [
        `${title} ${what.filter(Boolean).join(" and ")}`,
        signed(round(round(running) - round(from))),
      ];
    });
  const change = round(round(after.cost) - round(before.cost));
  const share =
    before.cost > 0 && change !== 0
      ? ` (${change > 0 ? "+" : "−"}${percent(Math.abs(change) / before.cost)})`
      : "";
  const bridge = table(
    ["", inCurrency(scene, "Cost")],
    [["Before", number(round(before.cost))], ...steps, ["After", number(round(after.cost))]],
  );
  bridge.classList.add("with-totals");
  return h(
    "div",
    "stack",
    figures([["Difference", `${signed(change)} ${scene.currency}`.trim() + share]], "large"),
    steps.length === 0 ? h("p", "muted", "The two designs are the same.") : bridge,
  );
}

/**
 * @param {Design} first
 * @param {Design} second
 */
function otherFigures(first, second) {
  const both = [first.solution, second.solution];
  const lengths = both.map(({ kilometres }) => kilometres?.toFixed(3));
  const weak = both.map(({ weakPoints }) =>
    number((weakPoints?.sites.length ?? 0) + (weakPoints?.links.length ?? 0)),
  );
  return table(
    ["", "Before", "After"],
    [...(lengths.every(Boolean) ? [["Length, km", ...lengths]] : []), ["Weak points", ...weak]],
  );
}

/**
 * @param {Difference} difference
 * @param {NetworkMap} map
 */
function itemTable({ scene, added, removed, repriced }, map) {
  /** @type {(items: Item[], change: string) => import("../ui/long-table.js").Row[]} */
  const rowsOf = (items, change) =>
    items
      .toSorted(
        (a, b) =>
          Number(Boolean(a.link)) - Number(Boolean(b.link)) ||
          Math.abs(amountOf(b)) - Math.abs(amountOf(a)),
      )
      .map((item) => ({
        cells: [
          item.link
            ? [item.link.street, scene.nameOfLink(item.link)].filter(Boolean).join(": ")
            : scene.nameOf(item.site ?? 0),
          change,
          signed(amountOf(item)),
        ],
        pick: () => {
          const picked = partsOf([item]);
          map.mark({
            added: partsOf(added),
            removed: partsOf(removed),
            picked: picked.sites,
            pickedLinks: picked.links,
          });
          map.show(item);
        },
      }));
  const all = [...added, ...removed, ...repriced];
  const list = new LongTable();
  list.show(
    ["Site or link", "Change", inCurrency(scene, "Cost")],
    [...rowsOf(added, "added"), ...rowsOf(removed, "removed"), ...rowsOf(repriced, "other cost")],
    ["Total", "", signed(all.reduce((sum, item) => sum + amountOf(item), 0))],
  );
  return (
    all.length > 0 &&
    h(
      "section",
      "card stack",
      h("div", "heading", h("h2", {}, "What changed"), list.search),
      list.element,
    )
  );
}
