/** Several jobs' gaps over time in one chart. */
import { pause, untilVisible } from "../api/retry.js";
import { getJob, getProgress } from "../api/service.js";
import { StepChart } from "../chart/step-chart.js";
import { curveOf } from "../job/curve.js";
import { hasEnded } from "../job/status.js";
import { keyed, linkButton, segmented } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { duration, gap, percent } from "../ui/format.js";
import { emptyState } from "../ui/notices.js";
import { JobRows } from "./job-rows.js";
import { distinguishingOptions } from "./option-summary.js";

/** @import { CurvePoint } from "../job/curve.js" */

/** The theme has this many colours for curves. */
export const MAX_CURVES = 8;
const REFRESH_INTERVAL = 1000;
/** A logarithmic axis has no 0, so smaller gaps are drawn on its floor. */
const LOG_FLOOR = 0.0001;

/** @param {import("../view.js").View} view */
export async function showComparison(view) {
  const ids = [...new Set(view.query.get("jobs")?.split(","))].filter(Boolean).slice(0, MAX_CURVES);
  if (ids.length === 0) {
    view.show(
      "Compare",
      emptyState(
        "curves",
        "Nothing to compare",
        "Tick two or more jobs in the list.",
        linkButton("All jobs", "#/jobs"),
      ),
    );
    return;
  }
  /** @param {string} id */
  const load = (id) =>
    view.connection.insist(async (signal) => {
      const job = await getJob(id, signal);
      return { job, curve: curveOf(job, (await getProgress(id, signal)).points) };
    });
  let runs = await Promise.all(ids.map(load));
  const tokens = ids.map((_, at) => `series-${at + 1}`);
  const chart = gapChart(tokens, view.signal);
  const jobs = () => runs.map((run) => run.job);
  const rows = new JobRows(
    "Colour",
    (job) => keyed(tokens[ids.indexOf(job.id)]),
    (job) => distinguishingOptions(job, jobs()),
  );
  view.show(
    "Compare",
    h("div", "heading", h("h1", {}, "Compare jobs"), linkButton("All jobs", "#/jobs")),
    chart.element,
    rows.element,
  );
  for (;;) {
    chart.show(runs.map((run) => run.curve));
    rows.show(jobs());
    if (jobs().every(hasEnded)) {
      return;
    }
    await pause(REFRESH_INTERVAL, view.signal);
    await untilVisible(view.signal);
    runs = await Promise.all(runs.map((run) => (hasEnded(run.job) ? run : load(run.job.id))));
  }
}

/**
 * @param {string[]} tokens
 * @param {AbortSignal} signal
 */
function gapChart(tokens, signal) {
  let { seconds, gaps } = align([]);
  let logarithmic = false;
  const readout = h("div", "row readout muted small");
  /** @param {number | null} index */
  const showReadout = (index) =>
    index === null
      ? fill(readout, "Gap = (cost − lower bound) / cost. A curve starts once its job has both.")
      : fill(
          readout,
          `At ${duration(seconds[index])}`,
          ...gaps.map((values, at) => keyed(tokens[at], gap(values[index]))),
        );
  const chart = new StepChart(
    {
      tokens,
      height: 380,
      formatValue: percent,
      range: (_plot, _min, max) =>
        logarithmic ? [LOG_FLOOR, 1] : [0, Math.min(1.05 * max, 1) || 0.01],
      onCursor: showReadout,
    },
    signal,
  );
  chart.element.ariaLabel = "Each job's gap over time. The table below gives the final values.";
  const plot = () =>
    chart.show([
      seconds,
      ...gaps.map((values) =>
        values.map((value) => (logarithmic && value !== null ? Math.max(value, LOG_FLOOR) : value)),
      ),
    ]);
  const scales = segmented(
    "Scale",
    [
      ["linear", "Linear"],
      ["log", "Logarithmic"],
    ],
    "linear",
    (scale) => {
      logarithmic = scale === "log";
      plot();
      chart.restyle({ logarithmic });
    },
  );
  showReadout(null);
  return {
    element: h(
      "section",
      "card stack",
      h("div", "heading", h("h2", {}, "Gap over time"), scales),
      chart.element,
      readout,
    ),
    /** @param {CurvePoint[][]} curves */
    show(curves) {
      ({ seconds, gaps } = align(curves));
      plot();
    },
  };
}

/**
 * Every curve's gap at every time that any of them has, and null outside its own span.
 * @param {CurvePoint[][]} curves
 */
function align(curves) {
  const seconds = [...new Set(curves.flat().map((point) => point.seconds))].sort((a, b) => a - b);
  const gaps = curves.map((curve) => {
    let next = 0;
    return seconds.map((time) => {
      if (next === curve.length) {
        return null;
      }
      next += Number(curve[next].seconds === time);
      return curve[next - 1]?.gap ?? null;
    });
  });
  return { seconds, gaps };
}
