/** The API key: where it is kept, and the dialog that asks for it. It travels only in a header. */
import { field } from "../ui/controls.js";
import { confirmDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { stored } from "../ui/storage.js";

const forTab = stored("sessionStorage", "key");
const forDevice = stored("localStorage", "key");

/** @type {Promise<boolean> | null} */
let asking = null;

export function apiKey() {
  return forTab.get() || forDevice.get();
}

/**
 * Asks for a key. Requests that are refused together share one dialog.
 * @param {string} reason
 * @returns {Promise<boolean>} whether the user gave one, or cleared it
 */
export function askForKey(reason) {
  asking ??= showDialog(reason).finally(() => {
    asking = null;
  });
  return asking;
}

/** @param {string} reason */
async function showDialog(reason) {
  const key = h("input", {
    type: "password",
    name: "key",
    value: apiKey(),
    autocomplete: "off",
    pattern: "[ -~]*",
    title: "Printable ASCII characters",
  });
  const remember = h("input", { type: "checkbox", checked: forDevice.get() !== "" });
  const confirmed = await confirmDialog(
    "API key",
    "Save",
    h("p", "muted", reason),
    field("Key", key, "Kept until this tab closes. Save an empty key to sign out."),
    h("label", "row", remember, "Remember on this device"),
  );
  if (confirmed) {
    forTab.set(key.value.trim());
    forDevice.set(remember.checked ? key.value.trim() : "");
  }
  return confirmed;
}
