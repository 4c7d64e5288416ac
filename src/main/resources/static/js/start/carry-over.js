/** What stays of the options when the files change. What was said of one file is no answer for another. */
import { holds, undoing } from "../questions/answers.js";
import { itemsOf, listText } from "../scenario/changes.js";
import { ROLES } from "./file-roles.js";
import { LINK_COLUMNS, OF_FILES, SITE_COLUMNS } from "./option-groups.js";

/** @import { Given, Texts } from "../questions/answers.js" */
/** @import { Parts, Role } from "./file-roles.js" */

const PICKS = [...SITE_COLUMNS, ...LINK_COLUMNS];
/** These apply to the file of sites alone. */
const OF_SITES = ["sheet", "format", "clusters", "name"];
/** Answers with only these options may stay. */
const LASTING = [...PICKS, ...OF_SITES, "unusedFields", "existingValues", "costPerKm"];

/**
 * A column keeps its meaning while a file of the same name has it, since the page shows that above
 * the column. It stays unused only if no new or mended file has it. All else is asked again.
 * @param {Texts} texts the options for the earlier files
 * @param {Given[]} answers
 * @param {Parts} before
 * @param {Parts} now
 * @param {import("../api/types.js").Tables | null} tables of the files as they are now
 * @returns {Texts} the options for these files
 */
export function carryOver(texts, answers, before, now, tables) {
  const next = { ...texts };
  for (const answer of answers.toReversed()) {
    if (holds(answer, next) && Object.keys(answer.options).some((key) => !LASTING.includes(key))) {
      Object.assign(next, undoing(answer, next));
    }
  }
  /** @param {(role: Role) => boolean} counts */
  const columnsOf = (counts) =>
    ROLES.flatMap(([role]) => (counts(role) && tables?.[role]) || []).flatMap(
      ({ columns }) => columns,
    );
  /** @param {Role} role */
  const hasSameName = (role) => before[role]?.name === now[role]?.name;
  const known = columnsOf(hasSameName);
  const unchanged = columnsOf((role) => before[role] === now[role]);
  const fresh = columnsOf((role) => before[role] !== now[role]);
  /** @param {string} name */
  const stays = (name) =>
    name === "existingValues"
      ? known.includes(texts.existingField)
      : PICKS.includes(name)
        ? known.includes(texts[name])
        : OF_SITES.includes(name) && hasSameName("file");
  for (const name of OF_FILES.filter((option) => option !== "unusedFields" && !stays(option))) {
    next[name] = "";
  }
  // A picked column is listed as unused so that it is not read by its name as well.
  const picked = PICKS.map((name) => next[name]);
  const unused = itemsOf(next.unusedFields)
    .map(String)
    .filter((each) => picked.includes(each) || (unchanged.includes(each) && !fresh.includes(each)));
  return { ...next, unusedFields: listText(unused) };
}
