/** What tells two designs apart, which may be of different instances. */
import { isNumberedAnew, keyOf, Scene } from "../map/scene.js";

/** @import { Drawing, Site, Solution } from "../api/types.js" */
/** @import { Link } from "../map/scene.js" */

/** @typedef {{ drawing: Drawing, solution: Solution }} Design */

/**
 * A site or a link whose cost is not the same in both. It is undefined in a design that lacks it.
 * @typedef {{ site?: number, link?: Link, before?: number, after?: number }} Item
 */

/**
 * @param {Design} first
 * @param {Design} second
 */
export function differenceOf(first, second) {
  const { drawing, idOf } = merged(first.drawing, second.drawing);
  const scene = new Scene(drawing);
  const after = scene.networkOf(second.solution);
  const before = scene.networkOf({
    cost: first.solution.cost,
    sites: first.solution.sites.map(idOf),
    links: first.solution.links.map((link) => ({
      ...link,
      from: idOf(link.from),
      to: idOf(link.to),
    })),
  });
  const named = new Set(
    first.drawing.sites.filter((site) => !site.junction).map((site) => idOf(site.id)),
  );
  const costsBefore = new Map(first.drawing.sites.map((site) => [idOf(site.id), site.openingCost]));
  const linksBefore = new Map(before.links.map((link) => [keyOf(link), link]));
  const linksAfter = new Map(after.links.map((link) => [keyOf(link), link]));
  /** @type {Item[]} */
  const all = [
    ...[...new Set([...before.sites, ...after.sites])].map((site) => ({
      site,
      before: before.sites.has(site) ? (costsBefore.get(scene.sites[site].id) ?? 0) : undefined,
      after: after.sites.has(site) ? (scene.sites[site].openingCost ?? 0) : undefined,
    })),
    ...[...new Map([...linksBefore, ...linksAfter])].map(([key, link]) => ({
      link,
      before: linksBefore.get(key)?.cost,
      after: linksAfter.get(key)?.cost,
    })),
  ];
  const items = all.filter(
    (item) =>
      item.before !== item.after &&
      (item.site === undefined ||
        !scene.isJunction(item.site) ||
        named.has(scene.sites[item.site].id)),
  );
  return {
    scene,
    network: after,
    added: items.filter((item) => item.before === undefined),
    removed: items.filter((item) => item.after === undefined),
    repriced: items.filter((item) => item.before !== undefined && item.after !== undefined),
  };
}

/** @param {Item} item */
export function amountOf({ before = 0, after = 0 }) {
  return after - before;
}

/**
 * The second drawing, with the sites that only the first has. Junctions are numbered anew in each
 * reading, so an id counts only together with its position.
 * @param {Drawing} first
 * @param {Drawing} second
 */
function merged(first, second) {
  /** @param {Site} site */
  const identity = ({ id, x, y }) => JSON.stringify([isNumberedAnew(id) ? "" : id, x, y]);
  const byId = new Map(second.sites.map((site) => [site.id, site]));
  const byIdentity = new Map(second.sites.map((site) => [identity(site), site]));
  const sites = [...second.sites];
  /** @type {Map<string, string>} */
  const ids = new Map();
  for (const site of first.sites) {
    const namesake = byId.get(site.id);
    const same =
      namesake && identity(namesake) === identity(site) ? namesake : byIdentity.get(identity(site));
    // No id of the service has a line break.
    const id = same?.id ?? `${site.id}\n`;
    ids.set(site.id, id);
    if (!same) {
      sites.push({
        ...site,
        id,
        cluster: id,
        label: site.label ?? site.placeName ?? site.id,
        required: false,
        forbidden: false,
      });
    }
  }
  return { drawing: { ...second, sites }, idOf: (/** @type {string} */ id) => ids.get(id) ?? id };
}
