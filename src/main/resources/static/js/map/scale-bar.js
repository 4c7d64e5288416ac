import { h } from "../ui/dom.js";
import { number } from "../ui/format.js";
import { Control, control } from "./leaflet.js";

/** In pixels. */
const LONGEST = 120;

/**
 * Metres on the globe, the file's own units in a plane, and nothing for a computed layout.
 * @param {import("./leaflet.js").Map} map
 * @param {import("./scene.js").Scene} scene
 */
export function addScaleBar(map, scene) {
  if (scene.onGlobe) {
    control.scale({ imperial: false, maxWidth: LONGEST }).addTo(map);
  } else if (scene.unitsPerPixel > 0) {
    const bar = h("div", "leaflet-control-scale-line");
    const corner = new Control({ position: "bottomleft" });
    corner.onAdd = () => bar;
    corner.addTo(map);
    map.on("moveend", () => {
      const unit = scene.unitsPerPixel / 2 ** map.getZoom();
      const power = 10 ** Math.floor(Math.log10(LONGEST * unit));
      const length = power * ([5, 2].find((step) => step * power <= LONGEST * unit) ?? 1);
      bar.style.width = `${length / unit}px`;
      bar.textContent = number(length);
    });
  }
}
