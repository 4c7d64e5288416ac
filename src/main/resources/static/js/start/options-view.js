/** The second page: the files as the service reads them, the options, and Solve. */
import { ApiError, questionsOf } from "../api/http.js";
import { getCapabilities, getTables, randomKey, submitJob, validate } from "../api/service.js";
import { Scene } from "../map/scene.js";
import { QuestionPanel } from "../questions/question-panel.js";
import { ChangeEditor } from "../scenario/change-editor.js";
import { Changes } from "../scenario/changes.js";
import { button, fold, linkButton } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { count } from "../ui/format.js";
import { errorNotice, messageOf, notice } from "../ui/notices.js";
import { carryOver } from "./carry-over.js";
import { ColumnPicker } from "./column-picker.js";
import { fileList } from "./file-list.js";
import { requestParts, withFiles } from "./file-roles.js";
import { isAboutInstance, OF_FILES, TABLES } from "./option-groups.js";
import { labelOf, OptionsForm, settingText } from "./options-form.js";
import { PreviewPanel } from "./preview-panel.js";
import { showRoles } from "./roles-view.js";
import { sourceOf } from "./source.js";
import { acceptDrops, heldUpload, openFiles } from "./uploads.js";

/** @import { Capabilities } from "../api/types.js" */
/** @import { View } from "../view.js" */
/** @import { Source } from "./source.js" */

/** Milliseconds after the last key before the files are read again. */
const TYPING_PAUSE = 600;
/** Options of the solver that decide whether there is a network. */
const OF_PROBLEM = ["survivability", "protection", "topology"];

/** @param {View} view */
export async function showOptions(view) {
  const upload = heldUpload(view.query.get("upload"));
  if (upload && (upload.choice.waiting.length > 0 || !requestParts(upload.choice.parts).file)) {
    showRoles(view, upload);
    return;
  }
  const capabilities = await view.connection.insist(getCapabilities);
  const source = await sourceOf(view, capabilities.limits.uploadBytes);
  if (source) {
    await new OptionsPage(view, capabilities, source).open();
  } else {
    location.replace("#/");
  }
}

class OptionsPage {
  #solve = h("button", { className: "button primary wide", disabled: true }, "Solve");
  #refusal = h("div");
  #warmStart = h("input", { type: "checkbox", name: "startFrom" });
  /** Pressing Solve again after a lost answer must not queue the job twice. */
  #idempotencyKey = randomKey();
  #reading = new AbortController();
  #timer = 0;
  /** The options under which the first rows were last shown, as JSON. */
  #tablesRead = "{}";
  /** Settles when the latest reading has been shown. */
  #shown = Promise.resolve();
  #dropped = h("div");
  /** Stands beside Solve while a question is open. */
  #unanswered = h("div", "stack");
  #takenBack = h("div", { id: "taken-back" });
  /** The options of the latest reading, as JSON. */
  #read = "";
  /** The files that the options are meant for, which at first may be earlier ones. */
  #optionsFor;
  #view;
  #source;
  #start;
  #form;
  #changes;
  #editor;
  #columns;
  #preview;
  #questions;

  /**
   * @param {View} view
   * @param {Capabilities} capabilities
   * @param {Source} source
   */
  constructor(view, capabilities, source) {
    this.#view = view;
    this.#source = source;
    this.#start = { ...source.initial, ...view.remembered };
    this.#optionsFor = source.before ?? requestParts(source.choice.parts);
    this.#form = new OptionsForm(capabilities, !source.earlier);
    this.#form.inherited = source.inherited ?? {};
    this.#form.fill(this.#start.options ?? {});
    this.#form.onChange = (name, finished) => this.#changed(name, finished);
    this.#changes = new Changes(this.#start.changes);
    this.#editor = new ChangeEditor(this.#changes, () => this.#changed("liftedSites", false));
    /** @param {string} name */
    const onSet = (name) => this.#changed(name, true);
    this.#columns = new ColumnPicker(this.#form, onSet);
    this.#questions = new QuestionPanel(this.#form, this.#editor, !source.earlier, onSet);
    this.#questions.answers = [...(this.#start.answers ?? [])];
    this.#questions.element.classList.add("card");
    /** @param {Record<string, string>} options */
    const setOptions = (options) => {
      this.#form.fill(options);
      this.#changed("protection", true);
    };
    this.#preview = new PreviewPanel(capabilities.tiles, this.#editor, setOptions, view.signal);
    this.#warmStart.checked = this.#start.warm ?? false;
    this.#warmStart.onchange = () => this.#changed("seed", true);
  }

