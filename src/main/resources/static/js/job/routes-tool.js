import { getRoutes } from "../api/service.js";
import { field, keyed } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { count, names, number } from "../ui/format.js";
import { errorNotice, notice } from "../ui/notices.js";
import { Picker } from "../ui/picker.js";

/** @import { NetworkMap, Target } from "../map/network-map.js" */
/** @import { Network, Scene } from "../map/scene.js" */

/** Shows the two routes between two sites and what they share, or the only one. */
export class RoutesTool {
  #answer = h("div", { className: "routes", role: "status", id: "routes" });
  #request = new AbortController();
  /** @type {Picker<number>} */
  #from;
  /** @type {Picker<number>} */
  #to;
  #jobId;
  #scene;
  #map;

  /**
   * @param {string} jobId
   * @param {Scene} scene
   * @param {NetworkMap} map
   */
  constructor(jobId, scene, map) {
    this.#jobId = jobId;
    this.#scene = scene;
    this.#map = map;
    this.#from = this.#picker("from");
    this.#to = this.#picker("to");
    this.element = h(
      "div",
      "stack",
      h("div", "fields", field("From", this.#from.element), field("To", this.#to.element)),
      this.#answer,
    );
  }

  /** @param {Network} network */
  showNetwork(network) {
    const sites = [...network.sites];
    for (const picker of [this.#from, this.#to]) {
      picker.offer(
        sites,
        sites.find((site) => site === picker.value),
      );
    }
    this.#show();
  }

  /** @param {Target} target the first end, the second, or a new first */
  pick({ site, link }) {
    if (link) {
      return;
    }
    if (site !== undefined && this.#from.value !== undefined && this.#to.value === undefined) {
      this.#to.set(site);
    } else {
      this.#from.set(site);
      this.#to.set(undefined);
    }
    this.#show();
  }

  /** Keeps a late answer off the map. */
  leave() {
    this.#request.abort();
  }

  /** @param {string} name */
  #picker(name) {
    /** @type {Picker<number>} */
    const picker = new Picker(
      name,
      (site) => this.#scene.nameOf(site),
      (site) => {
        this.#map.reveal(site === undefined ? [] : [site]);
        this.#show();
      },
    );
    return picker;
  }

  async #show() {
    this.leave();
    this.#request = new AbortController();
    const { signal } = this.#request;
    const picked = [...new Set([this.#from.value, this.#to.value])].filter(
      (site) => site !== undefined,
    );
    this.#map.mark({ picked });
    if (picked.length < 2) {
      fill(
        this.#answer,
        h(
          "p",
          "muted small",
          picked.length === 0 ? "Click two sites on the map." : "Now pick a second site.",
        ),
      );
      return;
    }
    try {
      const [from, to] = picked.map((site) => this.#scene.sites[site].id);
      const answer = await getRoutes(this.#jobId, from, to, signal);
      signal.throwIfAborted();
      const routes = answer.routes.slice(0, answer.single ? 1 : 2);
      this.#map.mark({ picked, routes: routes.map((route) => this.#scene.numbersOf(route.sites)) });
      fill(
        this.#answer,
        ...routes.map((route, at) => this.#describe(route, at + 1)),
        this.#caveat(answer),
      );
    } catch (error) {
      if (!signal.aborted) {
        fill(this.#answer, errorNotice("The routes cannot be shown", error));
      }
    }
  }

  /** @param {import("../api/types.js").Routes} answer */
  #caveat({ single, shared }) {
    if (single) {
      return notice("warn", "Only one route", "Any failure along it parts these two sites.");
    }
    const scene = this.#scene;
    const parts = [
      ...scene.numbersOf(shared.sites).map((site) => scene.nameOf(site)),
      ...shared.links.map((link) => scene.nameOfLink(scene.endsOf(link))),
    ];
    return (
      parts.length > 0 &&
      notice(
        "warn",
        "The routes are not separate",
        `Both pass ${names(parts)}, and a failure there parts these two sites.`,
      )
    );
  }

  /**
   * @param {import("../api/types.js").Route} route
   * @param {number} ordinal
   */
  #describe({ sites, cost }, ordinal) {
    const stops = this.#scene.numbersOf(sites.slice(1, -1)).map((site) => this.#scene.nameOf(site));
    return h(
      "div",
      {},
      h(
        "div",
        "heading",
        keyed(`series-${ordinal}`, h("strong", {}, `Route ${ordinal}`)),
        `${count(sites.length - 1, "link")} · cost ${number(cost)}`,
      ),
      h("p", "muted small", stops.length === 0 ? "Direct" : `Through ${names(stops)}`),
    );
  }
}
