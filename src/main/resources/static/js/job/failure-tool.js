import { getFailure } from "../api/service.js";
import { field } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { errorNotice } from "../ui/notices.js";
import { Picker } from "../ui/picker.js";
import { lossNotice } from "./failure-verdict.js";

/** @import { NetworkMap } from "../map/network-map.js" */
/** @import { Failed as Target } from "./failure-verdict.js" */
/** @import { Link, Network, Scene } from "../map/scene.js" */

/** Fails one site or link, and shows what the service says is cut off. */
export class FailureTool {
  #verdict = h("div", { role: "status", id: "failure" });
  /** @type {Network} */
  #network = { sites: new Set(), links: [] };
  /** @type {Picker<number>} */
  #site;
  /** @type {Picker<Link>} */
  #link;
  /** Counts the user's choices, so that an answer to an earlier one is never shown. */
  #choice = 0;
  /** Whether the present choice has yet to be asked about, in the present network. */
  #due = false;
  #asking = false;
  #jobId;
  #connection;
  #scene;
  #map;

  /**
   * @param {string} jobId
   * @param {import("../api/retry.js").Connection} connection
   * @param {Scene} scene
   * @param {NetworkMap} map
   */
  constructor(jobId, connection, scene, map) {
    this.#jobId = jobId;
    this.#connection = connection;
    this.#scene = scene;
    this.#map = map;
    this.#site = new Picker(
      "failedSite",
      (site) => scene.nameOf(site),
      (site) => {
        map.reveal(site === undefined ? [] : [site]);
        this.#fail({ site });
      },
    );
    this.#link = new Picker(
      "failedLink",
      (link) => scene.nameOfLink(link),
      (link) => {
        map.reveal(link ? [link.a, link.b] : []);
        this.#fail({ link });
      },
    );
    this.element = h(
      "div",
      "stack",
      h(
        "div",
        "fields",
        field("Failed site", this.#site.element),
        field("Failed link", this.#link.element),
      ),
      this.#verdict,
    );
  }

  /** @param {Network} network keeps the failure if the failed part is still in it */
  showNetwork(network) {
    const sites = [...network.sites];
    const failed = this.#link.value;
    const wasShown = this.#verdict.isConnected;
    this.#network = network;
    this.#site.offer(
      sites,
      sites.find((site) => site === this.#site.value),
    );
    this.#link.offer(
      network.links,
      network.links.find(({ a, b }) => a === failed?.a && b === failed.b),
    );
    // While a search improves the network, the last verdict stays until the next one has come.
    if (wasShown && (this.#site.value !== undefined || this.#link.value)) {
      this.#ask();
    } else {
      this.#showChoice();
    }
  }

  /** @param {Target} target a second click on it repairs it */
  pick({ site, link }) {
    this.#fail(site === this.#site.value && link === this.#link.value ? {} : { site, link });
  }

  /** Keeps a late answer off the map. */
  leave() {
    this.#choice++;
    this.#due = false;
  }

  /** @param {Target} target */
  #fail({ site, link }) {
    this.#site.set(site);
    this.#link.set(link);
    this.#showChoice();
  }

  #showChoice() {
    this.leave();
    this.#mark([]);
    const chosen = this.#site.value !== undefined || this.#link.value;
    const hint = chosen
      ? "Finding what is cut off…"
      : "Click a site or a link on the map to fail it.";
    fill(this.#verdict, h("p", "muted small", hint));
    if (chosen) {
      this.#ask();
    }
  }

  /** One request is under way at a time, so quick clicks do not queue up at the service. */
  async #ask() {
    this.#due = true;
    if (this.#asking) {
      return;
    }
    this.#asking = true;
    while (this.#due && !this.#connection.signal.aborted) {
      this.#due = false;
      const choice = this.#choice;
      /** @param {number} site */
      const id = (site) => this.#scene.sites[site].id;
      const [site, link] = [this.#site.value, this.#link.value];
      const sites = site === undefined ? [] : [id(site)];
      const links = link ? [[id(link.a), id(link.b)]] : [];
      try {
        const answer = await this.#connection.insist((signal) =>
          getFailure(this.#jobId, sites, links, signal),
        );
        if (choice === this.#choice) {
          this.#showAnswer(answer);
        }
      } catch (error) {
        if (choice === this.#choice) {
          fill(this.#verdict, errorNotice("The failure cannot be shown", error));
        }
      }
    }
    this.#asking = false;
  }

  /** @param {import("../api/types.js").Failure} answer */
  #showAnswer({ cost, cutOff }) {
    const inNeed = [...cutOff.protected, ...cutOff.connected];
    this.#mark(this.#scene.numbersOf(inNeed.length > 0 ? inNeed : cutOff.optional));
    const failed = { site: this.#site.value, link: this.#link.value };
    fill(
      this.#verdict,
      lossNotice(this.#scene, this.#network, failed, cutOff),
      cost !== this.#network.cost &&
        h("p", "muted small", "The search has moved on: this is not about the network on the map."),
    );
  }

  /** @param {number[]} alarmed */
  #mark(alarmed) {
    const [site, link] = [this.#site.value, this.#link.value];
    this.#map.mark({
      failedSite: site,
      failedLinks: this.#network.links.filter(
        (one) => one === link || one.a === site || one.b === site,
      ),
      alarmed,
    });
  }
}
