/** A job's options as fields. The service lists them, and is the judge of their values. */
import { field, fold } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { optionText, sentenceCase } from "../ui/format.js";

/** @import { Capabilities } from "../api/types.js" */

/** The options that a planner needs; the rest are folded away. */
const PROMINENT = ["survivability", "protection", "topology", "mode", "timeLimit", "certificate"];
const NEED_LISTS = ["protectedSites", "connectedSites", "optionalSites"];
const NEEDS = ["defaultNeed", ...NEED_LISTS];
const REQUIREMENTS = ["requiredSites", "forbiddenSites", "requiredLinks", "forbiddenLinks"];
const MONEY = ["costPerKm", "currency", "detour", "lengthUnit"];
const READING = [
  "name",
  "clusters",
  "format",
  "encoding",
  "decimal",
  "crs",
  "sheet",
  "idField",
  "labelField",
  "clusterField",
  "needField",
  "fromField",
  "toField",
  "costField",
  "lengthField",
  "defaultCost",
  "matrixZero",
  "allPairs",
  "gapTolerance",
];
/** Set by "Solve again", not typed. */
const EARLIER_JOB = ["instanceFrom", "startFrom"];

/** @type {Record<string, string>} */
const LABELS = {
  survivability: "Survive the loss of",
  topology: "Shape",
  defaultNeed: "Sites that state no need",
  mode: "Goal",
  timeLimit: "Time limit, seconds",
  certificate: "Proof for others to check",
  gap: "Target gap",
  costPerKm: "Cost per kilometre",
  crs: "Coordinate system",
  gapTolerance: "Close gaps in streets, metres",
  allPairs: "Link any two sites",
  matrixZero: "0 in a matrix",
};

/** @type {Record<string, Record<string, string>>} */
const CHOICES = {
  survivability: { site: "A site or link", link: "A link" },
  protection: { strict: "Strict", "best-effort": "Best effort" },
  defaultNeed: { protected: "Protected", connected: "Connected", optional: "Optional" },
  topology: { any: "Any shape", ring: "One ring" },
  mode: { exact: "Prove optimal", heuristic: "Skip the proof" },
  lengthUnit: { km: "Kilometres", m: "Metres", mi: "Miles", ft: "Feet" },
  matrixZero: { none: "No link", free: "A free link" },
  certificate: { false: "No certificate", true: "Keep a certificate" },
  allPairs: { true: "Yes", false: "No" },
  decimal: { point: "Point", comma: "Comma" },
};

/**
 * Whether an option changes the instance, and with it the preview.
 * @param {string} name
 */
export function affectsReading(name) {
  return [READING, MONEY, NEEDS, REQUIREMENTS].some((names) => names.includes(name));
}

/**
 * @param {Capabilities} capabilities
 * @param {Record<string, unknown>} initial
 * @param {boolean} fromFile false for an instance that is stored, with its needs and requirements in it
 */
export function optionFields(capabilities, initial, fromFile) {
  /** @type {(names: string[], values?: Record<string, unknown>) => HTMLElement} */
  const group = (names, values = initial) => {
    const options = names.flatMap(
      (name) => capabilities.options.find((option) => option.name === name) ?? [],
    );
    return h(
      "div",
      "fields",
      ...options.map((option) => optionField(option, capabilities, values[option.name])),
    );
  };
  const placed = [...PROMINENT, ...NEEDS, ...REQUIREMENTS, ...MONEY, ...READING, ...EARLIER_JOB];
  const rest = capabilities.options
    .map((option) => option.name)
    .filter((name) => !placed.includes(name));
  return [
    group(PROMINENT),
    fromFile && fold("Money", group(MONEY)),
    fold("Needs", fromFile ? group(NEEDS) : group(NEED_LISTS, {})),
    fold("Required and forbidden", group(REQUIREMENTS, fromFile ? initial : {})),
    fromFile && fold("Reading the file", group(READING)),
    fold("Solver", group(rest)),
  ];
}

/**
 * The fields that are filled in.
 * @param {HTMLFormElement} form
 * @param {Capabilities} capabilities
 * @returns {import("../api/service.js").Query} without defaults, which would override a preset
 */
export function chosenOptions(form, capabilities) {
  const defaults = new Map(capabilities.options.map((option) => [option.name, option.default]));
  const entries = [...new FormData(form)].map(([name, value]) => [name, String(value).trim()]);
  return Object.fromEntries(
    entries.filter(([name, value]) => value !== "" && value !== defaults.get(name)),
  );
}

/**
 * @param {Capabilities["options"][number]} option
 * @param {Capabilities} capabilities
 * @param {unknown} value
 */
function optionField({ name, default: usual, meaning }, capabilities, value) {
  const { presets, formulations, cutPolicies, formats, separators, heuristics } = capabilities;
  /** @type {Record<string, string[]>} */
  const oneOf = {
    preset: presets,
    formulation: formulations,
    cutPolicy: cutPolicies,
    format: formats,
  };
  /** @type {Record<string, string[]>} */
  const someOf = { separators, heuristics };
  const choices = CHOICES[name]
    ? Object.entries(CHOICES[name])
    : oneOf[name]?.map((id) => [id, id]);
  const control = choices
    ? dropDown(usual === null ? [["", "Automatic"], ...choices] : choices)
    : h("input", { placeholder: usual ?? "", autocomplete: "off", spellcheck: false });
  control.name = name;
  control.value = optionText(value) || (usual ?? "");
  const hint = someOf[name] ? `Comma list of ${someOf[name].join(", ")}; or none` : meaning;
  const element = field(
    LABELS[name] ?? sentenceCase(name),
    control,
    choices || PROMINENT.includes(name) ? undefined : hint,
  );
  element.classList.toggle("full", name in someOf);
  return element;
}

/** @param {string[][]} choices each a value and its text */
function dropDown(choices) {
  return h("select", {}, ...choices.map(([value, text]) => h("option", { value }, text)));
}
