import { itemsOf, listText } from "../scenario/changes.js";
import { button, dropDown, segmented } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { sentenceCase } from "../ui/format.js";
import { ROLES } from "./file-roles.js";
import { LABELS, LINK_COLUMNS, SITE_COLUMNS } from "./option-groups.js";

/** @import { FirstRows } from "../api/types.js" */

const COLUMN_OPTIONS = [...SITE_COLUMNS, ...LINK_COLUMNS];
/** The choice that has a column read by its name again. */
const BY_NAME = "byName";
/** Stands above an unread column that a question is about, so that "Other" can be picked there. */
const UNDECIDED = "undecided";

/** The first rows of each table, with a list above each column that says what it is. */
export class ColumnPicker {
  element = h("div", { className: "stack", id: "columns" });
  #chosen = "";
  /** @type {FirstRows[]} */
  #tables = [];
  /** @type {{ column: string, before: string, from: Record<string, string>, to: string } | undefined} the latest pick */
  #last;
  /** @type {unknown[]} the columns that an answer would leave unused */
  #asked = [];
  #redraw = () => {};
  #form;
  #onChange;

  /**
   * @param {import("./options-form.js").OptionsForm} form whose options it sets
   * @param {(name: string) => void} onChange
   */
  constructor(form, onChange) {
    this.#form = form;
    this.#onChange = onChange;
  }

  /** @param {import("../api/types.js").Question[]} questions */
  mark(questions) {
    const asked = questions.flatMap(({ answers }) =>
      answers.flatMap(({ options }) => itemsOf(options.unusedFields)),
    );
    if (JSON.stringify(asked) !== JSON.stringify(this.#asked)) {
      this.#asked = asked;
      this.#redraw();
    }
  }

  /** @param {import("../api/types.js").Tables} tables */
  show(tables) {
    this.#redraw = () => this.show(tables);
    const all = ROLES.flatMap(([role, title]) =>
      tables[role].map((table, at) => ({
        key: `${role}-${at}`,
        title: table.name || (role === "file" && table.holds === "links" ? "Links" : title),
        isSheet: role === "file" && table.name !== "" && tables.file.length > 1,
        table,
      })),
    );
    this.#tables = all.map(({ table }) => table);
    const body = h("div", "stack");
    /** @param {string} wanted */
    const open = (wanted) => {
      const { key, table, isSheet } = all.find((each) => each.key === wanted) ?? all[0];
      this.#chosen = key;
      fill(body, h("div", "scrolling", this.#grid(table)), isSheet && this.#sheetSwitch(table));
    };
    const focused =
      this.element.contains(document.activeElement) && document.activeElement?.ariaLabel;
    const scrolled = this.element.querySelector(".scrolling")?.scrollLeft ?? 0;
    if (all.length > 0) {
      const likeliest =
        all.find(({ table }) => /^(sites|nodes)$/i.test(table.name)) ??
        all.find(({ table }) => table.holds === "sites");
      open(this.#chosen || (likeliest ?? all[0]).key);
    }
    const tabs = segmented(
      "Table",
      all.map(({ key, title }) => [key, title]),
      this.#chosen,
      open,
    );
    fill(this.element, all.length > 1 && tabs, body);
    this.element.querySelector(".scrolling")?.scrollTo(scrolled, 0);
    [...this.element.querySelectorAll("select")]
      .find((list) => list.ariaLabel === focused)
      ?.focus({ preventScroll: true });
  }

  /** @param {FirstRows} table */
  #grid(table) {
    const { holds, columns, rows, fields } = table;
    const unused = itemsOf(this.#form.texts.unusedFields);
    const offered = [
      ...(holds === "links" ? [] : SITE_COLUMNS),
      ...(holds === "sites" ? [] : LINK_COLUMNS),
    ];
    const heads = columns.map((column) => {
      const before = Object.keys(fields).find((option) => fields[option] === column) ?? "";
      const isOpen = !before && this.#asked.includes(column) && !unused.includes(column);
      const list = dropDown([
        ...(isOpen ? [[UNDECIDED, "Choose…"]] : []),
        ["", "Other"],
        ...offered.map((option) => [option, LABELS[option]]),
        ...(before && !offered.includes(before) ? [[before, sentenceCase(before)]] : []),
        ...(unused.includes(column) ? [[BY_NAME, "As its name says"]] : []),
      ]);
      list.value = isOpen ? UNDECIDED : before;
      list.options[0].disabled = isOpen;
      list.ariaLabel = `Column ${column}`;
      list.disabled = column === "";
      list.onchange = () => this.#assign(table, column, before, list.value);
      return h(
        "th",
        `field ${before ? "read" : isOpen ? "asked" : ""}`,
        list,
        h("span", {}, column),
      );
    });
    const body = rows.map((row) => h("tr", {}, ...row.map((cell) => h("td", {}, cell))));
    return h(
      "table",
      "table first-rows",
      h("thead", {}, h("tr", {}, ...heads)),
      h("tbody", {}, ...body),
    );
  }

  /**
   * @param {FirstRows} table
   * @param {string} column
   * @param {string} shown what it is read as, or empty
   * @param {string} option what it is to be read as, or empty
   */
  #assign(table, column, shown, option) {
    /** @type {(texts: Record<string, string>) => Record<string, string>} */
    const picks = (texts) =>
      Object.fromEntries([...COLUMN_OPTIONS, "unusedFields"].map((name) => [name, texts[name]]));
    const now = picks(this.#form.texts);
    // Arrow keys pass through other choices, each of which would unseat another column.
    const goesOn = this.#last?.column === column && this.#last.to === JSON.stringify(now);
    const { from, before } = goesOn && this.#last ? this.#last : { from: now, before: shown };
    const next = { ...from, [before]: from[before] === column ? "" : from[before] };
    const unused = new Set(itemsOf(from.unusedFields).map(String));
    if (option === BY_NAME || (option && !COLUMN_OPTIONS.includes(option))) {
      unused.delete(column);
    } else if (before ? before !== option : !option) {
      // Otherwise it would be read by its name, or asked about. Its namesakes in other tables are to be read.
      unused.add(column);
      const others = this.#tables.filter(({ holds }) => holds !== table.holds);
      for (const [name, namesake] of others.flatMap(({ fields }) => Object.entries(fields))) {
        next[name] = namesake === column && name !== before ? column : next[name];
      }
    }
    this.#form.fill({ ...next, [option]: column, unusedFields: listText([...unused]) });
    this.#last = { column, before, from, to: JSON.stringify(picks(this.#form.texts)) };
    this.#onChange(COLUMN_OPTIONS.includes(option) ? option : "unusedFields");
  }

  /** @param {FirstRows} table */
  #sheetSwitch({ name }) {
    const named = itemsOf(this.#form.texts.sheet).map(String);
    const isNamed = this.#form.texts.sheet === name || named.includes(name);
    const toggle = () => {
      const others = this.#form.texts.sheet === name ? [] : named.filter((other) => other !== name);
      this.#form.fill({ sheet: listText(isNamed ? others : [...others, name]) });
      this.#onChange("sheet");
    };
    return h(
      "div",
      "row",
      button(isNamed ? "Do not insist on this sheet" : "Read this sheet", toggle),
      h(
        "span",
        "muted small",
        "Unless you choose, a sheet is read if it plainly holds the sites or the links.",
      ),
    );
  }
}
