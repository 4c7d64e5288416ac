/** The lines of the map. All links of one look are one layer, which Leaflet clips and simplifies. */
import { convexHull } from "./geometry.js";
import { polygon, polyline } from "./leaflet.js";
import { keyOf, rangeOf } from "./scene.js";

/** @import { Frame } from "./network-map.js" */
/** @import { Ends, Scene } from "./scene.js" */

/** With more sites, the patches behind clusters would only muddy the map. */
const MOST_SITES_WITH_PATCHES = 1200;
/** A network with more links is drawn thinner. */
const MANY_LINKS = 1500;

/**
 * What stays as it is while a job runs: the clusters and the links that could be built.
 * @param {Frame} frame
 */
export function groundLayers({ scene, palette }) {
  return [...patches(scene, palette), lines(scene, scene.candidates, palette.candidate, 1)];
}

/**
 * The network and all that is marked on its links, from the bottom up.
 * @param {Frame} frame
 */
export function networkLayers({ scene, palette, network, requirements, marks }) {
  const { failedLinks = [], routes = [], pickedLinks = [], added, removed } = marks;
  const failed = new Set(failedLinks.map(keyOf));
  const working = (network?.links ?? []).filter((link) => !failed.has(keyOf(link)));
  const width = working.length > MANY_LINKS ? 1.3 : 2.2;
  const opacity = routes.length > 0 ? 0.3 : 1;
  /** @param {boolean} existing */
  const built = (existing) => working.filter((link) => Boolean(link.existing) === existing);
  return [
    lines(scene, pickedLinks, palette.accent, width + 12, { opacity: 0.35 }),
    lines(scene, requirements.required.links, palette.required, width + 7),
    lines(scene, network?.weakLinks ?? [], palette.weak, width + 5),
    lines(scene, built(false), palette.network, width, { opacity }),
    lines(scene, built(true), palette.existing, width + 0.5, { opacity }),
    lines(scene, removed?.links ?? [], palette.bad, width + 1, { dashArray: "6 6" }),
    lines(scene, added?.links ?? [], palette.good, width + 2),
    lines(scene, requirements.forbidden.links, palette.bad, width + 1.5, { dashArray: "0.1 7" }),
    lines(scene, failedLinks, palette.bad, width + 0.5, { dashArray: "3 6" }),
    ...routes.map((route, at) => {
      const steps = route.slice(1).map((b, step) => ({ a: route[step], b }));
      // The second route differs in more than its colour.
      return at === 0
        ? lines(scene, steps, palette["series-1"], width + 2)
        : lines(scene, steps, palette["series-2"], width + 2, { dashArray: "9 7" });
    }),
  ];
}

/**
 * @param {Scene} scene
 * @param {Ends[]} links
 * @param {string} color
 * @param {number} weight
 * @param {import("./leaflet.js").PolylineOptions} [more]
 */
function lines(scene, links, color, weight, more = {}) {
  const parts = links
    .flatMap((link) => scene.courseOf(link))
    .map((xy) =>
      Array.from({ length: xy.length / 2 }, (_, at) => scene.latLngAt(xy[2 * at], xy[2 * at + 1])),
    );
  // Round ends cost far more to draw, and do not show on thin lines.
  const ends = weight < 2 ? /** @type {const} */ ({ lineCap: "butt", lineJoin: "bevel" }) : {};
  return polyline(parts, { color, weight, interactive: false, ...ends, ...more });
}

/**
 * A tinted patch behind each cluster that is a region: its hull, grown by a rounded margin.
 * @param {Scene} scene
 * @param {import("./palette.js").Palette} palette
 */
function patches(scene, palette) {
  if (scene.sites.length > MOST_SITES_WITH_PATCHES) {
    return [];
  }
  const { x, y } = scene;
  const clusters = [...scene.clusters.values()];
  const widest =
    Math.max(rangeOf(x).span, rangeOf(y).span) * Math.min(2.2 / Math.sqrt(clusters.length), 0.5);
  return clusters.flatMap((members, cluster) => {
    const hull = members.length > 1 ? convexHull(scene, members) : [];
    const compact = hull.every(
      (site) => Math.hypot(x[site] - x[hull[0]], y[site] - y[hull[0]]) < widest,
    );
    const color = palette.patch(cluster);
    const style = { color, weight: 18, fillOpacity: 1, interactive: false };
    return hull.length > 1 && compact
      ? polygon(
          hull.map((site) => scene.latLngOf(site)),
          style,
        )
      : [];
  });
}
