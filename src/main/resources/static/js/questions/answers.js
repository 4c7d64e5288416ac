/** The answers that have been pressed, as changes to the texts of options that can be undone. */
import { itemsOf, listText } from "../scenario/changes.js";

/** @typedef {Record<string, string>} Texts by the names of their options */
/** @typedef {{ label: string, options: Texts, before: Texts }} Given of a list that grows, it holds only its own items */

/** Several answers add to these lists, so each is taken back by its own items. */
const GROWING = ["accept", "unusedFields"];

/**
 * @param {import("../api/types.js").Answer} answer
 * @param {Texts} texts the options before it
 * @returns {Given}
 */
export function given({ label, options }, texts) {
  return {
    label,
    options: mapped(options, (name, text) =>
      GROWING.includes(name) ? listWithout(text, texts[name]) : text,
    ),
    before: mapped(options, (name) => texts[name] ?? ""),
  };
}

/**
 * Whether the options still say what an answer set, which typing or a later answer may have changed.
 * @param {Given} answer
 * @param {Texts} texts
 */
export function holds({ options }, texts) {
  return Object.entries(options).every(([name, text]) =>
    GROWING.includes(name) ? listWithout(text, texts[name]) === "" : text === texts[name],
  );
}

/**
 * The options to set in order to take an answer back.
 * @param {Given} answer
 * @param {Texts} texts
 */
export function undoing({ options, before }, texts) {
  return mapped(options, (name, text) =>
    GROWING.includes(name) ? listWithout(texts[name], text) : before[name],
  );
}

/** @type {(options: Texts, textOf: (name: string, text: string) => string) => Texts} */
const mapped = (options, textOf) =>
  Object.fromEntries(Object.entries(options).map(([name, text]) => [name, textOf(name, text)]));

/** @type {(list: string, others: string | undefined) => string} */
const listWithout = (list, others) => {
  const gone = itemsOf(others).map(String);
  const items = itemsOf(list).map(String);
  return listText(items.filter((item) => !gone.includes(item)));
};
