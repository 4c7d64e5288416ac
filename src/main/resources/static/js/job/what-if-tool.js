import { questionsOf } from "../api/http.js";
import { randomKey, validate } from "../api/service.js";
import { QuestionPanel } from "../questions/question-panel.js";
import { ChangeEditor } from "../scenario/change-editor.js";
import { Changes, drafts } from "../scenario/changes.js";
import { solveAgain } from "../scenario/solve-again.js";
import { field } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { errorNotice, messageOf } from "../ui/notices.js";

/** @import { Network, Scene } from "../map/scene.js" */

/** Gathers changes to a job's instance, and solves them as a scenario with a name. */
export class WhatIfTool {
  /** @type {Network | null} */
  #network = null;
  #editor;

  /**
   * @param {import("../view.js").View} view
   * @param {import("../api/types.js").Job} job
   * @param {Scene} scene
   * @param {import("../map/network-map.js").NetworkMap} map
   */
  constructor(view, job, scene, map) {
    const changes = new Changes(view.remembered.changes);
    const name = h("input", {
      name: "scenario",
      autocomplete: "off",
      placeholder: `${job.instance.name}, changed`,
      value: view.remembered.scenario ?? "",
    });
    const solve = h("button", "button primary", "Solve this scenario");
    const refusal = h("div");
    const texts = /** @type {Record<string, string>} */ ({ ...view.remembered.options });
    let idempotencyKey = "";
    const options = () => {
      const warm = this.#network && changes.allow(scene, this.#network);
      // Only a network in which all is protected can have a certificate.
      const mixed = changes.list.some(({ need }) => need && need !== "protected");
      return changes.toOptions({
        ...texts,
        name: name.value.trim() || name.placeholder,
        ...(warm && { startFrom: job.id }),
        ...((mixed || texts.connectedSites) && { certificate: "false" }),
      });
    };
    /** @param {unknown} error why the service refuses the scenario, or null */
    const showRefusal = (error) => {
      const hasFault = error !== null && messageOf(error) !== "";
      questions.show(questionsOf(error));
      fill(refusal, hasFault && errorNotice("The scenario was not started", error));
      solve.disabled = questionsOf(error).length > 0;
    };
    const remember = () => {
      idempotencyKey = randomKey();
      drafts.set(job.id, changes.list);
      const { answers } = questions;
      view.remember({ changes: changes.list, scenario: name.value, options: texts, answers });
    };
    const changed = () => {
      remember();
      ending.hidden = changes.list.length === 0;
      showRefusal(null);
    };
    const answered = async () => {
      remember();
      const asked = JSON.stringify([changes.list, texts]);
      questions.pause();
      solve.disabled = true;
      const error = await validate({}, { ...options(), instanceFrom: job.id }, view.signal).then(
        () => null,
        (refused) => refused,
      );
      if (asked === JSON.stringify([changes.list, texts])) {
        showRefusal(error);
      }
    };
    this.#editor = new ChangeEditor(changes, changed);
    const form = { texts, fill: (/** @type {object} */ values) => Object.assign(texts, values) };
    const questions = new QuestionPanel(form, this.#editor, false, answered);
    questions.answers = view.remembered.answers ?? [];
    const naming = field("Name of the scenario", name);
    const ending = h("div", "stack", naming, questions.element, refusal, solve);
    name.oninput = remember;
    changed();
    this.#editor.attach(scene, map);
    this.element = h("form", "stack", this.#editor.element, ending);
    this.element.onsubmit = async (event) => {
      event.preventDefault();
      if (this.#editor.isTyping || ending.hidden) {
        return;
      }
      solve.disabled = true;
      try {
        await solveAgain(job, options(), idempotencyKey);
      } catch (error) {
        showRefusal(error);
        (solve.disabled ? questions : solve).focus();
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
