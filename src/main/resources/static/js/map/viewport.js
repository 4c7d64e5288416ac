/** @import { Scene } from "./scene.js" */

/** Pixels kept free around the fitted scene: for the tools above it, and names beside it. */
const MARGIN = { across: 32, down: 46 };
const MIN_ZOOM = 0.5;
/** Enough to tell apart two sites in one street on a map of a continent. */
const MAX_ZOOM = 50_000;

/** Which part of the scene is on screen. Both axes share one scale, so proportions hold. */
export class Viewport {
  width = 1;
  height = 1;
  /** 1 shows the whole scene. */
  zoom = 1;
  centreX = 0;
  centreY = 0;
  #bounds;

  /** @param {Scene["bounds"]} bounds */
  constructor(bounds) {
    this.#bounds = bounds;
    this.fit();
  }

  /** Pixels per unit of the scene. */
  get scale() {
    const { left, right, top, bottom } = this.#bounds;
    const across = Math.max(this.width - 2 * MARGIN.across, 1) / (right - left);
    const down = Math.max(this.height - 2 * MARGIN.down, 1) / (bottom - top);
    const fitted = Math.min(across, down);
    return this.zoom * (Number.isFinite(fitted) ? fitted : 1);
  }

  fit() {
    const { left, right, top, bottom } = this.#bounds;
    this.zoom = 1;
    this.centreX = (left + right) / 2;
    this.centreY = (top + bottom) / 2;
  }

  /**
   * @param {number} dx pixels
   * @param {number} dy
   */
  pan(dx, dy) {
    this.centreX -= dx / this.scale;
    this.centreY -= dy / this.scale;
  }

  /**
   * Zooms so that the given pixel stays where it is.
   * @param {number} factor
   */
  zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    this.pan(this.width / 2 - x, this.height / 2 - y);
    this.zoom = Math.min(Math.max(this.zoom * factor, MIN_ZOOM), MAX_ZOOM);
    this.pan(x - this.width / 2, y - this.height / 2);
  }

  /** @param {number} x */
  screenX(x) {
    return (x - this.centreX) * this.scale + this.width / 2;
  }

  /** @param {number} y */
  screenY(y) {
    return (y - this.centreY) * this.scale + this.height / 2;
  }

  /**
   * Whether a pixel is on screen, or so near that its marker may be.
   * @param {number} x
   * @param {number} y
   */
  shows(x, y, slack = 12) {
    return x > -slack && y > -slack && x < this.width + slack && y < this.height + slack;
  }
}
