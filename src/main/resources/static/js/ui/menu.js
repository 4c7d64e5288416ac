import { button } from "./controls.js";
import { h } from "./dom.js";

/**
 * A button that discloses further buttons. Escape, a choice or leaving it closes it.
 * @param {string} text
 * @param {import("./icons.js").IconName} symbol
 * @param {HTMLButtonElement[]} items
 * @param {AbortSignal} signal
 */
export function menu(text, symbol, items, signal) {
  const list = h("div", "menu-items", ...items);
  const opener = button(text, () => setOpen(opener.ariaExpanded === "false"), { symbol });
  const element = h("div", "menu", opener, list);

  /** @param {boolean} open */
  function setOpen(open) {
    list.hidden = !open;
    opener.ariaExpanded = String(open);
  }

  function dismiss() {
    setOpen(false);
    opener.focus();
  }

  /** @param {Event} event */
  function closeIfOutside(event) {
    if (!event.composedPath().includes(element)) {
      setOpen(false);
    }
  }

  setOpen(false);
  list.onclick = dismiss;
  element.onkeydown = (event) => {
    if (event.key === "Escape") {
      dismiss();
    }
  };
  document.addEventListener("pointerdown", closeIfOutside, { signal });
  document.addEventListener("keyup", closeIfOutside, { signal });
  return element;
}
