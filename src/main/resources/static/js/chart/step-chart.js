import uPlot from "../../webjars/uplot/dist/uPlot.esm.js";
import { h } from "../ui/dom.js";
import { colour, font, onThemeChange } from "../ui/theme.js";

/**
 * @typedef {object} ChartStyle
 * @property {string[]} tokens each curve's colour in the theme
 * @property {number} height
 * @property {(value: number) => string} formatValue
 * @property {boolean} [band] shades the space between the first two curves
 * @property {boolean} [logarithmic] of the values
 * @property {uPlot.Range.Function} [range] of the values
 * @property {(index: number | null) => void} onCursor the point under the pointer
 */

const TICK = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
/** A little more than the width of a digit in the axis font. */
const DIGIT_WIDTH = 7;

/** Curves over seconds that keep their value from one point to the next. */
export class StepChart {
  element = h("div", { className: "chart", role: "img" });
  #style;
  /** @type {uPlot.AlignedData} */
  #data;
  #plot;
  #width = 300;

  /**
   * @param {ChartStyle} style
   * @param {AbortSignal} signal
   */
  constructor(style, signal) {
    this.#style = style;
    this.#data = [[], ...style.tokens.map(() => [])];
    this.#plot = this.#build();
    const observer = new ResizeObserver(() => {
      this.#width = this.element.clientWidth || this.#width;
      this.#plot.setSize(this.#size());
    });
    observer.observe(this.element);
    onThemeChange(() => this.restyle({}), signal);
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.#plot.destroy();
    });
  }

  /** @param {uPlot.AlignedData} data the seconds, then each curve's values */
  show(data) {
    this.#data = data;
    this.#plot.setData(data);
  }

  /** @param {Partial<ChartStyle>} changes */
  restyle(changes) {
    this.#style = { ...this.#style, ...changes };
    this.#plot.destroy();
    this.#plot = this.#build();
  }

  #size() {
    return { width: this.#width, height: this.#style.height };
  }

  #build() {
    const { tokens, formatValue, band, logarithmic, range, onCursor } = this.#style;
    const axis = {
      stroke: colour("muted"),
      font: font("11px"),
      ticks: { show: false },
      grid: { stroke: colour("line"), width: 1 },
    };
    /** @type {uPlot.Options} */
    const options = {
      ...this.#size(),
      padding: [10, 16, 0, 0],
      legend: { show: false },
      cursor: { y: false, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: (_, _min, max) => [0, max || 1] },
        y: { distr: logarithmic ? 3 : 1, range },
      },
      axes: [
        {
          ...axis,
          size: 28,
          space: 64,
          grid: { show: false },
          values: (_, ticks) => ticks.map((tick) => `${TICK.format(tick)} s`),
        },
        {
          ...axis,
          space: 36,
          ...(logarithmic && { splits: (_plot, _axis, min, max) => powersOfTen(min, max) }),
          values: (_, ticks) => ticks.map((tick) => (tick == null ? "" : formatValue(tick))),
          size: (_, texts) =>
            12 + DIGIT_WIDTH * Math.max(3, ...(texts ?? []).map((text) => text.length)),
        },
      ],
      series: [
        {},
        ...tokens.map((token) => ({
          stroke: colour(token),
          width: 2,
          paths: uPlot.paths.stepped?.({ align: 1 }),
          points: { show: isLonePoint, size: 7, fill: colour(token) },
        })),
      ],
      bands: band
        ? [{ series: [1, 2], fill: `color-mix(in srgb, ${colour(tokens[0])} 12%, transparent)` }]
        : [],
      hooks: { setCursor: [(plot) => onCursor(plot.cursor.idx ?? null)] },
    };
    return new uPlot(options, this.#data, this.element);
  }
}

/**
 * A curve of one point has no line, so it needs a dot.
 * @param {uPlot} plot
 * @param {number} series
 */
function isLonePoint(plot, series) {
  return [...plot.data[series]].filter((value) => value != null).length === 1;
}

/**
 * @param {number} min
 * @param {number} max
 */
function powersOfTen(min, max) {
  const first = Math.round(Math.log10(min));
  return Array.from(
    { length: Math.round(Math.log10(max)) - first + 1 },
    (_, at) => 10 ** (first + at),
  );
}
