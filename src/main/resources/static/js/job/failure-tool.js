import { field } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { notice } from "../ui/notices.js";
import { Picker } from "../ui/picker.js";
import { afterFailure } from "./failure.js";
import { lossNotice } from "./failure-verdict.js";

/** @import { NetworkMap } from "../map/network-map.js" */
/** @import { Failed as Target } from "./failure.js" */
/** @import { Link, Network, Scene } from "../map/scene.js" */

/** Fails one site or link, and shows what stays joined. */
export class FailureTool {
  #verdict = h("div", { role: "status", id: "failure" });
  /** @type {Network} */
  #network = { sites: new Set(), links: [] };
  /** @type {Picker<number>} */
  #site;
  /** @type {Picker<Link>} */
  #link;
  #scene;
  #map;

  /**
   * @param {Scene} scene
   * @param {NetworkMap} map
   */
  constructor(scene, map) {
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
    this.#network = network;
    this.#site.offer(
      sites,
      sites.find((site) => site === this.#site.value),
    );
    this.#link.offer(
      network.links,
      network.links.find(({ a, b }) => a === failed?.a && b === failed.b),
    );
    this.#show();
  }

  /** @param {Target} target a second click on it repairs it */
  pick({ site, link }) {
    this.#fail(site === this.#site.value && link === this.#link.value ? {} : { site, link });
  }

  /** @param {Target} target */
  #fail({ site, link }) {
    this.#site.set(site);
    this.#link.set(link);
    this.#show();
  }

  #show() {
    const site = this.#site.value;
    const link = this.#link.value;
    if (site === undefined && !link) {
      this.#map.mark({});
      fill(this.#verdict, h("p", "muted small", "Click a site or a link on the map to fail it."));
      return;
    }
    const { lostLinks, connected, cutOff } = afterFailure(this.#network, { site, link }, (one) =>
      this.#scene.needOf(one),
    );
    const inNeed = cutOff.filter((lost) => this.#scene.needOf(lost) !== "optional");
    this.#map.mark({
      failedSite: site,
      failedLinks: lostLinks,
      alarmed: inNeed.length > 0 ? inNeed : cutOff,
    });
    const { weakSites = [], weakLinks = [] } = this.#network;
    const unavoidable =
      weakSites.some((weak) => weak === site) || weakLinks.some((weak) => weak === link);
    const failed =
      site === undefined
        ? `the link ${this.#scene.nameOfLink(lostLinks[0])}`
        : this.#scene.nameOf(site);
    fill(
      this.#verdict,
      cutOff.length === 0
        ? notice(
            "good",
            "Nothing is cut off",
            `Without ${failed}, ${link ? "all" : "the other"} ${connected.filter((one) => !this.#scene.isJunction(one)).length} sites stay joined.`,
          )
        : lossNotice(this.#scene, failed, cutOff, unavoidable),
    );
  }
}
