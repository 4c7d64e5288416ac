/** Meridians and parallels, which give a geographic drawing its bearings without a base map. */

const STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60];
const MIN_SPACING = 90;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {import("./viewport.js").Viewport} viewport
 * @param {number} parallelScale see Scene
 * @param {import("./palette.js").Palette} palette
 */
export function drawGraticule(pen, viewport, parallelScale, palette) {
  const { width, height, scale, centreX, centreY } = viewport;
  const step = STEPS.find((degrees) => degrees * scale * parallelScale >= MIN_SPACING) ?? 90;
  pen.font = palette.faintFont;
  pen.fillStyle = palette.muted;
  pen.strokeStyle = palette.grid;
  pen.lineWidth = 1;
  pen.globalAlpha = 0.7;
  pen.beginPath();
  for (const lon of multiples(step, centreX / parallelScale, width / scale / parallelScale, 360)) {
    const x = Math.round(viewport.screenX(lon * parallelScale)) + 0.5;
    pen.moveTo(x, 0);
    pen.lineTo(x, height);
    pen.fillText(bearing(((lon + 540) % 360) - 180, "E", "W"), x + 4, height - 10);
  }
  for (const lat of multiples(step, -centreY, height / scale, 90)) {
    const y = Math.round(viewport.screenY(-lat)) + 0.5;
    pen.moveTo(0, y);
    pen.lineTo(width, y);
    if (y > 20 && y < height - 12) {
      pen.fillText(bearing(lat, "N", "S"), 8, y - 8);
    }
  }
  pen.stroke();
  pen.globalAlpha = 1;
}

/**
 * The multiples of a step in a range, no farther from 0 than the limit.
 * @param {number} step
 * @param {number} middle
 * @param {number} length
 * @param {number} limit
 */
function multiples(step, middle, length, limit) {
  const first = Math.ceil(Math.max(middle - length / 2, -limit) / step);
  const last = Math.floor(Math.min(middle + length / 2, limit) / step);
  return Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step);
}

/**
 * @param {number} degrees
 * @param {string} positive
 * @param {string} negative
 */
function bearing(degrees, positive, negative) {
  const size = Number(Math.abs(degrees).toFixed(3));
  return `${size}°${size === 0 ? "" : degrees > 0 ? positive : negative}`;
}