  async open() {
    const { title, subtitle, choice, earlier } = this.#source;
    const whatIf = fold("Require, forbid or change", this.#editor.element);
    whatIf.open = true;
    const form = h(
      "form",
      "card stack",
      h("h2", {}, "Options"),
      ...this.#form.main,
      earlier?.result?.cost != null &&
        h("label", "row", this.#warmStart, "Start from the earlier design"),
      this.#dropped,
      this.#preview.obstacle,
      this.#unanswered,
      this.#refusal,
      this.#solve,
      whatIf,
      ...this.#form.folds,
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      if (!this.#editor.isTyping) {
        this.#submit();
      }
    };
    /** @param {import("./file-roles.js").Choice} next */
    const open = (next) => openFiles(next, earlier ? undefined : this.#carried);
    const filesCard = h(
      "section",
      "card stack",
      fileList(choice, open),
      this.#takenBack,
      this.#columns.element,
    );
    const heading = h("div", {}, h("h1", {}, title), h("p", "muted", subtitle));
    this.#view.show(
      title,
      h("div", "heading", heading, linkButton("Choose other files", "#/")),
      this.#questions.element,
      !earlier && filesCard,
      h("div", "columns", this.#preview.element, form),
    );
    acceptDrops(this.#preview.element, this.#view.signal, (dropped) =>
      open(withFiles(choice, dropped)),
    );
    if (!earlier) {
      await this.#showUpload();
    }
    await this.#refresh("");
  }

  /** An uploaded request brings options of its own, which the form must show to let them be changed. */
  async #showUpload() {
    const { signal } = this.#view;
    // The reading that follows reports whatever is wrong.
    const tables = await getTables(this.#source.files, {}, signal).catch(() => null);
    signal.throwIfAborted();
    this.#carryOver(tables);
    if (tables) {
      this.#form.uploaded = tables.options;
      this.#form.fill(this.#start.file === this.#state.file ? {} : tables.options);
      this.#columns.show(tables);
    }
  }

  /**
   * Takes back what was said of earlier files, unless the user has come back to this page.
   * @param {import("../api/types.js").Tables | null} tables
   */
  #carryOver(tables) {
    const { before, choice } = this.#source;
    if (before && !this.#view.remembered.options) {
      const { texts } = this.#form;
      const now = requestParts(choice.parts);
      const next = carryOver(texts, this.#questions.answers, before, now, tables);
      // An uploaded request says itself how it is to be read.
      Object.assign(
        next,
        only(tables?.options ?? {}, (name) => OF_FILES.includes(name)),
      );
      this.#form.fill(next);
      const gone = Object.keys(texts).filter((name) => texts[name] && texts[name] !== next[name]);
      const told = gone.map((name) => settingText(name, texts[name])).join(" · ");
      fill(this.#takenBack, told && notice("accent", "Not kept for these files", told));
    }
    this.#optionsFor = requestParts(choice.parts);
  }

  get #carried() {
    return { state: this.#state, parts: this.#optionsFor };
  }

  get #state() {
    return {
      file: requestParts(this.#source.choice.parts).file?.name,
      options: this.#form.texts,
      answers: this.#questions.answers,
      changes: this.#changes.list,
      warm: this.#warmStart.checked,
    };
  }

  /** @returns {Record<string, string>} */
  get #options() {
    const { earlier } = this.#source;
    return this.#changes.toOptions({
      ...this.#form.chosen,
      ...(earlier && { instanceFrom: earlier.id }),
    });
  }

  /**
   * @param {string} name
   * @param {boolean} finished
   */
  #changed(name, finished) {
    this.#idempotencyKey = randomKey();
    this.#view.remember(this.#state);
    if (this.#affectsPreview(name)) {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#refresh(name), finished ? 0 : TYPING_PAUSE);
    }
  }

  /** @param {string} name */
  #affectsPreview(name) {
    return (
      (isAboutInstance(name) && name !== "name") ||
      OF_PROBLEM.includes(name) ||
      name in this.#form.uploaded ||
      (this.#source.earlier !== undefined && name !== "name")
    );
  }

