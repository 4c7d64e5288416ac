/** The files of a new job, with what each holds. They can be added, removed and told apart. */
import { dropDown, iconButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { namesOf, ROLES, withFiles, withRoles } from "./file-roles.js";
import { fileChooser } from "./uploads.js";

/** @import { Choice, Role } from "./file-roles.js" */

/**
 * @param {Choice} choice
 * @param {(choice: Choice) => void} onChange
 */
export function fileList(choice, onChange) {
  const { parts } = choice;
  /** @type {(text: string, role?: Role) => HTMLElement} */
  const adder = (text, role) => {
    const chooser = fileChooser((files) => onChange(withFiles(choice, files, role)));
    return h("label", "button", chooser, icon("plus"), text);
  };
  const items = ROLES.map(([role, title]) => {
    const chosen = parts[role];
    if (!chosen) {
      return adder(`Add ${title.toLowerCase()}`, role);
    }
    const roles = dropDown(ROLES);
    roles.value = role;
    roles.ariaLabel = `What ${chosen.name} holds`;
    roles.onchange = () => {
      const other = parts[/** @type {Role} */ (roles.value)];
      onChange(withRoles(choice, { [roles.value]: chosen, [role]: other }));
    };
    const remove = () => onChange(withRoles(choice, { [role]: undefined }));
    return h(
      "div",
      "file field",
      roles,
      h("span", {}, namesOf(chosen)),
      Object.keys(parts).length > 1 && iconButton("close", `Remove ${chosen.name}`, remove),
    );
  });
  const isFull = ROLES.every(([role]) => parts[role]);
  return h("div", { className: "row", id: "files" }, ...items, isFull && adder("Add files"));
}
