/** What is folded away under a job: its options, its statistics and its log. */
import { getFile, jobAddress } from "../api/service.js";
import { button, fold, table } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { duration, number, optionText, sentenceCase } from "../ui/format.js";

/** @import { Job } from "../api/types.js" */

/**
 * @param {import("../view.js").View} view
 * @param {Job} job
 */
export function detailsPanel(view, job) {
  const tables = h("div", "detail-tables");
  const text = h("pre", { className: "log", tabIndex: 0, ariaLabel: "Solver log" });
  const load = () =>
    view.attempt("The log cannot be shown", async () => {
      const log = await getFile(jobAddress(job.id, "/log"), view.signal);
      text.textContent = (await log.text()) || "Nothing has been logged.";
      text.scrollTop = text.scrollHeight;
    });
  const log = fold("Solver log", text, button("Refresh", load, { symbol: "again" }));
  log.ontoggle = () => log.open && load();
  return {
    element: h("section", "card stack", fold("Options and statistics", tables), log),
    /** @param {Job} current */
    show: (current) => fill(tables, ...tablesOf(current)),
  };
}

/**
 * @param {string} name
 * @param {unknown} value
 */
function valueText(name, value) {
  /** @type {Record<string, string>} */
  const clusters = { singletons: "each site its own", given: "as in the file" };
  const text = optionText(value);
  // A comma between digits may be part of a number.
  return (name === "clusters" && clusters[text]) || text.replace(/(?<!\d),(?! )|,(?![ \d])/g, ", ");
}

/** @param {Job} job */
function tablesOf({ options, result }) {
  const { phases = {}, incumbents = {}, separators = {} } = result?.statistics ?? {};
  /** @type {[string[], string[][]][]} */
  const tables = [
    [
      ["Option", "Value"],
      Object.entries(options)
        .filter(([, value]) => value != null)
        .map(([name, value]) => [sentenceCase(name), valueText(name, value)]),
    ],
    [
      ["Separator", "Calls", "Cuts", "Time"],
      Object.entries(separators).map(([name, work]) => [
        name,
        number(work.calls),
        number(work.cuts),
        duration(work.seconds),
      ]),
    ],
    [
      ["Search", "Count"],
      result?.statistics ? [["Subproblems (nodes)", number(result.nodes)]] : [],
    ],
    [["Phase", "Time"], Object.entries(phases).map(([name, seconds]) => [name, duration(seconds)])],
    [
      ["Found by", "Networks"],
      Object.entries(incumbents).map(([name, found]) => [name, number(found)]),
    ],
  ];
  return tables
    .filter(([, rows]) => rows.length > 0)
    .map(([headings, rows], at) => table(headings, rows, at === 0 ? 2 : 1));
}
