import { button } from "./controls.js";
import { h } from "./dom.js";

/**
 * Shows a modal form.
 * @param {string} title
 * @param {string} action the text of the button that confirms
 * @param {...import("./dom.js").Child} content
 * @returns {Promise<boolean>} whether it was confirmed
 */
export function confirmDialog(title, action, ...content) {
  const dialog = h("dialog", { className: "card dialog", ariaLabel: title });
  const buttons = h(
    "div",
    "row",
    button("Cancel", () => dialog.close()),
    h("button", { className: "button primary", value: "yes" }, action),
  );
  const form = h(
    "form",
    { method: "dialog", className: "stack" },
    h("h2", {}, title),
    ...content,
    buttons,
  );
  dialog.append(form);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}
