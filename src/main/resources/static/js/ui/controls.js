/** The controls and small displays that several views share. */
import { h, uniqueId } from "./dom.js";
import { icon } from "./icons.js";

/** @import { Child } from "./dom.js" */
/** @import { IconName } from "./icons.js" */

/**
 * @param {string} text
 * @param {() => unknown} onclick
 * @param {{ symbol?: IconName, kind?: "primary" | "danger" }} [look]
 */
export function button(text, onclick, { symbol, kind } = {}) {
  const className = `button ${kind ?? ""}`;
  return h("button", { type: "button", className, onclick }, symbol && icon(symbol), text);
}

/**
 * @param {IconName} symbol
 * @param {string} title
 * @param {() => unknown} onclick
 */
export function iconButton(symbol, title, onclick) {
  const className = "button quiet";
  return h("button", { type: "button", className, title, ariaLabel: title, onclick }, icon(symbol));
}

/**
 * @param {string} label
 * @param {HTMLInputElement | HTMLSelectElement} control
 * @param {string} [hint]
 */
export function field(label, control, hint) {
  control.id = uniqueId();
  const help = hint ? h("small", { id: uniqueId() }, hint) : null;
  if (help) {
    control.setAttribute("aria-describedby", help.id);
  }
  return h("div", "field", h("label", { htmlFor: control.id }, label), control, help);
}

/**
 * Radio buttons that look like one switch.
 * @param {string} legend
 * @param {[value: string, text: string][]} choices
 * @param {string} chosen
 * @param {(value: string) => void} onChoose
 */
export function segmented(legend, choices, chosen, onChoose) {
  const name = uniqueId();
  const labels = choices.map(([value, text]) => {
    const radio = h("input", {
      type: "radio",
      className: "unseen",
      name,
      value,
      checked: value === chosen,
      onchange: () => onChoose(value),
    });
    return h("label", {}, radio, text);
  });
  return h("fieldset", { className: "segmented", ariaLabel: legend }, ...labels);
}

/**
 * @param {string} title
 * @param {...Child} children
 */
export function fold(title, ...children) {
  return h("details", "fold", h("summary", {}, title), ...children);
}

/**
 * Named values side by side.
 * @param {[name: Child, value: Child][]} pairs
 * @param {string} [className]
 */
export function figures(pairs, className = "") {
  const items = pairs.map(([name, value]) => h("div", {}, h("dt", {}, name), h("dd", {}, value)));
  return h("dl", `figures ${className}`, ...items);
}

/**
 * A caption behind a short line in one of the theme's colours.
 * @param {string} token
 * @param {...Child} children
 */
export function keyed(token, ...children) {
  const swatch = h("span", "swatch");
  swatch.style.background = `var(--${token})`;
  return h("span", {}, swatch, ...children);
}

/**
 * A table whose columns hold numbers from `firstNumber` on.
 * @param {string[]} headings
 * @param {Child[][]} rows
 */
export function table(headings, rows, firstNumber = 1) {
  /** @type {(tag: "th" | "td", cells: Child[]) => HTMLElement} */
  const row = (tag, cells) =>
    h("tr", {}, ...cells.map((cell, at) => h(tag, at >= firstNumber ? "number" : "", cell)));
  return h(
    "table",
    "table",
    h("thead", {}, row("th", headings)),
    h("tbody", {}, ...rows.map((cells) => row("td", cells))),
  );
}

/**
 * A link that looks like a button.
 * @param {string} text
 * @param {string} href
 * @param {{ symbol?: IconName, kind?: "primary" }} [look]
 */
export function linkButton(text, href, { symbol, kind } = {}) {
  return h("a", { href, className: `button ${kind ?? ""}` }, symbol && icon(symbol), text);
}

/** @param {string[][]} choices each a value and its text */
export function dropDown(choices) {
  return h("select", {}, ...choices.map(([value, text]) => h("option", { value }, text)));
}
