import { iconButton } from "../ui/controls.js";
import { fill, h, setText } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { isDark, onThemeChange } from "../ui/theme.js";
import { BaseMap } from "./base-map.js";
import * as L from "./leaflet.js";
import { legendItems } from "./legend.js";
import { groundLayers, networkLayers } from "./link-layers.js";
import { readPalette } from "./palette.js";
import { targetAt } from "./picking.js";
import { addScaleBar } from "./scale-bar.js";
import { rangeOf } from "./scene.js";
import { OVERSCAN, siteLayers } from "./site-layers.js";
import { tipOf } from "./tip.js";

/** @import { Ends, Link, Network, Parts, Requirements, Scene } from "./scene.js" */

/** @typedef {{ site?: number, link?: Ends & Partial<Link> }} Target empty for nothing */

/**
 * What stands out from the network.
 * @typedef {object} Marks
 * @property {number} [failedSite]
 * @property {Ends[]} [failedLinks]
 * @property {number[]} [alarmed] sites that are cut off or in the way
 * @property {number[]} [picked]
 * @property {Ends[]} [pickedLinks]
 * @property {number[][]} [routes] the sites along each
 * @property {Parts} [added] by one design against another
 * @property {Parts} [removed]
 */

/**
 * All that is drawn.
 * @typedef {object} Frame
 * @property {Scene} scene
 * @property {import("./palette.js").Palette} palette
 * @property {Network | null} network
 * @property {Requirements} requirements
 * @property {Marks} marks
 * @property {boolean} labelled
 */

/**
 * Where the sites are in the present view, in pixels.
 * @typedef {object} Screen
 * @property {number} width
 * @property {number} height
 * @property {(site: number) => number} x
 * @property {(site: number) => number} y
 * @property {(site: number, beyond?: number) => boolean} shows or a share of the view beyond it
 */

/** Pixels kept free around all sites: for the tools above them, and names beside them. */
const MARGIN = L.point(36, 46);
/** The width of a printed page in pixels, less its margins. */
const PAGE_WIDTH = 680;

/** A Leaflet map of an instance and a network, with its tools and its legend. */
export class NetworkMap {
  /** @type {(target: Target) => void} */
  onPick = () => {};
  #surface = h("div", { className: "map-surface", role: "application" });
  #tip = h("div", { className: "map-tip", hidden: true });
  #note = h("div", "map-note");
  #legend = h("ul", { className: "legend", ariaLabel: "Legend" });
  #groups = { ground: L.layerGroup(), network: L.layerGroup(), sites: L.layerGroup() };
  /** The groups that are out of date. Each lies on those before it, and so is drawn with them. */
  #stale = { ground: true, network: true };
  #pending = 0;
  #ready = false;
  /** The view that showed all. While the user stays in it, it follows the size of the map. */
  #fitted = "";
  #map;
  #base;
  #bounds;
  #signal;
  /** @type {Frame} */
  #frame;

