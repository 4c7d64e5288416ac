/** Where the instance of a new job comes from: an upload, an example or an earlier job. */
import { ApiError } from "../api/http.js";
import { getFile, getJob, listExamples } from "../api/service.js";
import { drafts } from "../scenario/changes.js";
import { number } from "../ui/format.js";
import { isAboutInstance } from "./option-groups.js";
import { heldUpload } from "./uploads.js";

/** @import { Parts, Role } from "./uploads.js" */

/**
 * @typedef {object} Source
 * @property {string} title
 * @property {string} subtitle
 * @property {import("../view.js").Remembered} initial what the page starts with
 * @property {Parts} files none for an earlier job
 * @property {string[]} [surplus] files that were chosen and found no role
 * @property {import("../api/types.js").Job} [earlier]
 */

/**
 * @param {import("../view.js").View} view
 * @param {number} mostBytes the service's limit on an upload
 * @returns {Promise<Source | null>} null if an upload has been lost to a reload
 */
export async function sourceOf({ query, connection, signal }, mostBytes) {
  const jobId = query.get("from");
  if (jobId) {
    const earlier = await connection.insist(() => getJob(jobId, signal));
    const { name } = earlier.instance;
    const options = Object.entries(earlier.options).filter(([key]) => !isAboutInstance(key));
    return {
      title: name,
      subtitle: "Solve again. Its needs, costs and requirements stay until you change them.",
      initial: { options: { ...Object.fromEntries(options), name }, changes: drafts.get(jobId) },
      files: {},
      earlier,
    };
  }
  const name = query.get("example");
  if (name) {
    const example = (await connection.insist(listExamples)).find(({ file }) => file === name);
    if (!example) {
      throw new ApiError(404, `There is no example named "${name}".`);
    }
    /** @type {Parts} */
    const files = {};
    for (const role of /** @type {Role[]} */ (["file", "links", "streets"])) {
      const file = example[role];
      if (file) {
        const content = await connection.insist(() => getFile(`examples/${file}`, signal));
        files[role] = new File([content], file.replace(/.*\//, ""));
      }
    }
    return {
      title: example.title,
      subtitle: example.description,
      initial: { options: example.options },
      files,
    };
  }
  const upload = heldUpload(query.get("upload"));
  if (!upload?.parts.file) {
    return null;
  }
  // The service hangs up on a far larger upload, and the browser then withholds its answer.
  const bytes = Object.values(upload.parts).reduce((sum, file) => sum + file.size, 0);
  if (bytes > mostBytes) {
    throw new ApiError(
      413,
      `The files have ${number(bytes)} bytes, and the service takes ${number(mostBytes)}. Compress them with gzip.`,
    );
  }
  // From copies, so that what is solved is what was shown even if a file is saved again.
  for (const [role, file] of Object.entries(upload.parts)) {
    const content = await file.arrayBuffer().catch(() => {
      throw new ApiError(
        400,
        `${file.name} cannot be opened. If it is a folder, choose the files in it.`,
      );
    });
    upload.parts[/** @type {Role} */ (role)] = new File([content], file.name);
  }
  return {
    title: upload.parts.file.name,
    subtitle: "Check that it is read as you meant, then solve.",
    initial: upload.carried,
    files: upload.parts,
    surplus: upload.surplus,
  };
}
