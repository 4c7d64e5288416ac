/** Where the instance of a new job comes from: an upload, an example or an earlier job. */
import { ApiError } from "../api/http.js";
import { getDrawing, getFile, getJob, listExamples, validate } from "../api/service.js";
import { heldFiles } from "./uploads.js";

/** @import { Query } from "../api/service.js" */
/** @import { Job, Validation } from "../api/types.js" */

/**
 * @typedef {object} Source
 * @property {string} title
 * @property {string} subtitle
 * @property {Record<string, unknown>} options what the form starts with
 * @property {(query: Query) => Promise<Validation>} preview
 * @property {FormData | null} body
 * @property {File[]} [uploads]
 * @property {Job} [earlier]
 */

/**
 * @param {import("../view.js").View} view
 * @returns {Promise<Source | null>} null if an upload has been lost to a reload
 */
export async function sourceOf({ query, connection, signal }) {
  const jobId = query.get("from");
  if (jobId) {
    const earlier = await connection.insist(() => getJob(jobId, signal));
    const { instance, warnings, options } = earlier;
    const preview = async () => ({ instance, warnings, drawing: await getDrawing(jobId, signal) });
    return {
      title: instance.name,
      subtitle: "Solve again with other options",
      options,
      preview,
      body: null,
      earlier,
    };
  }
  const name = query.get("example");
  if (name) {
    const example = (await connection.insist(listExamples)).find(({ file }) => file === name);
    if (!example) {
      throw new ApiError(404, `There is no example named "${name}".`);
    }
    const names = example.links ? [example.file, example.links] : [example.file];
    const files = await Promise.all(
      names.map(
        async (file) =>
          new File([await connection.insist(() => getFile(`examples/${file}`, signal))], file),
      ),
    );
    return {
      title: example.title,
      subtitle: example.description,
      options: example.options ?? {},
      ...fromFiles(files, signal),
    };
  }
  const uploads = heldFiles();
  if (uploads.length === 0) {
    return null;
  }
  if (uploads.length > 2) {
    throw new ApiError(
      400,
      `${uploads.length} files were chosen. Choose one instance, or one table of sites and one of links.`,
    );
  }
  const subtitle = uploads[1]
    ? `With the links of ${uploads[1].name}`
    : "Check that it was read as you meant, then solve";
  return { title: uploads[0].name, subtitle, options: {}, uploads, ...fromFiles(uploads, signal) };
}

/**
 * @param {File[]} files
 * @param {AbortSignal} signal
 * @returns {Pick<Source, "body" | "preview">}
 */
function fromFiles([instance, links], signal) {
  const body = new FormData();
  body.set("file", instance);
  if (links) {
    body.set("links", links);
  }
  return { body, preview: (query) => validate(body, query, signal) };
}
