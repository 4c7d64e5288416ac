/** The first page: drop a file or pick an example. */
import { getTemplate, listExamples } from "../api/service.js";
import { h } from "../ui/dom.js";
import { save } from "../ui/download.js";
import { icon } from "../ui/icons.js";
import { NO_FILES, withFiles } from "./file-roles.js";
import { acceptDrops, fileChooser, openFiles } from "./uploads.js";

/** @param {import("../view.js").View} view */
export async function showStart(view) {
  /** @param {File[]} files */
  const open = (files) => openFiles(withFiles(NO_FILES, files));
  const dropZone = h(
    "label",
    "drop-zone",
    fileChooser(open),
    icon("upload"),
    h("strong", {}, "Drop your files here, or ", h("span", "link", "choose them")),
    h(
      "span",
      "muted small",
      "Sites, and any links or streets: as a workbook, CSV, GeoJSON, KML, GeoPackage, Shapefile, JSON, GML, GraphML, TSPLIB or Steiner file. Streets may be an export of OpenStreetMap, such as an .osm.pbf file.",
    ),
  );
  const pitch = h(
    "div",
    "pitch",
    h("h1", {}, "The cheapest network that survives any one failure"),
    h(
      "p",
      "muted",
      "Give Twinpath your sites, your streets and your prices. It finds the design in which every protected site has two separate routes, and proves that none costs less.",
    ),
  );
  /** @type {(text: string, links: boolean) => HTMLElement} */
  const template = (text, links) => {
    const onclick = () =>
      view.attempt("The download failed", async () =>
        save(await getTemplate(links, view.signal), "twinpath-template.xlsx"),
      );
    return h("button", { className: "plain link", onclick }, text);
  };
  const templates = h(
    "p",
    "muted small templates",
    "No file yet? Fill in a workbook ",
    template("of sites", false),
    ", or ",
    template("of sites and links", true),
    ".",
  );
  const examples = h("div", "examples");
  view.show(
    "Solve",
    h(
      "div",
      "narrow start",
      h("div", "hero", pitch, h("div", "stack", dropZone, templates)),
      h("section", "stack", h("h2", {}, "Or try an example"), examples),
    ),
  );
  acceptDrops(dropZone, view.signal, open);
  await view.attempt("The examples cannot be listed", async () => {
    examples.append(...(await view.connection.insist(listExamples)).map(exampleCard));
  });
}

/** @param {import("../api/types.js").Example} example */
function exampleCard({ file, title, description }) {
  return h(
    "a",
    { className: "card example", href: `#/new?${new URLSearchParams({ example: file })}` },
    h("h3", {}, title),
    h("p", "muted", description),
    h("code", {}, file),
  );
}
