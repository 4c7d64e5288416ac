/** Places site names where there is room, in order of importance. */
import { h } from "../ui/dom.js";
import { font } from "../ui/theme.js";
import { bounds, divIcon, marker } from "./leaflet.js";

const LINE_HEIGHT = 14;
const MAX_CHARACTERS = 32;
/** Each name is an element, so a view tries only this many. */
const MAX_TRIES = 200;
/** Names keep clear of the network's links only where it has no more in view. */
const MOST_LINKS_AVOIDED = 1500;
/** Pixels between a site's centre and its name. */
const CLEARANCE = 10;

/** @typedef {import("./leaflet.js").Bounds} Box */

const ruler = /** @type {CanvasRenderingContext2D} */ (h("canvas").getContext("2d"));

/**
 * @param {import("./network-map.js").Frame} frame
 * @param {import("./network-map.js").Screen} screen
 * @param {number[]} strong sites named first, and boldly
 * @param {number[]} faint sites named if room is left
 */
export function labelLayers({ scene, network }, screen, strong, faint) {
  const { x, y, width, height } = screen;
  const bold = new Set(strong);
  const sites = [...new Set([...strong, ...faint])]
    .filter((site) => screen.shows(site))
    .slice(0, MAX_TRIES);
  const taken = sites.map((site) => {
    const radius = bold.has(site) ? 6 : 2;
    return bounds([x(site) - radius, y(site) - radius], [x(site) + radius, y(site) + radius]);
  });
  const view = bounds([0, 0], [width, height]);
  /** @param {Box} box */
  const isFree = (box) => view.contains(box) && !taken.some((other) => box.overlaps(other));

  const links = (network?.links ?? []).filter(({ a, b }) => screen.shows(a) || screen.shows(b));
  /** @param {Box} box */
  const isClearOfLinks = (box) =>
    links.length > MOST_LINKS_AVOIDED ||
    !links.some(({ a, b }) => crosses(box, x(a), y(a), x(b), y(b)));

  const fonts = { bold: font("550 11.5px"), faint: font("400 10.5px") };
  return sites.flatMap((site) => {
    const name = scene.nameOf(site);
    const text = name.length > MAX_CHARACTERS ? `${name.slice(0, MAX_CHARACTERS - 1)}…` : name;
    const look = bold.has(site) ? "bold" : "faint";
    ruler.font = fonts[look];
    const free = boxesAround(x(site), y(site), ruler.measureText(text).width).filter(isFree);
    const box = free.find(isClearOfLinks) ?? free[0];
    if (!box) {
      return [];
    }
    taken.push(box);
    const html = h("span", {}, text);
    html.style.font = fonts[look];
    const icon = divIcon({
      html,
      className: `map-label ${look}`,
      iconSize: box.getSize(),
      iconAnchor: [x(site) - box.getTopLeft().x, y(site) - box.getTopLeft().y],
    });
    return marker(scene.latLngOf(site), { icon, interactive: false, keyboard: false });
  });
}

/**
 * Right of a point, left of it, above and below.
 * @param {number} x
 * @param {number} y
 * @param {number} width
 */
function boxesAround(x, y, width) {
  return [
    [x + CLEARANCE, y - LINE_HEIGHT / 2],
    [x - CLEARANCE - width, y - LINE_HEIGHT / 2],
    [x - width / 2, y - CLEARANCE - LINE_HEIGHT + 2],
    [x - width / 2, y + CLEARANCE - 2],
  ].map(([left, top]) => bounds([left, top], [left + width, top + LINE_HEIGHT]));
}

/**
 * Whether a segment passes through a box: their extents overlap, and its line comes nearer to the
 * box's middle than the farthest corner is.
 * @type {(box: Box, fromX: number, fromY: number, toX: number, toY: number) => boolean}
 */
function crosses(box, fromX, fromY, toX, toY) {
  const { x: left, y: top } = box.getTopLeft();
  const { x: right, y: bottom } = box.getBottomRight();
  if (
    Math.max(fromX, toX) < left ||
    Math.min(fromX, toX) > right ||
    Math.max(fromY, toY) < top ||
    Math.min(fromY, toY) > bottom
  ) {
    return false;
  }
  const dx = toX - fromX;
  const dy = toY - fromY;
  const offset = dx * (top + bottom - 2 * fromY) - dy * (left + right - 2 * fromX);
  return Math.abs(offset) < Math.abs(dx) * (bottom - top) + Math.abs(dy) * (right - left);
}
