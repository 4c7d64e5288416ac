/** Several jobs' gaps over time in one chart. */
import { StepChart } from "../chart/step-chart.js";
import { keyed, segmented } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { duration, gap, percent } from "../ui/format.js";

/** @import { CurvePoint } from "../job/curve.js" */

/** A logarithmic axis has no 0, so smaller gaps are drawn on its floor. */
const LOG_FLOOR = 0.0001;

/**
 * @param {string[]} tokens
 * @param {AbortSignal} signal
 */
export function gapChart(tokens, signal) {
  let { seconds, gaps } = align([]);
  let logarithmic = false;
  const readout = h("div", "row readout muted small");
  /** @param {number | null} index */
  const showReadout = (index) =>
    index === null
      ? fill(
          readout,
          "The gap is the most that a better design could still save. A curve starts with its job's first design and bound.",
        )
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
  chart.element.ariaLabel = "Each job's gap over time. The table of jobs gives the final values.";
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
