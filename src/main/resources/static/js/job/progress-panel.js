import { StepChart } from "../chart/step-chart.js";
import { figures, keyed } from "../ui/controls.js";
import { fill, h, setText } from "../ui/dom.js";
import { count, duration, gap, number } from "../ui/format.js";
import { curveOf } from "./curve.js";
import { hasEnded } from "./status.js";

/** @import { Job, ProgressPoint } from "../api/types.js" */

const PHASES = {
  heuristic: "Finding a design",
  root: "Bounding the cost",
  tree: "Closing the gap",
};

/** The cost and the bound closing in on each other, with the gap and the phase. */
export class ProgressPanel {
  #cost = h("span", { id: "cost" });
  #bound = h("span", { id: "bound" });
  #gap = h("span", { id: "gap" });
  #clock = h("span", "muted small");
  #phases = h("ol", { className: "phases", ariaLabel: "Phase" });
  #chart;
  /** @type {import("./curve.js").CurvePoint[]} */
  #curve = [];
  /** @type {number | null} the point under the pointer */
  #pointed = null;

  /**
   * @param {AbortSignal} signal
   * @param {string} currency
   */
  constructor(signal, currency) {
    this.#chart = new StepChart(
      {
        tokens: ["accent", "good"],
        height: 130,
        band: true,
        formatValue: number,
        onCursor: (index) => {
          this.#pointed = index;
          this.#showFigures();
        },
      },
      signal,
    );
    this.element = h(
      "section",
      "card stack",
      h("div", "heading", h("h2", {}, "Progress"), this.#clock),
      figures(
        [
          [keyed("accent", currency ? `Cost, ${currency}` : "Cost"), this.#cost],
          [keyed("good", "None costs less than"), this.#bound],
          [
            h("span", { title: "The most that a better design could still save" }, "Gap"),
            this.#gap,
          ],
        ],
        "large",
      ),
      this.#chart.element,
      this.#phases,
    );
  }

  /**
   * @param {Job} job
   * @param {ProgressPoint[]} points
   */
  show(job, points) {
    const curve = curveOf(job, points);
    const latest = points.at(-1);
    this.#curve = curve;
    this.#showFigures();

    // The trivial bound of 0 would squeeze the part of the chart that matters into one line.
    const bounds = curve.map(({ lowerBound, cost }) =>
      lowerBound === 0 && cost !== 0 ? null : lowerBound,
    );
    this.#chart.show([
      curve.map((point) => point.seconds),
      curve.map((point) => point.cost),
      bounds,
    ]);
    this.#chart.element.ariaLabel = `Cost and lower bound over time, ${count(curve.length, "point")}`;
    // A solve that was over in a moment has no course to show.
    const instant = hasEnded(job) && (job.result?.seconds ?? 0) < 2;
    this.#chart.element.hidden =
      instant || !curve.some((point) => point.cost !== null || point.lowerBound);
    this.#phases.hidden = instant;

    const reached = Object.keys(PHASES).indexOf(latest?.phase ?? "");
    fill(
      this.#phases,
      ...Object.values(PHASES).map((name, at) =>
        h(
          "li",
          {
            className: at <= reached ? "reached" : "",
            ariaCurrent: at === reached && !hasEnded(job) ? "step" : null,
          },
          name,
        ),
      ),
    );
  }

  #showFigures() {
    const point = this.#curve.at(this.#pointed ?? -1);
    setText(this.#cost, number(point?.cost));
    setText(this.#bound, number(point?.lowerBound));
    setText(this.#gap, gap(point?.gap));
    const time = point ? duration(point.seconds) : "";
    setText(this.#clock, this.#pointed === null ? time : `at ${time}`);
  }
}
