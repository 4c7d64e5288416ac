/** Writes site names where there is room, in order of importance. */

const LINE_HEIGHT = 14;
const MAX_CHARACTERS = 32;
/** Text is the dearest thing that a canvas draws, so a frame tries only this many names. */
const MAX_TRIES = 200;
/** Pixels between a site's centre and its name. */
const CLEARANCE = 10;

/** @typedef {{ left: number, top: number, right: number, bottom: number }} Box */

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import("./painter.js").Frame} frame
 * @param {number[]} strong sites named first, and boldly
 * @param {number[]} faint sites named if room is left
 */
export function drawLabels(pen, { scene, viewport, palette, network, x, y }, strong, faint) {
  const bold = new Set(strong.slice(0, MAX_TRIES));
  const sites = [...new Set([...bold, ...faint])].slice(0, MAX_TRIES);
  /** @type {Box[]} */
  const taken = sites.map((site) => {
    const radius = bold.has(site) ? 6 : 2;
    return {
      left: x[site] - radius,
      top: y[site] - radius,
      right: x[site] + radius,
      bottom: y[site] + radius,
    };
  });
  /** @param {Box} box */
  const isFree = (box) =>
    viewport.shows(box.left, box.top, 0) &&
    viewport.shows(box.right, box.bottom, 0) &&
    !taken.some((other) => overlap(box, other));

  const links = (network?.links ?? []).filter(
    ({ a, b }) => viewport.shows(x[a], y[a]) || viewport.shows(x[b], y[b]),
  );
  /** @param {Box} box */
  const isClearOfLinks = (box) => !links.some(({ a, b }) => crosses(box, x[a], y[a], x[b], y[b]));

  pen.strokeStyle = palette.ground;
  pen.lineWidth = 3.5;
  for (const site of sites) {
    const name = scene.nameOf(site);
    const text = name.length > MAX_CHARACTERS ? `${name.slice(0, MAX_CHARACTERS - 1)}…` : name;
    pen.font = bold.has(site) ? palette.strongFont : palette.faintFont;
    const free = boxesAround(x[site], y[site], pen.measureText(text).width).filter(isFree);
    const box = free.find(isClearOfLinks) ?? free[0];
    if (box) {
      taken.push(box);
      pen.fillStyle = bold.has(site) ? palette.text : palette.muted;
      pen.strokeText(text, box.left, box.top + LINE_HEIGHT / 2);
      pen.fillText(text, box.left, box.top + LINE_HEIGHT / 2);
    }
  }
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
  ].map(([left, top]) => ({ left, top, right: left + width, bottom: top + LINE_HEIGHT }));
}

/**
 * @param {Box} a
 * @param {Box} b
 */
function overlap(a, b) {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/**
 * Whether a segment passes through a box: their extents overlap, and its line comes nearer to the
 * box's middle than the farthest corner is.
 * @type {(box: Box, fromX: number, fromY: number, toX: number, toY: number) => boolean}
 */
function crosses({ left, top, right, bottom }, fromX, fromY, toX, toY) {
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
