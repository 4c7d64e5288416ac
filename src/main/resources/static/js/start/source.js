/** Where the instance of a new job comes from: an upload, an example or an earlier job. */
import { ApiError } from "../api/http.js";
import { getFile, getJob, listExamples } from "../api/service.js";
import { drafts } from "../scenario/changes.js";
import { number, optionText } from "../ui/format.js";
import { NO_FILES, requestParts } from "./file-roles.js";
import { isAboutInstance } from "./option-groups.js";
import { contentOf, heldUpload } from "./uploads.js";

/** @import { Choice, Parts, Role } from "./file-roles.js" */

/**
 * @typedef {object} Source
 * @property {string} title
 * @property {string} subtitle
 * @property {import("../view.js").Remembered} initial what the page starts with
 * @property {Choice} choice no files for an earlier job
 * @property {Record<string, File[]>} files as they are sent
 * @property {Parts} [before] the files that the initial options were set for
 * @property {Record<string, string>} [inherited] the options that an earlier job passes on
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
    const inherited = Object.fromEntries(
      Object.entries(earlier.options)
        .filter(([key, value]) => !isAboutInstance(key) && value != null)
        .map(([key, value]) => [key, optionText(value)]),
    );
    return {
      title: name,
      subtitle: "Solve again. Its needs, costs and requirements stay until you change them.",
      initial: { options: { ...inherited, name }, changes: drafts.get(jobId) },
      choice: NO_FILES,
      files: {},
      inherited,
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
    const parts = {};
    for (const role of /** @type {Role[]} */ (["file", "links", "streets"])) {
      const file = example[role];
      if (file) {
        const content = await connection.insist(() => getFile(`examples/${file}`, signal));
        const piece = new File([content], file.replace(/.*\//, ""));
        parts[role] = { name: piece.name, pieces: [piece] };
      }
    }
    return {
      title: example.title,
      subtitle: example.description,
      initial: { options: example.options },
      choice: { parts, waiting: [] },
      files: await filesOf(parts),
    };
  }
  const upload = heldUpload(query.get("upload"));
  if (!upload) {
    return null;
  }
  const { choice, carried } = upload;
  // The service hangs up on a far larger upload, and the browser then withholds its answer.
  const bytes = Object.values(choice.parts)
    .flatMap(({ pieces }) => pieces)
    .reduce((sum, file) => sum + file.size, 0);
  if (bytes > mostBytes) {
    throw new ApiError(
      413,
      `The files have ${number(bytes)} bytes, and the service takes ${number(mostBytes)}. Compress them with gzip.`,
    );
  }
  return {
    title: requestParts(choice.parts).file?.name ?? "",
    subtitle: choice.parts.file
      ? "Check that it is read as you meant, then solve."
      : "Add your sites. Until then, this file is read as the whole network.",
    initial: carried?.state ?? {},
    choice,
    files: await filesOf(choice.parts),
    before: carried?.parts,
  };
}

/** @param {Parts} parts */
async function filesOf(parts) {
  /** @type {Record<string, File[]>} */
  const files = {};
  for (const [role, chosen] of Object.entries(requestParts(parts))) {
    files[role] = await contentOf(chosen);
  }
  return files;
}
