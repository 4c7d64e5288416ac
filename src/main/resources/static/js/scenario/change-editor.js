import { keyOf } from "../map/scene.js";
import { button, field } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { Picker } from "../ui/picker.js";
import { changeForm } from "./change-form.js";
import { changeLists } from "./change-list.js";
import { idsOf, targetOf } from "./changes.js";

/** @import { Changes } from "./changes.js" */
/** @import { NetworkMap, Target } from "../map/network-map.js" */
/** @import { Network, Scene } from "../map/scene.js" */

/** Requires, forbids or reprices the site or the link that is picked on the map or from its lists. */
export class ChangeEditor {
  #form = h("div");
  #lists = h("div", { className: "stack", id: "changes" });
  /** @type {Picker<number>} */
  #site;
  /** @type {Picker<number>} */
  #other;
  /** @type {Target} */
  #target = {};
  /** @type {{ scene: Scene, map: NetworkMap } | undefined} */
  #on;
  /** @type {Network | null} */
  #network = null;
  #changes;
  #onChange;
  /** @type {import("../map/network-map.js").Marks} those of the page, which stay on the map */
  marks = {};

  /**
   * @param {Changes} changes
   * @param {() => void} onChange
   */
  constructor(changes, onChange) {
    this.#changes = changes;
    this.#onChange = onChange;
    /** @param {number} site */
    const nameOf = (site) => this.#on?.scene.nameOf(site) ?? "";
    const fromLists = () => {
      const [a, b] = [this.#site.value, this.#other.value];
      const isLink = a !== undefined && b !== undefined && a !== b;
      this.#select(isLink ? { link: { a, b } } : { site: a }, true);
    };
    this.#site = new Picker("changedSite", nameOf, fromLists);
    this.#other = new Picker("changedLink", nameOf, fromLists);
    this.element = h(
      "div",
      "stack",
      h(
        "div",
        "fields",
        field("Site", this.#site.element),
        field("Or its link to", this.#other.element),
      ),
      this.#form,
      this.#lists,
    );
    // Changes that came from other files may be why these cannot be read, and so get no map.
    const undoAll = () => {
      for (const { ids } of changes.list) {
        changes.undo(ids);
      }
      fill(this.#lists);
      onChange();
    };
    fill(this.#lists, changes.list.length > 0 && button("Undo the earlier changes", undoAll));
  }

  /** Whether the focus is on a change, where Enter only sets a cost and must not solve. */
  get isTyping() {
    return this.#form.contains(document.activeElement);
  }

  /**
   * Settles a question about the decimal mark of a typed cost in that cost. The option that the
   * service offers would also decide all other costs, and the numbers in the files.
   * @param {import("../api/types.js").Question} question
   * @param {import("../api/types.js").Answer} answer
   * @returns {boolean} false for any other question
   */
  settleCost({ cause }, { options: { decimal } }) {
    const cost = /^The option \w+Costs has "(.+?)"/.exec(cause)?.[1];
    if (!cost || !decimal || !this.#changes.respell(cost, decimal === "comma" ? "," : ".")) {
      return false;
    }
    this.#showForm();
    this.#showChanges();
    return true;
  }

  /**
   * Works on this map from now on, with the same pick if it has that.
   * @param {Scene} scene
   * @param {NetworkMap} map
   */
  attach(scene, map) {
    const ids = this.#on ? idsOf(this.#on.scene, this.#target) : [];
    this.#on = { scene, map };
    this.#select((ids.length > 0 && targetOf(scene, ids)) || {}, false, this.isTyping);
    this.#showChanges();
  }

  /** @param {Network | null} network */
  showNetwork(network) {
    this.#network = network;
    this.#mark();
  }

  /** @param {Target} target */
  pick(target) {
    this.#select(target, false);
  }

  /**
   * @param {Target} target
   * @param {boolean} reveal
   */
  #select({ site, link: ends }, reveal, keepForm = false) {
    if (!this.#on) {
      return;
    }
    const { scene, map } = this.#on;
    const built = ends && this.#network?.links.find((other) => keyOf(other) === keyOf(ends));
    const link = ends && { ...(built ?? scene.linkAt(ends)), ...ends };
    this.#target = { site, link };
    const picked = link ? [link.a, link.b] : site === undefined ? [] : [site];
    const named = [...scene.sites.keys()].filter((each) => !scene.isJunction(each));
    const neighbours = scene.candidates
      .filter(({ a, b }) => a === picked[0] || b === picked[0])
      .flatMap(({ a, b }) => [a, b]);
    this.#site.offer([...new Set([...named, ...picked])], picked[0]);
    const others = [...new Set([...named, ...neighbours, ...picked])];
    this.#other.offer(picked.length ? others.filter((each) => each !== picked[0]) : [], picked[1]);
    if (!keepForm) {
      this.#showForm();
    }
    this.#mark();
    if (reveal) {
      map.reveal(picked);
    }
  }

  #showForm() {
    const { site, link } = this.#target;
    fill(
      this.#form,
      this.#on && (link || site !== undefined)
        ? changeForm(this.#on.scene, this.#changes, this.#target, () => this.#changed())
        : h(
            "p",
            "muted small",
            "Click a site or a link on the map to require it, forbid it, or change its need or cost.",
          ),
    );
  }

  #mark() {
    const { site, link } = this.#target;
    this.#on?.map.mark({
      ...this.marks,
      picked: site === undefined ? [] : [site],
      pickedLinks: link ? [link] : [],
    });
  }

  #changed() {
    this.#showChanges();
    this.#onChange();
  }

  #showChanges() {
    if (this.#on) {
      const { scene, map } = this.#on;
      map.showRequirements(this.#changes.requirementsOf(scene));
      const onUndo = () => {
        this.#showForm();
        this.#changed();
      };
      fill(
        this.#lists,
        ...changeLists(scene, this.#changes, (target) => this.#select(target, true), onUndo),
      );
    }
  }
}
