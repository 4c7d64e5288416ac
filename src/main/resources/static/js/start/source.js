/** Where the instance of a new job comes from: an upload, an example or an earlier job. */
import { ApiError } from "../api/http.js";
import { getDrawing, getFile, getJob, listExamples, validate } from "../api/service.js";
import { number } from "../ui/format.js";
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
 * @param {number} mostBytes the service's limit on an upload
 * @returns {Promise<Source | null>} null if an upload has been lost to a reload
 */
export async function sourceOf({ query, connection, signal }, mostBytes) {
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
      ...fromFiles(files, mostBytes, signal),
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
  return {
    title: uploads[0].name,
    subtitle,
    options: {},
    uploads,
    ...fromFiles(uploads, mostBytes, signal),
  };
}

/**
 * @param {File[]} files the instance, and perhaps its links
 * @param {number} mostBytes
 * @param {AbortSignal} signal
 * @returns {Pick<Source, "body" | "preview">}
 */
function fromFiles(files, mostBytes, signal) {
  const body = new FormData();
  /** @param {Query} query */
  async function preview(query) {
    // The service hangs up on a far larger upload, and the browser then withholds its answer.
    const bytes = files.reduce((sum, file) => sum + file.size, 0);
    if (bytes > mostBytes) {
      throw new Error(
        `The upload has ${number(bytes)} bytes, and the service takes ${number(mostBytes)}. Compress it with gzip.`,
      );
    }
    if (!body.has("file")) {
      // From a copy, so that what is solved is what was shown even if the file is saved again.
      const contents = await Promise.all(files.map((file) => file.arrayBuffer()));
      for (const [at, content] of contents.entries()) {
        body.set(at === 0 ? "file" : "links", new Blob([content]), files[at].name);
      }
    }
    return validate(body, query, signal);
  }
  return { body, preview };
}
