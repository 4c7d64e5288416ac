import { button, table } from "./controls.js";
import { fill, h } from "./dom.js";
import { number } from "./format.js";

const FIRST_ROWS = 15;
const FURTHER_ROWS = 200;

/** @typedef {{ cells: string[], pick: () => void }} Row */

/** A table that shows its first rows, and more on request. Each row's first cell is a button. */
export class LongTable {
  element = h("div", "stack");
  /** Narrows the rows. Its place on the page is the caller's choice. */
  search = h("input", {
    type: "search",
    className: "search",
    placeholder: "Find",
    ariaLabel: "Find in the table",
    oninput: () => this.#draw(),
  });
  #shown = FIRST_ROWS;
  /** @type {{ headings: string[], rows: Row[], totals: string[], firstNumber: number }} */
  #content = { headings: [], rows: [], totals: [], firstNumber: 0 };

  /**
   * @param {string[]} headings
   * @param {Row[]} rows
   * @param {string[]} totals of all rows
   */
  show(headings, rows, totals, firstNumber = headings.length - 1) {
    this.#content = { headings, rows, totals, firstNumber };
    this.#draw();
  }

  #draw() {
    const { headings, rows, totals, firstNumber } = this.#content;
    const wanted = this.search.value.trim().toLowerCase();
    const found = rows.filter(({ cells }) =>
      cells.some((cell) => cell.toLowerCase().includes(wanted)),
    );
    const visible = found
      .slice(0, this.#shown)
      .map(({ cells: [first, ...rest], pick }) => [
        h("button", { type: "button", className: "plain", onclick: pick }, first),
        ...rest,
      ]);
    const grid = table(headings, wanted ? visible : [...visible, totals], firstNumber);
    grid.classList.toggle("with-totals", !wanted);
    const more = () => {
      this.#shown += FURTHER_ROWS;
      this.#draw();
    };
    const hidden = found.length - visible.length;
    fill(
      this.element,
      h("div", "scrolling", grid),
      found.length === 0 && wanted && h("p", "muted small", "No row has that."),
      hidden > 0 &&
        h(
          "div",
          "row",
          button("Show more", more),
          h("span", "muted small", `${number(hidden)} not shown`),
        ),
    );
  }
}
