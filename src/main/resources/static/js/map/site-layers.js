/** The marks of the sites. Only those in view are made, and detail yields to crowding. */
import { labelLayers } from "./labels.js";
import { circleMarker } from "./leaflet.js";

/** @import { Frame, Screen } from "./network-map.js" */

/** The room per visible site, as the side of a square in pixels, from which a detail is shown. */
const ROOM_FOR = { junctions: 26, chosenNames: 50, names: 45, unchosenNames: 105 };
/** Of more sites of one look, only one in each cell of a grid is drawn. */
const MOST_MARKS = 3000;
/** Marks are made for this share of the view beyond each side, to be there during a drag. */
export const OVERSCAN = 0.25;

/**
 * From the bottom up.
 * @param {Frame} frame
 * @param {Screen} screen
 */
export function siteLayers(frame, screen) {
  const { scene, palette, network, requirements, marks } = frame;
  const nearby = [...scene.x.keys()].filter((site) => screen.shows(site, OVERSCAN));
  /** @param {number[]} sites */
  const roomFor = (sites) =>
    Math.sqrt(
      (screen.width * screen.height) / (sites.filter((site) => screen.shows(site)).length || 1),
    );
  const junctions = nearby.filter((site) => scene.isJunction(site));
  const places = nearby.filter((site) => !scene.isJunction(site));
  const chosen = places.filter((site) => network?.sites.has(site));
  const others = places.filter((site) => !network?.sites.has(site));
  // Junctions are many and small, so they take no room from the other sites.
  const room = roomFor(places);
  const radius = Math.min(Math.max(room / 9, 2), 5.5);

  /** @type {(sites: number[], size: number, style: (site: number) => import("./leaflet.js").PathOptions) => import("./leaflet.js").Layer[]} */
  const marked = (sites, size, style) =>
    thinned(sites, screen).map((site) =>
      circleMarker(scene.latLngOf(site), { radius: size, interactive: false, ...style(site) }),
    );
  /** @type {(fillColor: string, fillOpacity?: number) => () => import("./leaflet.js").PathOptions} */
  const disc =
    (fillColor, fillOpacity = 1) =>
    () => ({ stroke: false, fillColor, fillOpacity });
  /** @type {(color: string, dashArray?: string) => () => import("./leaflet.js").PathOptions} */
  const ring = (color, dashArray) => () => ({ color, weight: 2, fill: false, dashArray });
  const colourOf = colouring(frame);
  /** @param {number} site */
  const own = (site) => disc(colourOf(site))();
  /** @param {number[] | undefined} sites */
  const inView = (sites = []) => sites.filter((site) => screen.shows(site, OVERSCAN));

  const showsJunctions = roomFor(junctions) >= ROOM_FOR.junctions || scene.candidates.length === 0;
  const promised = (network ? chosen : others).filter((site) =>
    ["protected", "source"].includes(scene.needOf(site)),
  );
  const weak = inView(network?.weakSites);
  const failed = marks.failedSite === undefined ? [] : [marks.failedSite];
  const named = inView([...(marks.picked ?? []), ...failed, ...(marks.alarmed ?? [])]);
  return [
    marked(
      showsJunctions ? junctions.filter((site) => !network?.sites.has(site)) : [],
      1.8,
      disc(palette.candidate),
    ),
    marked(inView(requirements.required.sites), radius + 6, disc(palette.required)),
    marked(others, radius * (network ? 0.6 : 0.85), own),
    marked(
      weak.filter((site) => scene.isJunction(site)),
      radius,
      disc(palette.weak),
    ),
    marked(
      weak.filter((site) => !scene.isJunction(site)),
      radius + 6,
      disc(palette.weak),
    ),
    marked(inView(marks.removed?.sites), radius + 3, ring(palette.bad, "3 4")),
    marked(inView(marks.added?.sites), radius + 5, disc(palette.good)),
    marked(chosen, radius, (site) => ({
      ...own(site),
      stroke: radius > 3,
      color: palette.ground,
      weight: 1.5,
    })),
    marked(scene.hasNeeds && radius > 3 ? promised : [], radius + 2, ring(palette.text)),
    marked(inView(requirements.forbidden.sites), radius + 4, ring(palette.bad, "0.1 4")),
    marked(inView(marks.alarmed), radius + 9, disc(palette.bad, 0.15)),
    marked(inView(marks.alarmed), radius + 4, ring(palette.bad)),
    marked(inView(marks.picked), radius + 8, ring(palette.accent)),
    marked(inView(failed), 8, disc(palette.bad)),
    frame.labelled
      ? labelLayers(
          frame,
          screen,
          roomFor(chosen) >= ROOM_FOR.chosenNames ? [...named, ...chosen] : named,
          room >= (network ? ROOM_FOR.unchosenNames : ROOM_FOR.names) ? others : [],
        )
      : [],
  ].flat();
}

/**
 * Colour shows the cluster where there is a choice of sites, and otherwise the need.
 * @param {Frame} frame
 * @returns {(site: number) => string}
 */
function colouring({ scene, palette }) {
  if (scene.clusters.size < scene.sites.length && !scene.hasNeeds) {
    const numbers = new Map([...scene.clusters.keys()].map((cluster, at) => [cluster, at]));
    return (site) => palette.cluster(numbers.get(scene.sites[site].cluster) ?? 0);
  }
  /** @type {Record<string, string>} */
  const byNeed = {
    source: palette.source,
    protected: palette.protected,
    connected: palette.connected,
  };
  return (site) => byNeed[scene.needOf(site)] ?? palette.muted;
}

/**
 * @param {number[]} sites
 * @param {Screen} screen
 */
function thinned(sites, screen) {
  let kept = sites;
  for (let cell = 3; kept.length > MOST_MARKS; cell *= 1.3) {
    /** @type {Map<number, number>} */
    const byCell = new Map();
    for (const site of kept) {
      byCell.set(
        Math.floor(screen.x(site) / cell) * 8192 + Math.floor(screen.y(site) / cell),
        site,
      );
    }
    kept = [...byCell.values()];
  }
  return kept;
}
