/** The files that the user has chosen, held from the start page to the options page. */

/** @type {File[]} */
let held = [];

export function heldFiles() {
  return held;
}

/**
 * Opens the options page for one file, or for a table of sites and a table of links.
 * @param {FileList | File[] | null | undefined} files
 */
export function openFiles(files) {
  if (files?.length) {
    held = [...files];
    // A new address each time, so that a second file replaces the first.
    location.hash = `#/new?upload=${Date.now()}`;
  }
}

/**
 * Like openFiles, for files in no particular order: one named for links is taken as the links.
 * @param {FileList | null | undefined} files
 */
export function openUnordered(files) {
  /** @param {File} file */
  const rank = (file) => Number(/link|edge/i.test(file.name));
  openFiles([...(files ?? [])].sort((a, b) => rank(a) - rank(b)));
}

/**
 * Opens files dropped anywhere on the page.
 * @param {HTMLElement} target lights up during the drag
 * @param {AbortSignal} signal
 */
export function acceptDrops(target, signal) {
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
  on("drop", (event) => openUnordered(event.dataTransfer?.files));
}
