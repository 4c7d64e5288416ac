import { randomKey } from "../api/service.js";
import { ChangeEditor } from "../scenario/change-editor.js";
import { Changes, drafts } from "../scenario/changes.js";
import { solveAgain } from "../scenario/solve-again.js";
import { field } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { errorNotice } from "../ui/notices.js";

/** @import { Network, Scene } from "../map/scene.js" */

/** Gathers changes to a job's instance, and solves them as a scenario with a name. */
export class WhatIfTool {
  /** @type {Network | null} */
  #network = null;
  #editor;

  /**
   * @param {import("../view.js").View} view
   * @param {import("../api/types.js").Job} job
   * @param {import("../api/types.js").Capabilities} capabilities
   * @param {Scene} scene
   * @param {import("../map/network-map.js").NetworkMap} map
   */
  constructor(view, job, capabilities, scene, map) {
    const changes = new Changes(view.remembered.changes);
    const name = h("input", {
      name: "scenario",
      autocomplete: "off",
      placeholder: `${job.instance.name}, changed`,
      value: view.remembered.scenario ?? "",
    });
    const solve = h("button", "button primary", "Solve this scenario");
    const refusal = h("div");
    const ending = h("div", "stack", field("Name of the scenario", name), refusal, solve);
    let idempotencyKey = "";
    const changed = () => {
      idempotencyKey = randomKey();
      ending.hidden = changes.list.length === 0;
      fill(refusal);
      drafts.set(job.id, changes.list);
      view.remember({ changes: changes.list, scenario: name.value });
    };
    name.oninput = changed;
    changed();
    this.#editor = new ChangeEditor(changes, changed);
    this.#editor.attach(scene, map);
    this.element = h("form", "stack", this.#editor.element, ending);
    this.element.onsubmit = async (event) => {
      event.preventDefault();
      // Enter in a cost only sets it.
      if (document.activeElement?.matches("[type=number]") || ending.hidden) {
        return;
      }
      const warm = this.#network && changes.allow(scene, this.#network);
      // Only a network in which all is protected can have a certificate.
      const mixed = changes.list.some(({ need }) => need && need !== "protected");
      const options = changes.toOptions({
        name: name.value.trim() || name.placeholder,
        ...(warm && { startFrom: job.id }),
        ...(mixed && { certificate: "false" }),
      });
      solve.disabled = true;
      try {
        await solveAgain(job, capabilities, options, idempotencyKey);
      } catch (error) {
        fill(refusal, errorNotice("The scenario was not started", error));
        solve.disabled = false;
      }
    };
  }

  /** @param {Network | null} network */
  showNetwork(network) {
    this.#network = network;
    this.#editor.showNetwork(network);
  }

  /** @param {number[]} sites those in the way of any network */
  showObstacle(sites) {
    this.#editor.marks = { alarmed: sites };
    this.showNetwork(null);
  }

  /** @param {import("../map/network-map.js").Target} target */
  pick(target) {
    this.#editor.pick(target);
  }
}
