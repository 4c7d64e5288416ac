/** Messages: notices within a view, and the panel that stands in for a view with nothing to show. */
import { h } from "./dom.js";
import { icon } from "./icons.js";

/** @import { Child } from "./dom.js" */

/** @typedef {"accent" | "good" | "warn" | "bad" | "muted"} Tone */

/** @type {Record<Tone, import("./icons.js").IconName>} */
const SYMBOLS = { accent: "info", muted: "info", good: "check", warn: "alert", bad: "alert" };

/**
 * @param {Tone} tone
 * @param {string} title
 * @param {...string} lines
 */
export function notice(tone, title, ...lines) {
  const text = h("div", {}, h("strong", {}, title), ...lines.map((line) => h("p", {}, line)));
  return h("div", `notice tone-${tone}`, icon(SYMBOLS[tone]), text);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * @param {string} title what did not work
 * @param {unknown} error why, in the service's words if it gave any
 */
export function errorNotice(title, error) {
  const element = notice("bad", title, messageOf(error));
  element.role = "alert";
  return element;
}

/** @param {import("../api/types.js").Note[]} notes none of which can change a design or its cost */
export function notesNotice(notes) {
  const title = notes.length === 1 ? "Note" : `${notes.length} notes`;
  return notes.length > 0 && notice("muted", title, ...notes.map(({ message }) => message));
}

/**
 * @param {import("./icons.js").IconName} symbol
 * @param {string} title
 * @param {string} text
 * @param {...Child} actions
 */
export function emptyState(symbol, title, text, ...actions) {
  return h(
    "div",
    "card empty",
    icon(symbol),
    h("h2", {}, title),
    h("p", "muted", text),
    h("div", "row", ...actions),
  );
}
