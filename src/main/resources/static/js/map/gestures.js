/** Turns mouse, touch and keys on the canvas into moves of the viewport, clicks and hovers. */

/** Pixels that a pointer may slip between press and release in a click. */
const CLICK_SLIP = 5;
const KEY_PAN = 60;
export const ZOOM_STEP = 1.5;

/**
 * @param {HTMLCanvasElement} canvas
 * @param {import("./viewport.js").Viewport} viewport
 * @param {object} on
 * @param {() => void} on.move the viewport has changed
 * @param {(x: number, y: number) => void} on.click
 * @param {(x: number, y: number) => void} on.hover
 * @param {() => void} on.leave
 */
export function attachGestures(canvas, viewport, on) {
  /** @type {Map<number, { x: number, y: number }>} */
  const pressed = new Map();
  let travelled = 0;

  canvas.onpointerdown = (event) => {
    if (event.button === 0) {
      canvas.setPointerCapture(event.pointerId);
      travelled = pressed.size === 0 ? 0 : Number.POSITIVE_INFINITY;
      pressed.set(event.pointerId, { x: event.offsetX, y: event.offsetY });
    }
  };

  canvas.onpointermove = ({ pointerId, offsetX: x, offsetY: y }) => {
    const last = pressed.get(pointerId);
    if (!last) {
      on.hover(x, y);
      return;
    }
    const other = [...pressed.values()].find((point) => point !== last);
    if (other) {
      const before = Math.hypot(last.x - other.x, last.y - other.y) || 1;
      const after = Math.hypot(x - other.x, y - other.y) || 1;
      viewport.zoomBy(after / before, (x + other.x) / 2, (y + other.y) / 2);
    }
    viewport.pan((x - last.x) / pressed.size, (y - last.y) / pressed.size);
    travelled += Math.hypot(x - last.x, y - last.y);
    pressed.set(pointerId, { x, y });
    on.move();
  };

  canvas.onpointerup = (event) => {
    if (pressed.delete(event.pointerId) && travelled <= CLICK_SLIP) {
      on.click(event.offsetX, event.offsetY);
    }
  };
  canvas.onpointercancel = (event) => pressed.delete(event.pointerId);
  canvas.onpointerleave = on.leave;

  canvas.onwheel = (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const perPixel = event.ctrlKey ? 0.01 : 0.002;
    viewport.zoomBy(Math.exp(-pixels * perPixel), event.offsetX, event.offsetY);
    on.move();
  };

  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => viewport.pan(KEY_PAN, 0),
    ArrowRight: () => viewport.pan(-KEY_PAN, 0),
    ArrowUp: () => viewport.pan(0, KEY_PAN),
    ArrowDown: () => viewport.pan(0, -KEY_PAN),
    "+": () => viewport.zoomBy(ZOOM_STEP),
    "=": () => viewport.zoomBy(ZOOM_STEP),
    "-": () => viewport.zoomBy(1 / ZOOM_STEP),
    0: () => viewport.fit(),
  };
  canvas.onkeydown = (event) => {
    const action = keys[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
      on.move();
    }
  };
}
