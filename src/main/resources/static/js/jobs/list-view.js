/** The job list, refreshed while it is in view. */
import { pause, untilVisible } from "../api/retry.js";
import { getCapabilities, listJobs } from "../api/service.js";
import { button, linkButton, segmented } from "../ui/controls.js";
import { h, setText } from "../ui/dom.js";
import { count, number } from "../ui/format.js";
import { emptyState } from "../ui/notices.js";
import { JobRows } from "./job-rows.js";
import { unusualOptions } from "./option-summary.js";
import { Selection } from "./selection.js";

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
  const search = h("input", {
    type: "search",
    name: "search",
    className: "search",
    placeholder: "Search by name",
    ariaLabel: "Search by name",
    maxLength: 200,
    value: view.query.get("search") ?? "",
    oninput: () => turnTo(state, 0),
  });
  const selection = new Selection(view, refresh);
  const rows = new JobRows(
    selection.all,
    (job) => selection.checkbox(job),
    (job) => unusualOptions(job, capabilities),
  );
  const empty = emptyState(
    "list",
    "No jobs here",
    "Jobs appear here as they are submitted, from this page or through the API.",
    linkButton("Solve a network", "#/", { kind: "primary" }),
  );
  const unmatched = emptyState(
    "list",
    "No job has that name",
    "Try fewer words, or another state.",
  );
  const range = h("span", "muted small");
  const newer = button("Newer", () => turnTo(state, page - 1));
  const older = button("Older", () => turnTo(state, page + 1));
  const pager = h("div", "row", newer, older);
  const footer = h("div", "heading", range, pager);

  const query = () => ({
    ...(state && { state }),
    ...(search.value && { search: search.value }),
    page: String(page),
  });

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
    selection.showPage(jobs);
    empty.hidden = total > 0 || search.value !== "";
    unmatched.hidden = total > 0 || search.value === "";
    rows.element.hidden = total === 0;
    footer.hidden = total === 0;
    pager.hidden = total <= PAGE_SIZE;
    newer.disabled = page === 0;
    older.disabled = (page + 1) * PAGE_SIZE >= total;
    const part = `${number(page * PAGE_SIZE + 1)}–${number(page * PAGE_SIZE + jobs.length)} of `;
    setText(
      range,
      `${pager.hidden ? "" : part}${count(total, "job")}. Tick two to compare their designs, or up to eight for their progress.`,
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
        search,
        segmented("State", STATES, state, (next) => turnTo(next, 0)),
        ...selection.buttons,
      ),
    ),
    rows.element,
    empty,
    unmatched,
    footer,
  );
  for (;;) {
    await pause(REFRESH_INTERVAL, view.signal);
    await untilVisible(view.signal);
    await refresh();
  }
}
