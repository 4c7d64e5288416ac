/** The files that the user has chosen, held for as long as the page is open. */
import { ApiError } from "../api/http.js";
import { h } from "../ui/dom.js";

/** @import { Choice, Chosen, Parts } from "./file-roles.js" */

/** @typedef {{ state: import("../view.js").Remembered, parts: Parts }} Carried the options so far, and the files that they were set for */
/** @typedef {{ choice: Choice, carried?: Carried }} Upload */

/** Back leads to this many earlier choices of files. */
const KEPT = 10;

/** @type {Map<string, Upload>} */
const held = new Map();

/** @param {string | null} id */
export function heldUpload(id) {
  return held.get(id ?? "");
}

/**
 * Opens the options page.
 * @param {Choice} choice
 * @param {Carried} [carried]
 */
export function openFiles(choice, carried) {
  const id = String(Date.now());
  held.set(id, { choice, carried });
  for (const old of [...held.keys()].slice(0, -KEPT)) {
    held.delete(old);
  }
  location.hash = `#/new?upload=${id}`;
}

/**
 * What is sent of a file: a copy, so that what is solved is what was shown even if the file is
 * saved again. A Shapefile has several pieces.
 * @param {Chosen} chosen
 */
export async function contentOf(chosen) {
  const { name, pieces } = chosen;
  try {
    chosen.content ??= await Promise.all(
      pieces.map(async (piece) => new File([await piece.arrayBuffer()], piece.name)),
    );
  } catch {
    throw new ApiError(400, `${name} cannot be opened. If it is a folder, choose the files in it.`);
  }
  return chosen.content;
}

/**
 * An unseen input, for a label that opens it.
 * @param {(files: File[]) => void} onChoose
 */
export function fileChooser(onChoose) {
  const input = h("input", { type: "file", multiple: true, className: "unseen" });
  input.onchange = () => input.files?.length && onChoose([...input.files]);
  return input;
}

/**
 * Takes files that are dropped anywhere on the page.
 * @param {HTMLElement} target lights up during the drag
 * @param {AbortSignal} signal
 * @param {(files: File[]) => void} onDrop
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
  on("drop", ({ dataTransfer }) => dataTransfer?.files.length && onDrop([...dataTransfer.files]));
}
