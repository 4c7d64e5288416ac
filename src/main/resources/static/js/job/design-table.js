import { segmented } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { LongTable } from "../ui/long-table.js";

/** @import { Target } from "../map/network-map.js" */
/** @import { Link, Network, Scene } from "../map/scene.js" */

/** The chosen sites and links. A row leads to its place on the map. */
export class DesignTable {
  #table = new LongTable();
  #note = h("p", "muted small");
  #kind = "sites";
  /** @type {Network} */
  #network = { sites: new Set(), links: [] };
  #scene;
  #onPick;

  /**
   * @param {Scene} scene
   * @param {(target: Target) => void} onPick
   */
  constructor(scene, onPick) {
    this.#scene = scene;
    this.#onPick = onPick;
    const kinds = segmented(
      "Table",
      [
        ["sites", "Sites"],
        ["links", "Links"],
        ["kinds", "Quantities"],
      ],
      this.#kind,
      (kind) => {
        this.#kind = kind;
        this.showNetwork(this.#network);
      },
    );
    this.element = h(
      "section",
      { className: "card stack", id: "design", hidden: true },
      h(
        "div",
        "heading",
        h("h2", {}, "Chosen sites and links"),
        h("div", "row", this.#table.search, kinds),
      ),
      this.#table.element,
      this.#note,
    );
  }

  /** @param {Network} network */
  showNetwork(network) {
    this.#network = network;
    this.element.hidden = false;
    this.#note.textContent = "";
    if (this.#kind === "sites") {
      this.#showSites();
    } else if (this.#kind === "kinds") {
      this.#showQuantities();
    } else {
      this.#showLinks();
    }
  }

  #showSites() {
    const scene = this.#scene;
    const { sites, weakSites } = this.#network;
    const weak = new Set(weakSites);
    const listed = [...sites].filter((site) => !scene.isJunction(site));
    /** @param {number} site */
    const costOf = (site) => scene.sites[site].openingCost ?? 0;
    this.#table.show(
      ["Site", "Need", "Remarks", inCurrency(scene, "Opening cost")],
      listed.map((site) => {
        const { id, cluster, label } = scene.sites[site];
        const remarks = [
          label && `Id ${id}`,
          scene.hasRivals(site) && `chosen for ${cluster}`,
          weak.has(site) && "weak point",
        ];
        return {
          cells: [
            scene.nameOf(site),
            scene.needOf(site),
            remarks.filter(Boolean).join(", "),
            number(costOf(site)),
          ],
          pick: () => this.#onPick({ site }),
        };
      }),
      ["Total", "", "", number(listed.reduce((sum, site) => sum + costOf(site), 0))],
    );
    if (listed.length < sites.size) {
      this.#note.textContent = `The network also passes ${count(sites.size - listed.length, "junction")}.`;
    }
  }

  #showLinks() {
    const scene = this.#scene;
    const { links, weakLinks } = this.#network;
    const weak = new Set(weakLinks);
    this.#table.show(
      ["Link", "Remarks", "Length, km", inCurrency(scene, "Cost")],
      links
        .toSorted((first, second) => second.cost - first.cost)
        .map((link) => ({
          cells: [
            scene.nameOfLink(link),
            [
              link.street,
              link.streetKind,
              link.existing && "existing",
              weak.has(link) && "weak point",
            ]
              .filter(Boolean)
              .join(", "),
            length(link.kilometres),
            number(link.cost),
          ],
          pick: () => this.#onPick({ link }),
        })),
      ["Total", "", ...sumsOf(links)],
      2,
    );
  }

  /** The length and the cost of each kind of street. */
  #showQuantities() {
    const { links } = this.#network;
    /** @param {Link} link */
    const kindOf = (link) => (link.existing ? "existing" : (link.streetKind ?? "new"));
    const kinds = [...new Set(links.map(kindOf))].sort();
    this.#table.show(
      ["Kind", "Links", "Length, km", inCurrency(this.#scene, "Cost")],
      kinds.map((kind) => {
        const own = links.filter((link) => kindOf(link) === kind);
        return {
          cells: [kind, number(own.length), ...sumsOf(own)],
          pick: () => this.#onPick({ link: own[0] }),
        };
      }),
      ["Total", number(links.length), ...sumsOf(links)],
      1,
    );
  }
}

/** @param {number | undefined} kilometres */
function length(kilometres) {
  return Number.isFinite(kilometres) ? Number(kilometres).toFixed(3) : "";
}

/** @param {Link[]} links */
function sumsOf(links) {
  return [
    length(links.reduce((sum, link) => sum + (link.kilometres ?? Number.NaN), 0)),
    number(links.reduce((sum, link) => sum + link.cost, 0)),
  ];
}

/**
 * @param {Scene} scene
 * @param {string} heading
 */
export function inCurrency({ currency }, heading) {
  return currency ? `${heading}, ${currency}` : heading;
}
