/** Line icons on a grid of 24 by 24. */
const PATHS = {
  alert: "M12 3 2 20h20zM12 10v4M12 17v.1",
  again: "M20 12a8 8 0 1 1-2.6-5.9M19 2.5V7h-4.5",
  check: "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M8 12.5l3 3 5-6",
  close: "M6 6l12 12M18 6 6 18",
  curves: "M4 4v16h16M8 6v5h5v4h7",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  info: "M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0M12 11v5M12 8v.1",
  key: "M12 16a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0M11 13l9-9M16 8l3 3",
  label: "M5 7V5h14v2M12 5v14M9 19h6",
  list: "M9 6h11M9 12h11M9 18h11M4 6h1M4 12h1M4 18h1",
  minus: "M5 12h14",
  moon: "M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5",
  plus: "M5 12h14M12 5v14",
  report: "M6 3h8l4 4v14H6zM9 12h6M9 16h6",
  stop: "M6 6h12v12H6z",
  sun: "M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1 1M18 18l1 1M5 19l1-1M18 6l1-1",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  upload: "M12 16V5M7 9l5-5 5 5M5 20h14",
};

const SVG = "http://www.w3.org/2000/svg";

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export function icon(name) {
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", PATHS[name]);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("class", "icon");
  svg.ariaHidden = "true";
  svg.append(path);
  return svg;
}