  /**
   * Reads the files again, unless nothing that matters has changed.
   * @param {string} changed the option that was changed last
   */
  #refresh(changed) {
    const options = only(this.#options, (name) => this.#affectsPreview(name));
    if (JSON.stringify(options) !== this.#read && !this.#view.signal.aborted) {
      this.#read = JSON.stringify(options);
      this.#reading.abort();
      this.#reading = new AbortController();
      this.#shown = this.#show(
        options,
        changed,
        AbortSignal.any([this.#view.signal, this.#reading.signal]),
      );
    }
    return this.#shown;
  }

  /**
   * @param {Record<string, string>} options
   * @param {string} changed
   * @param {AbortSignal} signal aborted by a newer reading
   */
  async #show(options, changed, signal) {
    const { files, earlier } = this.#source;
    const { connection } = this.#view;
    const ofTables = only(options, (name) => TABLES.includes(name));
    this.#preview.element.ariaBusy = "true";
    this.#questions.pause();
    try {
      if (!earlier && JSON.stringify(ofTables) !== this.#tablesRead) {
        const tables = await connection.insist(() => getTables(files, ofTables, signal));
        signal.throwIfAborted();
        this.#columns.show(tables);
        this.#tablesRead = JSON.stringify(ofTables);
      }
      const validation = await connection.insist(() => validate(files, options, signal));
      signal.throwIfAborted();
      this.#ask([]);
      const scene = new Scene(validation.drawing);
      const dropped = this.#changes.dropMoved(scene);
      this.#solve.disabled = dropped > 0;
      if (dropped > 0) {
        const why = "The streets have other junctions now. Click them again.";
        fill(this.#dropped, notice("warn", `${count(dropped, "change")} taken back`, why));
        this.#changed("liftedSites", true);
      } else {
        this.#preview.show(validation, scene, this.#form.texts.topology);
        this.#form.blame(undefined);
      }
    } catch (error) {
      if (signal.aborted) {
        return;
      }
      if (!(error instanceof ApiError)) {
        reportError(error);
      }
      this.#showFault(error, changed);
    }
    this.#preview.element.ariaBusy = null;
  }

  /**
   * Files that were read before are not at fault now: an option is.
   * @param {unknown} error
   * @param {string} changed
   */
  #showFault(error, changed) {
    const { chosen } = this.#form;
    const named = /^(?:The o|O)ption (\w+)/.exec(messageOf(error))?.[1] ?? "";
    const blamed = [named, this.#preview.hasMap ? changed : ""].find((name) => name in chosen);
    const unread = this.#source.choice.parts.file ? "This cannot be read yet" : "Add your sites";
    const general =
      this.#preview.hasMap || named || this.#source.earlier ? "This change cannot be made" : unread;
    const questions = questionsOf(error);
    const isAnswer = this.#questions.element.contains(document.activeElement);
    const unmarked = questions.length > 0 || TABLES.includes(blamed ?? "");
    this.#ask(questions);
    this.#form.blame(unmarked ? undefined : blamed);
    const title = blamed ? `Check "${labelOf(blamed)}"` : general;
    this.#preview.showFault(title, error, isAnswer && questions.length === 0);
    this.#solve.disabled = true;
  }

  /** @param {import("../api/types.js").Question[]} questions */
  #ask(questions) {
    this.#questions.show(questions);
    this.#columns.mark(questions);
    const reason = notice("warn", `Answer ${count(questions.length, "question")} before you solve`);
    reason.role = "alert";
    const toQuestions = button("Go to the questions", () => this.#questions.focus());
    fill(this.#unanswered, ...(questions.length > 0 ? [reason, toQuestions] : []));
  }

  /** What is solved is what has been shown, so the last change is read first. */
  async #submit() {
    await this.#refresh("");
    if (this.#solve.disabled) {
      return;
    }
    const { files, earlier } = this.#source;
    const options = {
      ...this.#options,
      ...(earlier && this.#warmStart.checked && { startFrom: earlier.id }),
    };
    this.#solve.disabled = true;
    try {
      const job = await submitJob(files, options, this.#idempotencyKey);
      if (!this.#view.signal.aborted) {
        location.hash = `#/jobs/${job.id}`;
      }
    } catch (error) {
      if (questionsOf(error).length > 0) {
        this.#showFault(error, "");
        this.#questions.focus();
      } else {
        fill(this.#refusal, errorNotice("The job was not started", error));
        this.#solve.disabled = false;
        this.#solve.focus();
      }
    }
  }
}

/**
 * @param {Record<string, string>} options
 * @param {(name: string) => boolean} wanted
 */
function only(options, wanted) {
  return Object.fromEntries(Object.entries(options).filter(([name]) => wanted(name)));
}
