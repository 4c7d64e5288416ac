/** The files that the user has chosen, held for as long as the page is open. */
import { zip } from "./zip.js";

/** @typedef {"file" | "links" | "streets"} Role by its name in a request */
/** @typedef {Partial<Record<Role, File>>} Parts */
/** @typedef {{ parts: Parts, surplus: string[], carried: import("../view.js").Remembered }} Upload */

/** @type {[Role, string][]} */
export const ROLES = [
  ["file", "Sites"],
  ["links", "Links"],
  ["streets", "Streets"],
];

/** @type {Partial<Record<Role, RegExp>>} the words of a file's name that tell its role */
const HINTS = { links: /^(link|edge|span)s?$/, streets: /^((street|road|duct)s?|osm|graphml)$/ };

/** Back leads to this many earlier choices of files. */
const KEPT = 10;
const SHAPEFILE_PART = /^(.*)\.(shp|shx|dbf|prj|cpg|sb[nx]|qix|qmd|shp\.xml)$/i;

/** @type {Map<string, Upload>} */
const held = new Map();

/** @param {string | null} id */
export function heldUpload(id) {
  return held.get(id ?? "");
}

/**
 * Opens the options page.
 * @param {Parts} parts
 * @param {Upload["carried"]} [carried] the options so far
 * @param {string[]} [surplus] the names of files that found no role
 */
export function openFiles(parts, carried = {}, surplus = []) {
  const id = String(Date.now());
  held.set(id, { parts, surplus, carried });
  for (const old of [...held.keys()].slice(0, -KEPT)) {
    held.delete(old);
  }
  location.hash = `#/new?upload=${id}`;
}

/**
 * Like openFiles, for files in no particular order. Their names tell links and streets from sites.
 * @param {FileList | null | undefined} chosen
 * @param {Parts} [before] files that stay unless a new one takes their role
 * @param {Upload["carried"]} [carried]
 */
export async function openUnordered(chosen, before = {}, carried = {}) {
  /** @type {(file: File) => Role} */
  const roleOf = ({ name }) => {
    const words = name
      .replace(/[a-z](?=[A-Z])/g, "$& ")
      .toLowerCase()
      .split(/[^a-z]+/);
    const same = ROLES.find(([role]) => before[role]?.name === name);
    const hinted = ROLES.findLast(([role]) => words.some((word) => HINTS[role]?.test(word)));
    return (same ?? hinted)?.[0] ?? "file";
  };
  /** @param {File} file */
  const rank = (file) =>
    2 * ["file", "links", "streets"].indexOf(roleOf(file)) +
    Number(!/\.(xlsx|csv)$/i.test(file.name));
  const files = (await withShapefilesZipped(chosen)).sort((a, b) => rank(a) - rank(b));
  /** @type {Parts} */
  const parts = {};
  const surplus = [];
  for (const file of files) {
    /** @type {Role[]} */
    const roles = before.file || parts.file ? [roleOf(file), "links", "streets"] : ["file"];
    const role = roles.find((each) => !parts[each]);
    if (role) {
      parts[role] = file;
    } else {
      surplus.push(file.name);
    }
  }
  if (files.length > 0) {
    openFiles({ ...before, ...parts }, carried, surplus);
  }
}

/**
 * The files, with the parts of each Shapefile as one.
 * @param {FileList | null | undefined} chosen
 */
export function withShapefilesZipped(chosen) {
  const files = [...(chosen ?? [])];
  /** @param {File} file */
  const stemOf = (file) => SHAPEFILE_PART.exec(file.name)?.[1];
  const stems = files.filter(({ name }) => /\.shp$/i.test(name)).map(stemOf);
  return Promise.all([
    ...files.filter((file) => !stems.includes(stemOf(file))),
    ...stems.map((stem) =>
      zip(
        files.filter((file) => stemOf(file) === stem),
        `${stem}.zip`,
      ),
    ),
  ]);
}

/**
 * Takes files that are dropped anywhere on the page.
 * @param {HTMLElement} target lights up during the drag
 * @param {AbortSignal} signal
 * @param {(files: FileList | undefined) => void} onDrop
 */
export function acceptDrops(target, signal, onDrop) {
  /** @type {(type: "dragover" | "dragleave" | "drop", then?: (event: DragEvent) => void) => void} */
  const on = (type, then) =>
    document.addEventListener(
      type,
      (event) => {
        if (event.dataTransfer?.types.includes("Files")) {
          event.preventDefault();
          target.classList.toggle("dragging", type === "dragover");
          then?.(event);
        }
      },
      { signal },
    );
  on("dragover");
  on("dragleave");
  on("drop", (event) => onDrop(event.dataTransfer?.files));
}
