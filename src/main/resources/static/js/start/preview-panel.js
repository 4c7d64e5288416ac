import { BEST_EFFORT, bestEffortMayHelp, sitesInTheWay, withoutOptions } from "../job/obstacle.js";
import { NetworkMap } from "../map/network-map.js";
import { button, figures } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { errorNotice, messageOf, notesNotice, notice } from "../ui/notices.js";

/** The instance as the service last read it: its figures, its map and its notes. */
export class PreviewPanel {
  #fault = h("div");
  /** Why there is no network, to stand beside the options. */
  obstacle = h("div", { className: "stack", id: "obstacle" });
  #card = h("div", {}, h("p", "card empty muted", "Reading…"));
  #notes = h("div", { id: "notes" });
  element = h("div", "stack preview", this.#fault, this.#card, this.#notes);
  /** @type {NetworkMap | undefined} */
  #map;
  #lifetime = new AbortController();
  #tiles;
  #editor;
  #signal;
  #setOptions;

  /**
   * @param {import("../api/types.js").Tiles | null} tiles
   * @param {import("../scenario/change-editor.js").ChangeEditor} editor gets the clicks on the map
   * @param {(options: Record<string, string>) => void} setOptions
   * @param {AbortSignal} signal
   */
  constructor(tiles, editor, setOptions, signal) {
    this.#tiles = tiles;
    this.#editor = editor;
    this.#setOptions = setOptions;
    this.#signal = signal;
  }

  /** Whether the files have been read at all, under any options. */
  get hasMap() {
    return this.#map !== undefined;
  }

  /**
   * @param {import("../api/types.js").Validation} validation
   * @param {import("../map/scene.js").Scene} scene of its drawing
   * @param {string | undefined} topology
   */
  show({ instance, options, notes, needs, explanation, obstacle }, scene, topology) {
    const ending = this.#lifetime;
    this.#lifetime = new AbortController();
    const signal = AbortSignal.any([this.#signal, this.#lifetime.signal]);
    this.#map = new NetworkMap(scene, this.#tiles, signal, this.#map);
    ending.abort();
    this.#map.onPick = (target) => this.#editor.pick(target);
    this.#editor.marks = { alarmed: sitesInTheWay(scene, obstacle) };
    this.#editor.attach(scene, this.#map);
    /** @type {[shown: boolean, name: string, value: string][]} */
    const counts = [
      [!scene.hasNeeds, "Sites", number(instance.sites)],
      [
        instance.clusters < instance.sites && !scene.hasNeeds,
        "Clusters",
        number(instance.clusters),
      ],
      [Boolean(needs.source), "Sources", number(needs.source ?? 0)],
      [scene.hasNeeds, "Protected", number(needs.protected)],
      [scene.hasNeeds, "Connected", number(needs.connected)],
      [scene.hasNeeds, "Optional and junctions", number(needs.optional)],
      [true, "Possible links", number(instance.links)],
      [true, "Format", instance.format],
      ["costPerKm" in options, "Per kilometre", scene.money(Number(options.costPerKm))],
    ];
    const summary = figures(
      counts.filter(([shown]) => shown).map(([, name, value]) => [name, value]),
    );
    fill(this.#card, h("div", "card flush", h("div", "summary", summary), this.#map.element));
    fill(this.#fault);
    fill(this.#notes, notesNotice(notes));
    fill(
      this.obstacle,
      explanation &&
        notice("warn", "With these options there is no network", withoutOptions(explanation)),
      explanation &&
        bestEffortMayHelp(explanation, topology) &&
        button("Use best effort", () => this.#setOptions(BEST_EFFORT)),
    );
  }

  /**
   * The last map stays, since a fault in one option does not make it wrong.
   * @param {string} title
   * @param {unknown} error
   * @param {boolean} reveal whether to scroll to it
   */
  showFault(title, error, reveal) {
    const onlyAsks = messageOf(error) === "";
    fill(this.#fault, !onlyAsks && errorNotice(title, error));
    fill(this.obstacle);
    if (reveal) {
      this.#fault.scrollIntoView({ block: "nearest" });
    }
    if (!this.hasMap) {
      const advice = onlyAsks
        ? "The map comes once the questions are answered."
        : "Say which column is what, or mend the file and drop it here again.";
      fill(this.#card, h("p", "card empty muted", advice));
    }
  }
}
