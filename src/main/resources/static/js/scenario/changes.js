/** What a scenario changes of its instance. It goes by ids, so that it outlasts a new reading. */
import { isNumberedAnew, keyOf } from "../map/scene.js";

/** @import { Network, Parts, Requirements, Scene } from "../map/scene.js" */
/** @import { Site } from "../api/types.js" */
/** @import { Target } from "../map/network-map.js" */

/** @typedef {"free" | "required" | "forbidden"} Rule */
/** @typedef {{ rule?: Rule, need?: string, cost?: string }} Values with the cost as it was typed, for the service to read */
/** @typedef {Values & { ids: string[], sites: Site[] }} Change to one site, or to the link between two */

/** @type {Map<string, Change[]>} by job: what has been clicked on its page, for "Solve again" */
export const drafts = new Map();

const NEED_RANKS = ["optional", "connected", "protected", "source"];

export class Changes {
  /** @type {Map<string, Change>} */
  #all;

  /** @param {Change[]} [saved] */
  constructor(saved = []) {
    this.#all = new Map(saved.map((change) => [keyOfIds(change.ids), change]));
  }

  get list() {
    return [...this.#all.values()];
  }

  /** @param {string[]} ids */
  of(ids) {
    return this.#all.get(keyOfIds(ids));
  }

  /**
   * @param {Scene} scene
   * @param {string[]} ids
   * @param {Values} values one that is undefined is as in the instance again
   */
  set(scene, ids, values) {
    const sites = scene.numbersOf(ids).map((site) => scene.sites[site]);
    const change = { ...this.of(ids), ...values, ids, sites };
    if ([change.rule, change.need, change.cost].every((value) => value === undefined)) {
      this.undo(ids);
    } else {
      this.#all.set(keyOfIds(ids), change);
    }
  }

  /** @param {string[]} ids */
  undo(ids) {
    this.#all.delete(keyOfIds(ids));
  }

  /**
   * Spells a cost such as 45.000 so that it has one meaning.
   * @param {string} cost as it was typed
   * @param {string} mark the decimal mark that it is to be read with
   * @returns {boolean} whether any change had that cost
   */
  respell(cost, mark) {
    const changes = this.list.filter((change) => change.cost === cost);
    // Only a fraction of three digits is doubtful.
    const fraction = cost.endsWith("0") ? cost.replace(/[.,]?0+$/, "") : `${cost}0`;
    const plain = cost.includes(mark) ? fraction : cost.replace(/[.,]/, "");
    for (const change of changes) {
      this.#all.set(keyOfIds(change.ids), { ...change, cost: plain });
    }
    return changes.length > 0;
  }

  /**
   * Takes back the changes at junctions whose ids stand for other places in a new reading.
   * @param {Scene} scene
   * @returns {number} how many
   */
  dropMoved(scene) {
    /** @param {Site} site */
    const hasMoved = ({ id, x, y }) => {
      const now = scene.sites[scene.numbersOf([id])[0]];
      return isNumberedAnew(id) && (now?.x !== x || now?.y !== y);
    };
    const moved = this.list.filter(({ sites }) => sites.some(hasMoved));
    for (const { ids } of moved) {
      this.undo(ids);
    }
    return moved.length;
  }

  /**
   * The options of a request that makes these changes.
   * @param {Record<string, string>} [typed] other options, whose lists these are added to
   */
  toOptions(typed = {}) {
    /** @type {Record<string, unknown[]>} */
    const lists = {};
    /** @type {(option: string, item: unknown) => void} */
    const add = (option, item) => {
      lists[option] ??= itemsOf(typed[option]);
      lists[option].push(item);
    };
    for (const { ids, sites, rule, need, cost } of this.list) {
      const [kind, item] = ids.length === 1 ? ["Sites", ids[0]] : ["Links", ids];
      // A click outranks what was typed for the same.
      const outranked = [...(rule ? ["required", "forbidden"] : []), ...(need ? NEED_RANKS : [])];
      for (const option of outranked.map((word) => word + kind).filter((name) => typed[name])) {
        lists[option] = (lists[option] ?? itemsOf(typed[option])).filter(
          (other) => !means(other, sites),
        );
      }
      if (rule) {
        add(`lifted${kind}`, item);
      }
      if (rule && rule !== "free") {
        add(rule + kind, item);
      }
      if (need) {
        add(`${need}Sites`, item);
      }
      if (cost !== undefined) {
        add(ids.length === 1 ? "siteCosts" : "linkCosts", [...ids, cost]);
      }
    }
    const texts = Object.entries(lists).map(([option, items]) => [option, JSON.stringify(items)]);
    return { ...typed, ...Object.fromEntries(texts) };
  }

  /**
   * A scene's requirements after these changes.
   * @param {Scene} scene
   * @returns {Requirements}
   */
  requirementsOf(scene) {
    const ruled = this.list.flatMap(({ ids, rule }) => {
      const target = targetOf(scene, ids);
      return rule && target ? { ...target, rule } : [];
    });
    const sites = new Set(ruled.map(({ site }) => site));
    const links = new Set(ruled.map(({ link }) => link && keyOf(link)));
    /** @type {(rule: "required" | "forbidden") => Parts} */
    const parts = (rule) => {
      const own = ruled.filter((change) => change.rule === rule);
      const before = scene.requirements[rule];
      return {
        sites: [
          ...before.sites.filter((site) => !sites.has(site)),
          ...own.flatMap(({ site }) => site ?? []),
        ],
        links: [
          ...before.links.filter((link) => !links.has(keyOf(link))),
          ...own.flatMap(({ link }) => link ?? []),
        ],
      };
    };
    return { required: parts("required"), forbidden: parts("forbidden") };
  }

  /**
   * False if these changes plainly rule a network out, which then cannot be the start of a solve.
   * @param {Scene} scene
   * @param {Network} network
   */
  allow(scene, network) {
    const built = new Set(network.links.map(keyOf));
    return this.list.every(({ ids, rule, need }) => {
      const { site = -1, link } = targetOf(scene, ids) ?? {};
      const used = link ? built.has(keyOf(link)) : network.sites.has(site);
      const raised =
        need && site >= 0 && NEED_RANKS.indexOf(need) > NEED_RANKS.indexOf(scene.needOf(site));
      return !raised && rule !== (used ? "forbidden" : "required");
    });
  }
}

/**
 * @param {Scene} scene
 * @param {string[]} ids
 * @returns {Target | null} null if the scene lacks one of them
 */
export function targetOf(scene, ids) {
  const sites = scene.numbersOf(ids).sort((first, second) => first - second);
  if (sites.length < ids.length) {
    return null;
  }
  return ids.length === 1 ? { site: sites[0] } : { link: { a: sites[0], b: sites[1] } };
}

/**
 * @param {Scene} scene
 * @param {Target} target
 */
export function idsOf(scene, { site, link }) {
  const sites = link ? [link.a, link.b] : site === undefined ? [] : [site];
  return sites.map((each) => scene.sites[each].id);
}

/**
 * The items of an option that is a list, with commas or in JSON.
 * @param {string} [text]
 * @returns {unknown[]}
 */
export function itemsOf(text = "") {
  try {
    if (text.startsWith("[")) {
      return JSON.parse(text);
    }
  } catch {
    // It goes on as one item, which the service refuses by name.
    return [text];
  }
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

/** @param {string[]} items */
export function listText(items) {
  return items.some((item) => /,|^\[/.test(item)) ? JSON.stringify(items) : items.join(", ");
}

/**
 * Whether an item of a list names this site, or the link between these two, by ids or labels.
 * @param {unknown} item
 * @param {Site[]} sites
 */
function means(item, sites) {
  const ends = typeof item === "object" && item !== null ? Object.values(item) : [item];
  /** @param {string} text */
  const plain = (text) => text.toLowerCase().replace(/\s*:\s*/g, ":");
  const [first, second] = sites.map(({ id, label }) => (label ? [id, label] : [id]));
  const spellings = second
    ? first.flatMap((a) => second.flatMap((b) => [`${a}:${b}`, `${b}:${a}`]))
    : first;
  return spellings.map(plain).includes(plain(ends.join(":")));
}

/** @param {string[]} ids */
function keyOfIds(ids) {
  return JSON.stringify(ids.toSorted());
}
