import { Connection } from "./api/retry.js";
import { fill, h } from "./ui/dom.js";
import { errorNotice, notice } from "./ui/notices.js";

/**
 * What a view keeps in its entry of the browser's history, for Back and for a reload.
 * @typedef {object} Remembered
 * @property {Record<string, unknown>} [options]
 * @property {import("./scenario/changes.js").Change[]} [changes]
 * @property {import("./questions/answers.js").Given[]} [answers] those that set some of the options
 * @property {string} [file] the name of the file of sites that the options were set for
 * @property {string} [scenario] its name
 * @property {boolean} [warm] whether to start from the earlier design
 */

/** What the router gives a view: its place on the page, its parameters and its lifetime. */
export class View {
  #content = h("div", "stack", h("p", "muted empty", "Loading…"));
  #trouble = h("div", { role: "status" });
  #error = h("div");
  element = h("div", "stack", this.#trouble, this.#error, this.#content);

  /**
   * @param {URLSearchParams} query
   * @param {AbortSignal} signal aborted when the user leaves the view
   */
  constructor(query, signal) {
    this.query = query;
    /** @type {Remembered} as it was when the view was opened */
    this.remembered = history.state ?? {};
    this.signal = signal;
    this.connection = new Connection(signal, (trouble) => {
      fill(
        this.#trouble,
        trouble &&
          notice("warn", trouble.message, "Trying again. This page will catch up by itself."),
      );
    });
  }

  /**
   * @param {string} title for the browser's tab
   * @param {...import("./ui/dom.js").Child} content
   */
  show(title, ...content) {
    document.title = `${title} · Twinpath`;
    fill(this.#content, ...content);
  }

  /** @param {Remembered} state */
  remember(state) {
    if (!this.signal.aborted) {
      history.replaceState(state, "");
    }
  }

  /**
   * Runs something the user asked for. A failure is shown above the view, which stays.
   * @param {string} failure what to call a failure
   * @param {() => Promise<unknown>} action
   */
  async attempt(failure, action) {
    fill(this.#error);
    try {
      await action();
    } catch (error) {
      if (!this.signal.aborted) {
        fill(this.#error, errorNotice(failure, error));
        this.#error.scrollIntoView({ block: "nearest" });
      }
    }
  }
}
