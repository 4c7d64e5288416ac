import { badge } from "../job/status.js";
import { fill, h, setText } from "../ui/dom.js";
import { duration, gap, moment, number } from "../ui/format.js";

/** @import { Job } from "../api/types.js" */

/** @type {{ title: string, className: string, text: (job: Job) => string }[]} */
const COLUMNS = [
  { title: "Sites", className: "number optional", text: (job) => number(job.instance.sites) },
  { title: "Cost", className: "number", text: (job) => number(job.result?.cost) },
  { title: "Gap", className: "number optional", text: (job) => gap(job.result?.gap) },
  { title: "Time", className: "number optional", text: (job) => duration(job.result?.seconds) },
  { title: "Submitted", className: "number optional muted", text: (job) => moment(job.createdAt) },
];

/** A table of jobs that is updated in place, so that a refresh moves neither focus nor selection. */
export class JobRows {
  #body = h("tbody");
  /** @type {Map<string, { element: HTMLElement, update: (job: Job) => void }>} */
  #rows = new Map();
  #marker;
  #caption;

  /**
   * @param {HTMLElement} markerTitle above the first column
   * @param {(job: Job) => HTMLElement} marker the first cell
   * @param {(job: Job) => string} caption the line under the name
   */
  constructor(markerTitle, marker, caption) {
    this.#marker = marker;
    this.#caption = caption;
    const headings = h(
      "tr",
      {},
      h("th", "marker", markerTitle),
      h("th", {}, "Name"),
      h("th", {}, "State"),
      ...COLUMNS.map(({ title, className }) => h("th", className, title)),
    );
    this.element = h(
      "div",
      "card flush",
      h("table", "table jobs", h("thead", {}, headings), this.#body),
    );
  }

  /** @param {Job[]} jobs */
  show(jobs) {
    for (const [id, row] of this.#rows) {
      if (!jobs.some((job) => job.id === id)) {
        row.element.remove();
        this.#rows.delete(id);
      }
    }
    jobs.forEach((job, at) => {
      const row = this.#rows.get(job.id) ?? this.#newRow(job);
      this.#rows.set(job.id, row);
      row.update(job);
      if (this.#body.children[at] !== row.element) {
        this.#body.insertBefore(row.element, this.#body.children[at] ?? null);
      }
    });
  }

  /** @param {Job} first */
  #newRow(first) {
    const name = h(
      "td",
      "name",
      h("a", { href: `#/jobs/${first.id}` }, first.instance.name),
      h("p", "muted small", this.#caption(first)),
    );
    const state = h("td");
    const cells = COLUMNS.map(({ className }) => h("td", className));
    return {
      element: h("tr", {}, h("td", "marker", this.#marker(first)), name, state, ...cells),
      /** @param {Job} job */
      update(job) {
        const current = badge(job);
        if (state.textContent !== current.textContent) {
          fill(state, current);
        }
        COLUMNS.forEach((column, at) => {
          setText(cells[at], column.text(job));
        });
      },
    };
  }
}
