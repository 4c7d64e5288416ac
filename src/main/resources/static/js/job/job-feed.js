import { followEvents } from "../api/events.js";
import { pause } from "../api/retry.js";
import { getSolution } from "../api/service.js";
import { hasEnded } from "./status.js";

/** @import { Job, ProgressPoint, Solution } from "../api/types.js" */

/** Milliseconds between two fetches of the network, however fast it improves. */
const NETWORK_INTERVAL = 400;

/** @type {ProgressPoint} */
const START = {
  seconds: 0,
  phase: "heuristic",
  cost: null,
  lowerBound: null,
  gap: null,
  nodes: 0,
  cuts: 0,
};

/** Keeps a job, its curve and its best network up to date until the job has ended. */
export class JobFeed {
  /** @type {ProgressPoint[]} */
  points = [];
  /** @type {Solution | null} */
  solution = null;
  #connection;
  #bestCost = Number.POSITIVE_INFINITY;
  #bestImportance = 0;
  /** How often a better network has been heard of. */
  #gains = 0;
  #wake = () => {};

  /**
   * @param {Job} job
   * @param {import("../api/retry.js").Connection} connection
   */
  constructor(job, connection) {
    this.job = job;
    this.#connection = connection;
    this.#hear(job.result);
  }

  /**
   * @param {() => void} onProgress the job or its curve has changed
   * @param {(solution: Solution) => void} onNetwork
   */
  async follow(onProgress, onNetwork) {
    await Promise.all([this.#followProgress(onProgress), this.#followNetwork(onNetwork)]);
  }

  /** @param {() => void} onProgress */
  async #followProgress(onProgress) {
    await followEvents(this.job.id, this.#connection, (events) => {
      for (const event of events) {
        this.#apply(event);
      }
      onProgress();
      this.#wake();
    });
  }

  /** @param {import("../api/events.js").JobEvent} event */
  #apply({ type, data }) {
    const content = JSON.parse(data);
    if (type === "progress") {
      this.points.push(content);
    } else if (type === "incumbent") {
      // A quick solve may find several networks between two reports of progress.
      const before = this.points.at(-1) ?? START;
      const { seconds, cost } = content;
      const gap =
        before.lowerBound === null ? null : Math.max(1 - before.lowerBound / cost, 0) || 0;
      this.points.push({ ...before, seconds, cost, gap });
    } else if (type === "done") {
      this.job = content;
    } else if (type === "state" && !hasEnded(content) && !hasEnded(this.job)) {
      // An end is taken from "done", which brings the result with it.
      this.job = { ...this.job, state: content.state };
    }
    this.#hear(type === "done" ? content.result : content);
  }

  /**
   * Under a budget, a network that protects more is better whatever it costs.
   * @param {Partial<import("../api/types.js").Result> | null | undefined} report
   */
  #hear(report) {
    const cost = report?.cost ?? Number.POSITIVE_INFINITY;
    const importance = (report?.protectedImportance ?? 0) + (report?.excusedImportance ?? 0);
    if (importance > this.#bestImportance || cost < this.#bestCost) {
      this.#bestImportance = Math.max(this.#bestImportance, importance);
      this.#bestCost = cost;
      this.#gains++;
    }
  }

  /** @param {(solution: Solution) => void} onNetwork */
  async #followNetwork(onNetwork) {
    let fetched = 0;
    let fetchedFinal = hasEnded(this.job);
    while (!fetchedFinal || fetched < this.#gains) {
      const ended = hasEnded(this.job);
      // The final network is always fetched: it may differ from an earlier one of the same cost.
      if (fetched < this.#gains || (ended && this.solution)) {
        fetched = this.#gains;
        this.solution = await this.#connection.insist((signal) => getSolution(this.job.id, signal));
        onNetwork(this.solution);
        await pause(ended ? 0 : NETWORK_INTERVAL, this.#connection.signal);
      } else if (!ended) {
        await new Promise((resolve) => {
          this.#wake = () => resolve(null);
        });
      }
      fetchedFinal = ended;
    }
  }
}
