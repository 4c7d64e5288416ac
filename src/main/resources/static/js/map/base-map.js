/** What lies under a network on the globe: the operator's tiles, or else the outlines of the land. */
import { featureGroup, geoJSON, latLng, tileLayer } from "./leaflet.js";

/** @import * as Leaflet from "./leaflet.js" */

/** The outlines are some kilometres off, and closer in would put a town on the coast in the sea. */
const CLOSEST_ZOOM_OF_LAND = 8.5;
const CLOSEST_TILES = 19;

/** @type {Promise<GeoJSON.FeatureCollection | null> | undefined} */
let world;

export class BaseMap {
  #map;
  #tiles;
  #land = featureGroup();
  #isBuilt = false;
  #wanted = false;
  /** @type {import("./palette.js").Palette | undefined} */
  #palette;

  /**
   * @param {Leaflet.Map} map
   * @param {import("../api/types.js").Tiles | null} tiles
   * @param {AbortSignal} signal
   */
  constructor(map, tiles, signal) {
    this.#map = map;
    this.#tiles = tiles;
    this.signal = signal;
    if (tiles) {
      // Tile servers ask to know which site their requests come from.
      const options = { maxNativeZoom: CLOSEST_TILES, maxZoom: map.getMaxZoom() };
      tileLayer(tiles.url, { ...options, referrerPolicy: "origin" }).addTo(map);
    }
  }

  /** Whom to thank for what is shown. */
  get credit() {
    return this.#tiles ? this.#tiles.attribution : this.#wanted ? "Outlines: Apache ECharts" : "";
  }

  /**
   * Follows the zoom and the theme.
   * @param {import("./palette.js").Palette} palette
   */
  async update(palette) {
    this.#wanted = !this.#tiles && this.#map.getZoom() <= CLOSEST_ZOOM_OF_LAND;
    if (this.#wanted && !this.#isBuilt) {
      world ??= fetch("map/world.json").then(
        (answer) => (answer.ok ? answer.json() : null),
        () => null,
      );
      const countries = await world;
      if (!countries) {
        // The map does without, and the next move tries again.
        world = undefined;
      }
      if (!countries || this.signal.aborted) {
        return;
      }
      this.#build(countries);
    }
    if (palette !== this.#palette && this.#isBuilt) {
      this.#palette = palette;
      const style = { color: palette.border, weight: 1, fillColor: palette.ground, fillOpacity: 1 };
      this.#land.setStyle(style);
    }
    if (!this.#wanted) {
      this.#land.remove();
    } else if (!this.#map.hasLayer(this.#land)) {
      this.#land.addTo(this.#map).bringToBack();
    }
    this.#map.getContainer().style.background = this.#wanted ? palette.sea : palette.ground;
  }

  /**
   * A second copy lies to the east, for sites around the Pacific.
   * @param {GeoJSON.FeatureCollection} countries
   */
  #build(countries) {
    for (const shift of this.#isBuilt ? [] : [0, 360]) {
      // Its features do not say that they are features, so Leaflet gets their shapes alone.
      const copy = geoJSON(
        countries.features.map(({ geometry }) => geometry),
        {
          interactive: false,
          coordsToLatLng: ([lon, lat]) => latLng(lat, lon + shift),
        },
      );
      this.#land.addLayer(copy);
    }
    this.#isBuilt = true;
  }
}