  /**
   * @param {Scene} scene
   * @param {import("../api/types.js").Tiles | null} tiles
   * @param {AbortSignal} signal
   * @param {NetworkMap} [before] one that this replaces, and whose view it keeps if the sites are the same
   */
  constructor(scene, tiles, signal, before) {
    const { requirements } = scene;
    const palette = readPalette();
    this.#frame = { scene, palette, network: null, requirements, marks: {}, labelled: true };
    this.#signal = signal;
    const [across, down] = [rangeOf(scene.x), rangeOf(scene.y)];
    this.#bounds = L.latLngBounds(
      scene.latLngAt(across.least, down.least),
      scene.latLngAt(across.most, down.most),
    );
    // Leaflet looks before the style sheet applies, and would make it relative.
    this.#surface.style.position = "absolute";
    const map = L.map(this.#surface, {
      crs: scene.crs,
      renderer: L.canvas({ padding: OVERSCAN }),
      zoomControl: false,
      attributionControl: false,
      doubleClickZoom: false,
      trackResize: false,
      // One finger scrolls the page, and two move the map.
      dragging: !L.Browser.mobile,
      zoomSnap: 0,
      zoomDelta: 0.6,
      wheelPxPerZoomLevel: 140,
      minZoom: scene.onGlobe ? 0 : -2,
      maxZoom: scene.onGlobe ? 21 : 17,
    });
    this.#map = map;
    this.#base = scene.onGlobe ? new BaseMap(map, tiles, signal) : null;
    addScaleBar(map, scene);
    const pane = h("div", "map", this.#surface, this.#tools(), this.#note, this.#tip);
    this.element = h("div", "map-frame", pane, this.#legend);

    const isSame = before !== undefined && this.#bounds.equals(before.#bounds);
    const kept =
      isSame && before.#ready && !before.#showsAll()
        ? { centre: before.#map.getCenter(), zoom: before.#map.getZoom() }
        : null;
    const observer = new ResizeObserver(() => this.#resize(pane, kept));
    observer.observe(pane);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      cancelAnimationFrame(this.#pending);
      // Leaflet's zoom ends on a timer, which must still find its map.
      setTimeout(() => map.remove(), 500);
    });
    this.#listen();
    this.showNetwork(null);
  }

  #listen() {
    const map = this.#map;
    map.on("moveend", () => this.#redraw());
    map.on("click", (event) => this.onPick(this.#targetAt(event.latlng)));
    map.on("mousemove", (event) => event.originalEvent.buttons || this.#showTip(event));
    map.on("mouseout movestart", () => {
      this.#tip.hidden = true;
    });
    this.#surface.addEventListener("keydown", ({ key }) => {
      if (key === "Escape") {
        this.onPick({});
      } else if (key === "0") {
        this.#fit();
      }
    });
    onThemeChange(() => {
      this.#frame.palette = readPalette();
      this.#stale.ground = true;
      this.#redraw();
    }, this.#signal);
  }

  /** @param {Network | null} network */
  showNetwork(network) {
    const { sites } = this.#frame.scene;
    const drawn = network ? ` with a network of ${count(network.links.length, "link")}` : "";
    this.#surface.ariaLabel = `Map of ${count(sites.length, "site")}${drawn}. Arrow keys pan, plus and minus zoom, 0 shows all.`;
    this.#change({ network });
  }

  /** @param {Requirements} requirements in place of the instance's own */
  showRequirements(requirements) {
    this.#change({ requirements });
  }

  /** @param {Marks} marks */
  mark(marks) {
    this.#change({ marks });
  }

  /**
   * Pans to the first of these sites if none of them is on screen.
   * @param {number[]} sites
   */
  reveal(sites) {
    if (this.#ready && sites.length > 0 && !sites.some((site) => this.#screen().shows(site))) {
      this.#map.panTo(this.#frame.scene.latLngOf(sites[0]));
    }
  }

  /**
   * Brings a site or a link into view, on the map and on the page.
   * @param {Target} target
   */
  show({ site, link }) {
    this.reveal(link ? [link.a, link.b] : site === undefined ? [] : [site]);
    this.element.scrollIntoView({ block: "center" });
  }

  /** @param {Partial<Frame>} changes */
  #change(changes) {
    Object.assign(this.#frame, changes);
    this.#stale.network = true;
    this.#redraw();
  }

  #tools() {
    const labels = iconButton("label", "Site names", () => {
      this.#frame.labelled = !this.#frame.labelled;
      labels.ariaPressed = String(this.#frame.labelled);
      this.#redraw();
    });
    labels.ariaPressed = "true";
    return h(
      "div",
      "map-tools",
      iconButton("plus", "Zoom in", () => this.#map.zoomIn()),
      iconButton("minus", "Zoom out", () => this.#map.zoomOut()),
      iconButton("fit", "Show all", () => this.#fit()),
      labels,
    );
  }

  #fit() {
    const closest = this.#frame.scene.onGlobe ? 19 : 4;
    this.#map.fitBounds(this.#bounds, { padding: MARGIN, maxZoom: closest, animate: false });
    this.#fitted = this.#viewKey();
  }

  /** Whether the view is as "Show all" left it. */
  #showsAll() {
    return this.#fitted === this.#viewKey();
  }

  #viewKey() {
    return `${this.#map.getZoom()} ${this.#map.getPixelBounds().min}`;
  }

  /**
   * @param {HTMLElement} pane
   * @param {{ centre: L.LatLng, zoom: number } | null} kept
   */
  #resize({ clientWidth: width, clientHeight: height, style }, kept) {
    if (width === 0 || matchMedia("print").matches) {
      return;
    }
    // A page is printed with no chance to draw again, so the map keeps its size and is scaled.
    style.setProperty("--width", `${width}px`);
    style.setProperty("--height", `${height}px`);
    style.setProperty("--to-page", String(Math.min(1, PAGE_WIDTH / width)));
    const showedAll = this.#ready ? this.#showsAll() : !kept;
    this.#map.invalidateSize();
    if (showedAll) {
      this.#fit();
    } else if (kept && !this.#ready) {
      this.#map.setView(kept.centre, kept.zoom);
    }
    if (!this.#ready) {
      this.#ready = true;
      for (const group of Object.values(this.#groups)) {
        group.addTo(this.#map);
      }
    }
    this.#redraw();
  }

  /** At most once a frame. */
  #redraw() {
    if (this.#ready && !this.#signal.aborted) {
      this.#pending ||= requestAnimationFrame(() => {
        this.#pending = 0;
        this.#draw();
      });
    }
  }

  #draw() {
    const frame = this.#frame;
    const { ground, network, sites } = this.#groups;
    /** @type {(group: L.LayerGroup, layers: L.Layer[]) => void} */
    const replace = (group, layers) => {
      group.clearLayers();
      for (const layer of layers) {
        group.addLayer(layer);
      }
    };
    if (this.#stale.ground) {
      replace(ground, groundLayers(frame));
      this.#surface.style.background = frame.palette.ground;
      // The canvas keeps its theme on paper, and so must what is written on it.
      this.element.style.colorScheme = isDark() ? "dark" : "light";
    }
    if (this.#stale.ground || this.#stale.network) {
      replace(network, networkLayers(frame));
      fill(this.#legend, ...legendItems(frame));
    }
    this.#stale = { ground: false, network: false };
    replace(sites, siteLayers(frame, this.#screen()));
    this.#base?.update(frame.palette);
    const notes = [frame.scene.note, frame.scene.credit, this.#base?.credit];
    setText(this.#note, notes.filter(Boolean).join(". "));
  }

  /** @returns {Screen} */
  #screen() {
    const { scene } = this.#frame;
    const scale = 2 ** this.#map.getZoom();
    const corner = this.#map.getPixelBounds().getTopLeft();
    const { x: width, y: height } = this.#map.getSize();
    /** @param {number} site */
    const x = (site) => scene.x[site] * scale - corner.x;
    /** @param {number} site */
    const y = (site) => scene.y[site] * scale - corner.y;
    /** @type {Screen["shows"]} */
    const shows = (site, beyond = 0) =>
      Math.abs(x(site) / width - 0.5) <= 0.5 + beyond &&
      Math.abs(y(site) / height - 0.5) <= 0.5 + beyond;
    return { width, height, x, y, shows };
  }

  /** @param {L.LatLng} place */
  #targetAt(place) {
    return targetAt(this.#frame, place, this.#map.getZoom());
  }

  /** @param {L.LeafletMouseEvent} event */
  #showTip({ latlng, containerPoint: { x, y } }) {
    const tip = this.#tip;
    const size = this.#map.getSize();
    tip.textContent = tipOf(this.#frame, this.#targetAt(latlng));
    tip.hidden = tip.textContent === "";
    this.#surface.classList.toggle("pointing", !tip.hidden);
    tip.style.left = `${Math.max(Math.min(x + 14, size.x - tip.offsetWidth - 4), 0)}px`;
    tip.style.top = `${y > size.y / 2 ? y - tip.offsetHeight - 12 : y + 18}px`;
  }
}
