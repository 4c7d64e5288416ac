/** The ticks in the list of jobs, which last across pages, and what can be done with them. */
import { ApiError } from "../api/http.js";
import { deleteJob } from "../api/service.js";
import { MAX_CURVES } from "../compare/compare-view.js";
import { button } from "../ui/controls.js";
import { confirmDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { count, names } from "../ui/format.js";

/** @import { Job } from "../api/types.js" */

export class Selection {
  /** @type {Map<string, Job>} */
  #ticked = new Map();
  /** @type {Job[]} */
  #onPage = [];
  /** @type {Map<string, HTMLInputElement>} */
  #boxes = new Map();
  #compare = button("Compare", () => this.#openComparison(), { symbol: "curves" });
  #delete;
  /** Ticks or clears the whole page. */
  all = h("input", {
    type: "checkbox",
    ariaLabel: "Tick all on this page",
    onchange: () => this.#tick(this.#onPage, this.all.checked),
  });

  /**
   * @param {import("../view.js").View} view
   * @param {() => Promise<void>} refresh
   */
  constructor(view, refresh) {
    const remove = () =>
      view.attempt("Not all jobs were deleted", () => this.#deleteTicked().finally(refresh));
    this.#delete = button("Delete", remove, { symbol: "trash", kind: "danger" });
    this.buttons = [this.#compare, this.#delete];
    this.#tick([], false);
  }

  /** @param {Job} job */
  checkbox(job) {
    const box = h("input", {
      type: "checkbox",
      ariaLabel: `Tick ${job.instance.name}`,
      onchange: () => this.#tick([job], box.checked),
    });
    this.#boxes.set(job.id, box);
    return box;
  }

  /** @param {Job[]} jobs those that the list now shows */
  showPage(jobs) {
    this.#onPage = jobs;
    this.#boxes = new Map([...this.#boxes].filter(([id]) => jobs.some((job) => job.id === id)));
    this.#tick([], false);
  }

  /**
   * @param {Job[]} jobs
   * @param {boolean} ticked
   */
  #tick(jobs, ticked) {
    for (const job of jobs) {
      if (ticked) {
        this.#ticked.set(job.id, job);
      } else {
        this.#ticked.delete(job.id);
      }
    }
    for (const [id, box] of this.#boxes) {
      box.checked = this.#ticked.has(id);
    }
    const { size } = this.#ticked;
    this.all.checked = size > 0 && this.#onPage.every((job) => this.#ticked.has(job.id));
    this.all.indeterminate = size > 0 && !this.all.checked;
    this.#compare.disabled = size < 2 || size > MAX_CURVES;
    this.#delete.disabled = size === 0;
  }

  /** The older job comes first, as the one that was changed. */
  #openComparison() {
    const jobs = [...this.#ticked.values()].sort(
      (a, b) => Date.parse(a.createdAt) - Date.parse(b.createdAt),
    );
    location.hash = `#/compare?jobs=${jobs.map((job) => job.id)}`;
  }

  async #deleteTicked() {
    const jobs = [...this.#ticked.values()];
    const what = count(jobs.length, "job");
    const warning = `${names(jobs.map((job) => job.instance.name))}. Their designs and logs go with them.`;
    if (await confirmDialog(`Delete ${what}?`, `Delete ${what}`, h("p", "muted", warning))) {
      for (const job of jobs) {
        await deleteJob(job.id).catch((error) => {
          if (!(error instanceof ApiError && error.status === 404)) {
            throw error;
          }
        });
        this.#tick([job], false);
      }
    }
  }
}
