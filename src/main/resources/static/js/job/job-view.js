/** One job: the map, the progress beside it, and what can be done with the result. */
import { ApiError, questionsOf } from "../api/http.js";
import { getCapabilities, getDrawing, getJob, getProtection, randomKey } from "../api/service.js";
import { NetworkMap } from "../map/network-map.js";
import { Scene } from "../map/scene.js";
import { solveAgain } from "../scenario/solve-again.js";
import { button } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { count, moment, number, unbroken } from "../ui/format.js";
import { notesNotice, notice } from "../ui/notices.js";
import { Actions } from "./actions.js";
import { DesignTable } from "./design-table.js";
import { detailsPanel } from "./details.js";
import { Inspector } from "./inspector.js";
import { JobFeed } from "./job-feed.js";
import { BEST_EFFORT, bestEffortMayHelp, sitesInTheWay } from "./obstacle.js";
import { ProgressPanel } from "./progress-panel.js";
import { badge, hasEnded, statusOf } from "./status.js";
import { networkFigures } from "./summary.js";
import { weakPointsNotice } from "./weak-points.js";
import { WhatIfTool } from "./what-if-tool.js";

/** @import { Job } from "../api/types.js" */
/** @import { View } from "../view.js" */

/**
 * @param {View} view
 * @param {string} id
 */
export async function showJob(view, id) {
  const { connection, signal } = view;
  const first = await connection.insist(() => getJob(id, signal));
  const [drawing, capabilities, before] = await connection.insist(() =>
    Promise.all([getDrawing(id, signal), getCapabilities(signal), jobBefore(first, signal)]),
  );
  const feed = new JobFeed(first, connection);
  const scene = new Scene(drawing);
  const map = new NetworkMap(scene, capabilities.tiles, signal);
  const progress = new ProgressPanel(signal, scene.currency);
  const whatIf = new WhatIfTool(view, first, scene, map);
  const inspector = new Inspector(id, connection, scene, map, whatIf);
  const design = new DesignTable(scene, (target) => {
    inspector.pick(target);
    map.show(target);
  });
  const actions = new Actions(view, first, capabilities.solutionFormats, before);
  const details = detailsPanel(view, first);
  const status = h("span", { id: "status", role: "status" });
  const outcome = h("div", { className: "stack outcome", id: "outcome" });
  const notes = h("div", { id: "notes" });
  const weakPoints = h("div", { id: "weak-points", hidden: true });
  const summary = h("div", "summary", networkFigures(scene, null, null));

  view.show(
    first.instance.name,
    h(
      "div",
      "heading",
      h(
        "div",
        {},
        h("div", "row title", h("h1", {}, first.instance.name), status),
        h("p", "muted", factsOf(first, scene).map(unbroken).join(" · ")),
      ),
      actions.element,
    ),
    h(
      "div",
      "columns job",
      h("div", "card flush drawing", map.element, summary),
      h("div", "stack", outcome, progress.element, inspector.element, weakPoints),
    ),
    notes,
    design.element,
    details.element,
  );

  /** @type {Job | null} */
  let shown = null;
  function showProgress() {
    const { job } = feed;
    progress.show(job, feed.points);
    if (job !== shown) {
      shown = job;
      const inTheWay = sitesInTheWay(scene, job.result?.obstacle);
      fill(status, badge(job));
      fill(outcome, ...outcomeOf(view, job, inTheWay.length > 0));
      fill(notes, notesNotice(job.notes));
      actions.show(job, feed.solution !== null);
      details.show(job);
      summary.hidden = hasEnded(job) && job.result?.cost == null;
      progress.element.hidden = job.result?.status === "infeasible";
      if (inTheWay.length > 0) {
        whatIf.showObstacle(inTheWay);
      }
    }
  }

  showProgress();
  await feed.follow(showProgress, (solution) => {
    const network = scene.networkOf(solution);
    map.showNetwork(network);
    inspector.showNetwork(network);
    design.showNetwork(network);
    const weak = weakPointsNotice(scene, network);
    fill(weakPoints, weak);
    weakPoints.hidden = !weak;
    actions.show(feed.job, true);
    fill(
      summary,
      networkFigures(scene, solution, null, hasEnded(feed.job) ? feed.job.result : null),
    );
  });
  if (feed.solution) {
    await view.attempt("The cost of protection cannot be shown", async () => {
      const protection = await connection.insist(() => getProtection(id, signal));
      fill(summary, networkFigures(scene, feed.solution, protection, feed.job.result));
    });
  }
}

/**
 * The job that a scenario came from, unless that is deleted or has ended without a design.
 * @param {Job} job
 * @param {AbortSignal} signal
 */
async function jobBefore({ options: { instanceFrom } }, signal) {
  if (typeof instanceFrom !== "string") {
    return null;
  }
  try {
    const before = await getJob(instanceFrom, signal);
    return hasEnded(before) && before.result?.cost == null ? null : before;
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) {
      return null;
    }
    throw error;
  }
}

/**
 * @param {View} view
 * @param {Job} job
 * @param {boolean} ringed whether the map shows an obstacle
 */
function outcomeOf(view, job, ringed) {
  const { tone, label, sentence } = statusOf(job);
  const { topology } = job.options;
  const idempotencyKey = randomKey();
  const retry = () =>
    view.attempt("The job was not started", () =>
      solveAgain(job, BEST_EFFORT, idempotencyKey).catch((error) => {
        if (questionsOf(error).length === 0) {
          throw error;
        }
        // The page of options asks them, and then offers best effort again.
        location.hash = `#/new?from=${job.id}`;
      }),
    );
  const offer =
    topology === "ring" ? "Solve in any shape, with best effort" : "Solve with best effort";
  return [
    sentence !== "" && (tone === "bad" ? notice(tone, label, sentence) : notice(tone, sentence)),
    job.result?.status === "infeasible" &&
      bestEffortMayHelp(job.result.explanation, topology) &&
      button(offer, retry, { kind: "primary" }),
    ringed && h("p", "muted small", "The sites in the way are ringed in red on the map."),
  ];
}

/**
 * @param {Job} job
 * @param {Scene} scene
 */
function factsOf({ instance: { sites, clusters, links }, createdAt }, scene) {
  const needs = [...scene.clusters.values()].map(([site]) => scene.needOf(site));
  return [
    count(sites, "site"),
    ...(clusters < sites ? [count(clusters, "cluster")] : []),
    count(links, "possible link"),
    ...(needs.includes("source")
      ? [count(needs.filter((need) => need === "source").length, "source")]
      : []),
    ...(scene.hasNeeds ? ["protected", "connected", "optional"] : []).map(
      (need) => `${number(needs.filter((other) => other === need).length)} ${need}`,
    ),
    moment(createdAt),
  ];
}
