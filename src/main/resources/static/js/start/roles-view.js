/** The page that asks what a file holds, before any of the files is read. */
import { questionBox } from "../questions/question-panel.js";
import { button, linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { fileList } from "./file-list.js";
import { namesOf, ROLES, withFiles, withRoles } from "./file-roles.js";
import { acceptDrops, openFiles } from "./uploads.js";

/** @import { Choice, Chosen } from "./file-roles.js" */
/** @typedef {[label: string, outcome: Choice]} Way */

/**
 * @param {import("../view.js").View} view
 * @param {import("./uploads.js").Upload} upload
 */
export function showRoles(view, { choice, carried }) {
  /** @param {Choice} next */
  const open = (next) => openFiles(next, carried);
  /** @type {(cause: string, ways: Way[]) => HTMLElement} */
  const ask = (cause, ways) =>
    questionBox(cause, ...ways.map(([label, next]) => button(label, () => open(next))));
  const questions = choice.waiting.map((chosen) =>
    ask(`What is in ${namesOf(chosen)}?`, waysOf(choice, chosen)),
  );
  const sitesMissing = ask(
    "No file is marked as the sites. Add one, or say which holds them.",
    Object.values(choice.parts).map((file) => [
      `Read ${file.name} as the sites`,
      withRoles(choice, { file }),
    ]),
  );
  const panel = h(
    "section",
    { className: "card stack questions open", id: "questions", ariaLabel: "Questions" },
    ...(questions.length > 0 ? questions : [sitesMissing]),
  );
  const title = "Which file holds what?";
  const advice = h("p", "muted", "A job takes one file each of sites, links and streets.");
  view.show(
    title,
    h(
      "div",
      "heading",
      h("div", {}, h("h1", {}, title), advice),
      linkButton("Choose other files", "#/"),
    ),
    panel,
    h("section", "card preview", fileList(choice, open)),
  );
  acceptDrops(panel, view.signal, (files) => open(withFiles(choice, files)));
}

/**
 * Each role for a waiting file. A label names any file that would go.
 * @param {Choice} choice
 * @param {Chosen} chosen
 * @returns {Way[]}
 */
function waysOf(choice, chosen) {
  const { parts, waiting } = choice;
  const { file } = parts;
  /** @type {Way[]} */
  const ways = ROLES.map(([role, title]) => [
    `The ${title.toLowerCase()}${parts[role] ? `, in place of ${parts[role].name}` : ""}`,
    withRoles(choice, { [role]: chosen }),
  ]);
  for (const [role] of ROLES.filter(([other]) => file && !parts[other])) {
    ways.push([
      `The sites, and ${file?.name} has the ${role}`,
      withRoles(choice, { file: chosen, [role]: file }),
    ]);
  }
  ways.push(["Leave it out", { parts, waiting: waiting.filter((other) => other !== chosen) }]);
  return ways;
}
