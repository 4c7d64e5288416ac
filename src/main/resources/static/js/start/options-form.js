/** A job's options as fields. The service lists them, and is the judge of their values. */
import { itemsOf } from "../scenario/changes.js";
import { dropDown, field, fold } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { optionText, sentenceCase } from "../ui/format.js";
import * as Groups from "./option-groups.js";

/** @import { Capabilities } from "../api/types.js" */

/** A summary cuts a longer value short. */
const LONGEST = 40;

export class OptionsForm {
  /** @type {(name: string, finished: boolean) => void} told of each key, and of the finished value */
  onChange = () => {};
  /** @type {Map<string, HTMLInputElement | HTMLSelectElement>} */
  #controls = new Map();
  /** @type {Record<string, string>} the options that an uploaded request sets itself */
  uploaded = {};
  /** @type {Record<string, string>} the options that a scenario has unless it changes them */
  inherited = {};
  #capabilities;

  /**
   * @param {Capabilities} capabilities
   * @param {boolean} fromFile false for an instance that is stored, and has been read already
   */
  constructor(capabilities, fromFile) {
    this.#capabilities = capabilities;
    const { GOAL, PRICE, MONEY, LISTS, TABLES, READING } = Groups;
    const ofSolver = capabilities.options
      .map(({ name }) => name)
      .filter((name) => !GOAL.includes(name) && !Groups.isAboutInstance(name));
    const columns = TABLES.filter((name) => name.endsWith("Field"));
    this.main = [
      this.#group(fromFile ? PRICE : ["name"], false),
      this.#group(fromFile ? [...GOAL, "defaultNeed"] : GOAL, false),
    ];
    this.folds = [
      fold("Routes on the ground", this.#group(Groups.TERMS)),
      fold("Lists of ids", this.#group(fromFile ? LISTS : [...LISTS, "accept"])),
      fromFile && fold("More on money", this.#group(MONEY)),
      fromFile &&
        fold(
          "Reading the files",
          this.#group([...READING, ...TABLES.filter((name) => !columns.includes(name))]),
        ),
      fromFile && fold("Columns by name", this.#group(columns, false)),
      fold("Solver", this.#group(ofSolver)),
    ];
  }

  /** All fields, to be remembered. */
  get texts() {
    return Object.fromEntries([...this.#controls].map(([name, { value }]) => [name, value.trim()]));
  }

  /**
   * The options to send. What the service would take anyway is left out, since a default would
   * override a preset.
   */
  get chosen() {
    const entries = Object.entries(this.texts).flatMap(([name, text]) => {
      const usual = this.#option(name)?.default ?? "";
      const isSame = (text || usual) === (this.inherited[name] ?? usual);
      return isSame && !(name in this.uploaded) ? [] : [[name, text || usual]];
    });
    // The upload's own lists of changes have no field, and clicks on the map add to them.
    const lists = Object.entries(this.uploaded).filter(([name]) => Groups.CHANGES.includes(name));
    return /** @type {Record<string, string>} */ (Object.fromEntries([...lists, ...entries]));
  }

  /** @param {Record<string, unknown>} values */
  fill(values) {
    for (const [name, value] of Object.entries(values)) {
      const control = this.#controls.get(name);
      if (control && value != null) {
        const text = optionText(value) || (this.#option(name)?.default ?? "");
        control.value = text;
        if (control instanceof HTMLSelectElement && control.selectedIndex < 0) {
          // An upload may spell a choice otherwise, which must not turn it into the default.
          control.add(new Option(text, text, false, true));
        }
      }
    }
  }

  /**
   * Marks the field that a refusal is about, and no other.
   * @param {string | undefined} blamed
   */
  blame(blamed) {
    for (const [name, control] of this.#controls) {
      control.ariaInvalid = name === blamed ? "true" : null;
    }
    const folded = this.#controls.get(blamed ?? "")?.closest("details");
    if (folded) {
      folded.open = true;
    }
  }

  /** @param {string} name */
  #option(name) {
    return this.#capabilities.options.find((option) => option.name === name);
  }

  /** @param {string[]} names */
  #group(names, explained = true) {
    const options = names.flatMap((name) => this.#option(name) ?? []);
    return h("div", "fields", ...options.map((option) => this.#field(option, explained)));
  }

  /**
   * @param {Capabilities["options"][number]} option
   * @param {boolean} explained
   */
  #field({ name, default: usual, meaning }, explained) {
    const { presets, formulations, cutPolicies, formats, separators, heuristics } =
      this.#capabilities;
    /** @type {Record<string, string[]>} */
    const oneOf = {
      preset: presets,
      formulation: formulations,
      cutPolicy: cutPolicies,
      format: formats,
    };
    /** @type {Record<string, string[]>} */
    const someOf = { separators, heuristics };
    const choices = Groups.CHOICES[name]
      ? Object.entries(Groups.CHOICES[name])
      : oneOf[name]?.map((id) => [id, id]);
    const control = choices
      ? dropDown(usual === null ? [["", "Automatic"], ...choices] : choices)
      : h("input", { placeholder: usual ?? "", autocomplete: "off", spellcheck: false });
    control.name = name;
    control.value = usual ?? "";
    control.oninput = () => this.onChange(name, false);
    control.onchange = () => this.onChange(name, true);
    this.#controls.set(name, control);
    const told = someOf[name] ? `Comma list of ${someOf[name].join(", ")}; or none` : meaning;
    const hint = explained && !choices ? (Groups.HINTS[name] ?? told) : undefined;
    const element = field(
      labelOf(name),
      control,
      name === "protection" ? Groups.HINTS[name] : hint,
    );
    element.classList.toggle("full", name in someOf);
    return element;
  }
}

/** @param {string} name */
export function labelOf(name) {
  return Groups.LABELS[name] ?? sentenceCase(name);
}

/**
 * An option and its value in the form's words.
 * @param {string} name
 * @param {string} text which may be a list in JSON
 */
export function settingText(name, text) {
  const plain = text.startsWith("[")
    ? itemsOf(text)
        .map((item) => [item].flat().join(":"))
        .join(", ")
    : text;
  const short = plain.length > LONGEST ? `${plain.slice(0, LONGEST - 1)}…` : plain;
  return `${labelOf(name)}: ${Groups.CHOICES[name]?.[text] ?? short}`;
}
