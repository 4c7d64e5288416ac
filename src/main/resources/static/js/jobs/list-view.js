/** The job list, refreshed while it is in view. */
import { pause, untilVisible } from "../api/retry.js";
import { getCapabilities, listJobs } from "../api/service.js";
import { button, linkButton, segmented } from "../ui/controls.js";
import { h, setText } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { emptyState } from "../ui/notices.js";
import { MAX_CURVES } from "./compare-view.js";
import { JobRows } from "./job-rows.js";
import { unusualOptions } from "./option-summary.js";

const REFRESH_INTERVAL = 1500;
const PAGE_SIZE = 25;

/** @type {[string, string][]} */
const STATES = [
  ["", "All"],
  ["queued", "Queued"],
  ["running", "Running"],
  ["finished", "Finished"],
  ["cancelled", "Stopped"],
  ["failed", "Failed"],
];

/** @param {import("../view.js").View} view */
export async function showJobs(view) {
  const capabilities = await view.connection.insist(getCapabilities);
  let state = view.query.get("state") ?? "";
  let page = Number(view.query.get("page") ?? 0);
  const selection = comparisonSelection();
  const rows = new JobRows("Compare", selection.checkbox, (job) =>
    unusualOptions(job, capabilities),
  );
  const empty = emptyState(
    "list",
    "No jobs here",
    "Jobs appear here as they are submitted, from this page or through the API.",
    linkButton("Solve a network", "#/", { kind: "primary" }),
  );
  const range = h("span", "muted small");
  const newer = button("Newer", () => turnTo(state, page - 1));
  const older = button("Older", () => turnTo(state, page + 1));
  const pager = h("div", "row", newer, older);
  const footer = h("div", "heading", range, pager);

  const query = () => ({ ...(state && { state }), page: String(page) });

  /**
   * @param {string} nextState
   * @param {number} nextPage
   */
  function turnTo(nextState, nextPage) {
    state = nextState;
    page = nextPage;
    history.replaceState(null, "", `#/jobs?${new URLSearchParams(query())}`);
    view.attempt("The jobs cannot be listed", refresh);
  }

  async function refresh() {
    const asked = query();
    const { jobs, total } = await view.connection.insist((signal) =>
      listJobs({ ...asked, size: String(PAGE_SIZE) }, signal),
    );
    if (JSON.stringify(asked) !== JSON.stringify(query())) {
      return;
    }
    if (jobs.length === 0 && page > 0) {
      turnTo(state, 0);
      return;
    }
    rows.show(jobs);
    empty.hidden = total > 0;
    rows.element.hidden = total === 0;
    footer.hidden = total === 0;
    pager.hidden = total <= PAGE_SIZE;
    newer.disabled = page === 0;
    older.disabled = (page + 1) * PAGE_SIZE >= total;
    const part = `${number(page * PAGE_SIZE + 1)}–${number(page * PAGE_SIZE + jobs.length)} of `;
    setText(
      range,
      `${pager.hidden ? "" : part}${count(total, "job")}. Tick two or more to compare their gap curves.`,
    );
  }

  await refresh();
  view.show(
    "Jobs",
    h(
      "div",
      "heading",
      h("h1", {}, "Jobs"),
      h(
        "div",
        "row",
        segmented("State", STATES, state, (next) => turnTo(next, 0)),
        selection.compare,
      ),
    ),
    rows.element,
    empty,
    footer,
  );
  for (;;) {
    await pause(REFRESH_INTERVAL, view.signal);
    await untilVisible(view.signal);
    await refresh();
  }
}

/** The ticks, which last across pages, and the button that compares the ticked jobs. */
function comparisonSelection() {
  /** @type {Set<string>} */
  const ticked = new Set();
  const compare = button(
    "Compare",
    () => {
      location.hash = `#/compare?jobs=${[...ticked].join(",")}`;
    },
    { symbol: "curves" },
  );
  compare.disabled = true;

  /** @param {import("../api/types.js").Job} job */
  function checkbox(job) {
    const box = h("input", {
      type: "checkbox",
      ariaLabel: `Compare ${job.instance.name}`,
      checked: ticked.has(job.id),
    });
    box.onchange = () => {
      box.setCustomValidity(
        box.checked && ticked.size === MAX_CURVES ? `A chart holds ${MAX_CURVES} jobs.` : "",
      );
      box.checked &&= box.reportValidity();
      ticked[box.checked ? "add" : "delete"](job.id);
      compare.disabled = ticked.size < 2;
    };
    return box;
  }

  return { compare, checkbox };
}
