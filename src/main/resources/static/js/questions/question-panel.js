import { labelOf, settingText } from "../start/options-form.js";
import { button, field, iconButton } from "../ui/controls.js";
import { fill, h, setText, uniqueId } from "../ui/dom.js";
import { capitalised, count } from "../ui/format.js";
import { given, holds, undoing } from "./answers.js";

/** @import { Answer, Question } from "../api/types.js" */
/** @import { Given, Texts } from "./answers.js" */

/** The service's open questions with their answers as buttons, and the answers given so far. */
export class QuestionPanel {
  #title = h("h2", { tabIndex: -1, ariaLive: "polite" });
  #open = h("fieldset", "stack");
  #answered = h("ul", { ariaLabel: "Your answers" });
  element = h(
    "section",
    { className: "stack questions", id: "questions", ariaLabel: "Questions", hidden: true },
    this.#title,
    this.#open,
    h("div", "change-list", this.#answered),
  );
  /** @type {Texts} what stands in the fields of the answers, which outlasts a new reading */
  #typed = {};
  /** @type {Given[]} */
  answers = [];
  #form;
  #editor;
  #fromFile;
  #onChange;

  /**
   * @param {{ texts: Texts, fill: (texts: Texts) => void }} form whose options the answers set
   * @param {import("../scenario/change-editor.js").ChangeEditor} editor whose costs may be asked about
   * @param {boolean} fromFile false for a scenario
   * @param {(option: string) => void} onChange has the input read again, and then calls `show`
   */
  constructor(form, editor, fromFile, onChange) {
    this.#form = form;
    this.#editor = editor;
    this.#fromFile = fromFile;
    this.#onChange = onChange;
  }

  /** Answers fit the options of the reading that they came from, so they rest during the next. */
  pause() {
    this.#open.disabled = true;
  }

  focus() {
    this.#title.focus();
  }

  /** @param {Question[]} questions */
  show(questions) {
    const standing = this.answers.filter((answer) => holds(answer, this.#form.texts));
    const isOpen = questions.length > 0;
    const advice = this.#fromFile
      ? "Choose an answer, or mend the file and drop it here again."
      : "Choose an answer, or undo the change.";
    const settled = standing.length > 0 ? "Your answers" : "No open questions";
    setText(this.#title, isOpen ? `${count(questions.length, "question")} to answer` : settled);
    fill(
      this.#open,
      isOpen && h("p", "muted", advice),
      ...questions.map((question) => this.#question(question)),
    );
    fill(this.#answered, ...standing.map((answer) => this.#item(answer)));
    this.#open.disabled = false;
    this.element.classList.toggle("open", isOpen);
    this.element.hidden =
      !isOpen && standing.length === 0 && document.activeElement !== this.#title;
  }

  /** @param {Question} question */
  #question(question) {
    return questionBox(
      question.cause.replace(/^The option (\w+)/, (_, name) => `"${labelOf(name)}"`),
      ...question.answers.map((answer) => this.#answer(question, answer)),
    );
  }

  /**
   * @param {Question} question
   * @param {Answer} answer
   */
  #answer(question, { label, options }) {
    const blanks = Object.keys(options).filter((name) => options[name] === "");
    const press = () => {
      const empty = inputs.find(({ value }) => value.trim() === "");
      if (empty) {
        empty.reportValidity();
      } else {
        const typed = inputs.map(({ value }, at) => [blanks[at], value.trim()]);
        this.#give(question, { label, options: { ...options, ...Object.fromEntries(typed) } });
      }
    };
    const inputs = blanks.map((name) => {
      const input = h("input", {
        required: true,
        autocomplete: "off",
        spellcheck: false,
        value: this.#typed[label] ?? this.#form.texts[name] ?? "",
        oninput: () => {
          this.#typed[label] = input.value;
        },
        onkeydown: (event) => {
          if (event.key === "Enter") {
            event.preventDefault();
            press();
          }
        },
      });
      return input;
    });
    const fields = inputs.map((input, at) => field(labelOf(blanks[at]), input));
    return h("div", "row", ...fields, button(capitalised(label), press));
  }

  /**
   * @param {Question} question
   * @param {Answer} answer
   */
  #give(question, answer) {
    if (this.#editor.settleCost(question, answer)) {
      this.#set({});
    } else {
      const { texts } = this.#form;
      // The same answer may have been given before, and then been typed over.
      this.answers = this.answers.filter((old) => old.label !== answer.label || holds(old, texts));
      this.answers.push(given(answer, texts));
      this.#set(answer.options);
    }
  }

  /** @param {Given} answer */
  #item(answer) {
    const label = capitalised(answer.label);
    const settings = Object.entries(answer.options)
      .map(([name, text]) => settingText(name, text))
      .join(" · ");
    return h(
      "li",
      {},
      h("span", {}, label, " ", h("span", "muted", `(${settings})`)),
      iconButton("close", `Take back: ${label}`, () => {
        this.answers = this.answers.filter((other) => other !== answer);
        this.#set(undoing(answer, this.#form.texts));
      }),
    );
  }

  /** @param {Texts} options */
  #set(options) {
    this.focus();
    this.#form.fill(options);
    this.#onChange(Object.keys(options)[0] ?? "siteCosts");
  }
}

/**
 * One question, whose text names the group of its answers for a screen reader.
 * @param {string} cause
 * @param {...import("../ui/dom.js").Child} answers
 */
export function questionBox(cause, ...answers) {
  const text = h("p", { id: uniqueId() }, cause);
  const box = h("div", { className: "question", role: "group" }, text, h("div", "row", ...answers));
  box.setAttribute("aria-labelledby", text.id);
  return box;
}
