/** A plain link could not carry the API key, so files are fetched and then handed over from memory. */
import { h } from "./dom.js";

/** Milliseconds for the browser to take a download over before its blob is released. */
const BLOB_LIFETIME = 60_000;

/**
 * @param {Blob} blob
 * @param {string} name
 */
export function save(blob, name) {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name.replace(/[^\p{L}\p{N}._-]+/gu, "_") }).click();
  setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFETIME);
}

/**
 * Shows a page of the service in a new tab, or saves it if the browser opens none. The tab is opened
 * at once, since a browser allows that only during the click.
 * @param {() => Promise<Blob>} load
 * @param {string} name
 */
export async function openInTab(load, name) {
  const tab = open();
  try {
    const page = await load();
    if (tab) {
      // It is not released, so that the tab can be reloaded and saved.
      tab.location.replace(URL.createObjectURL(page));
    } else {
      save(page, name);
    }
  } catch (error) {
    tab?.close();
    throw error;
  }
}
