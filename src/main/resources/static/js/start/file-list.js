/** The files of a new job, with what each holds. They can be added, removed and told apart. */
import { dropDown, iconButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { ROLES, withShapefilesZipped } from "./uploads.js";

/** @import { Parts, Role } from "./uploads.js" */

/**
 * @param {Parts} parts
 * @param {(parts: Parts) => void} onChange
 */
export function fileList(parts, onChange) {
  /** @param {Parts} changed */
  const change = (changed) =>
    onChange(
      Object.fromEntries(Object.entries({ ...parts, ...changed }).filter(([, file]) => file)),
    );
  const items = ROLES.map(([role, title]) => {
    const file = parts[role];
    if (!file) {
      const picker = h("input", {
        type: "file",
        multiple: true,
        className: "unseen",
        onchange: async () => change({ [role]: (await withShapefilesZipped(picker.files))[0] }),
      });
      return h("label", "button", picker, icon("plus"), `Add ${title.toLowerCase()}`);
    }
    // There must be sites, so that file can only swap with another.
    const roles = dropDown(ROLES.filter(([other]) => role !== "file" || parts[other]));
    roles.value = role;
    roles.ariaLabel = `What ${file.name} holds`;
    roles.disabled = roles.length === 1;
    roles.onchange = () =>
      change({ [roles.value]: file, [role]: parts[/** @type {Role} */ (roles.value)] });
    return h(
      "div",
      "file field",
      roles,
      h("span", {}, file.name),
      role !== "file" &&
        iconButton("close", `Remove ${file.name}`, () => change({ [role]: undefined })),
    );
  });
  return h("div", { className: "row", id: "files" }, ...items);
}
