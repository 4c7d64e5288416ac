import { StepChart } from "../chart/step-chart.js";
import { figures, keyed } from "../ui/controls.js";
import { fill, h, setText } from "../ui/dom.js";
import { count, duration, gap, number } from "../ui/format.js";
import { curveOf } from "./curve.js";
import { hasEnded } from "./status.js";

/** @import { Job, ProgressPoint } from "../api/types.js" */

const PHASES = { heuristic: "Search", root: "Root bound", tree: "Branch and cut" };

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
  #work = "";
  /** @type {number | null} the point under the pointer */
  #pointed = null;

  /** @param {AbortSignal} signal */
  constructor(signal) {
    this.#chart = new StepChart(
      {
        tokens: ["accent", "good"],
        height: 180,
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
          [keyed("accent", "Cost"), this.#cost],
          [keyed("good", "Lower bound"), this.#bound],
          ["Gap", this.#gap],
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
    const nodes = hasEnded(job) ? job.result?.nodes : latest?.nodes;
    this.#curve = curve;
    this.#work = latest ? ` · ${count(nodes ?? 0, "node")} · ${count(latest.cuts, "cut")}` : "";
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
    this.#chart.element.hidden = !curve.some((point) => point.cost !== null || point.lowerBound);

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
    setText(this.#clock, this.#pointed === null ? time + this.#work : `at ${time}`);
  }
}
