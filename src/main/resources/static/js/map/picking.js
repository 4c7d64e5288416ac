/** Finds the site or the link under the pointer. */
import { distanceToLink, nearest } from "./geometry.js";
import { keyOf } from "./scene.js";

/** @import { Frame, Target } from "./network-map.js" */
/** @import { Ends } from "./scene.js" */

/** How many pixels a click may miss by. */
const REACH = { site: 12, link: 8, junction: 5 };

/**
 * Sites come first, then the network's links, then others. A junction must be hit closely.
 * @param {Frame} frame
 * @param {import("./leaflet.js").LatLng} place
 * @param {number} zoom
 * @returns {Target}
 */
export function targetAt({ scene, network, requirements, marks }, place, zoom) {
  const point = scene.crs.latLngToPoint(place, 0);
  const pixel = 2 ** -zoom;
  /** @param {number} site */
  const toSite = (site) =>
    Math.hypot(scene.x[site] - point.x, scene.y[site] - point.y) +
    (scene.isJunction(site) ? REACH.site - REACH.junction : 0) * pixel;
  /** @param {Ends[]} links */
  const linkAmong = (links) =>
    nearest(links, (link) => distanceToLink(scene, link, point), REACH.link * pixel);
  const site =
    nearest(network?.sites ?? [], toSite, REACH.site * pixel) ??
    nearest(scene.x.keys(), toSite, (REACH.site * pixel * 2) / 3);
  if (site !== undefined) {
    return { site };
  }
  const ruled = linkAmong([...requirements.required.links, ...requirements.forbidden.links]);
  const link =
    linkAmong(network?.links ?? []) ??
    linkAmong(marks.removed?.links ?? []) ??
    (ruled && (scene.linkAt(ruled) ?? ruled)) ??
    linkAmong(scene.candidates);
  return link ? { link } : { site: nearest(scene.x.keys(), toSite, REACH.site * pixel) };
}

/**
 * Whether a site or a link is required, forbidden or free.
 * @param {import("./scene.js").Requirements} requirements
 * @param {Target} target
 */
export function ruleOf({ required, forbidden }, { site, link }) {
  /** @param {import("./scene.js").Parts} parts */
  const isIn = (parts) =>
    link
      ? parts.links.some((other) => keyOf(other) === keyOf(link))
      : parts.sites.some((other) => other === site);
  return isIn(required) ? "required" : isIn(forbidden) ? "forbidden" : "free";
}
