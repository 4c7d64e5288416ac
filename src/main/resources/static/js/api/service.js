/** One function for each route that the console uses. */
import { send, sendForJson, whileConnected } from "./http.js";

/** @import * as Api from "./types.js" */

/** @typedef {Record<string, string>} Query */
/** @typedef {Record<string, File[]>} Files by the names of their parts */

const API = "api/v1";
/** The map takes longitudes and latitudes, whatever system the files are in. */
const ON_GLOBE = { degrees: "true" };

/** @type {(path: string, query: Query) => string} */
const address = (path, query) => `${API}${path}?${new URLSearchParams(query)}`.replace(/\?$/, "");

/** @type {(id: string, part?: string, query?: Query) => string} */
export const jobAddress = (id, part = "", query = {}) =>
  address(`/jobs/${encodeURIComponent(id)}${part}`, query);

/** @type {(signal: AbortSignal) => Promise<Api.Capabilities>} */
export const getCapabilities = (signal) => sendForJson(address("/capabilities", {}), { signal });

/**
 * Files and options as one body. Lists of options may be too long for an address.
 * @param {Files} files
 * @param {Query} options
 */
function formOf(files, options) {
  const form = new FormData();
  for (const [name, pieces] of Object.entries(files)) {
    for (const piece of pieces) {
      form.append(name, piece);
    }
  }
  for (const [name, value] of Object.entries(options)) {
    form.set(name, value);
  }
  return form;
}

/** @type {(files: Files, options: Query, signal: AbortSignal) => Promise<Api.Tables>} */
export const getTables = (files, options, signal) =>
  sendForJson(address("/preview", {}), { method: "POST", body: formOf(files, options), signal });

/** @type {(files: Files, options: Query, signal: AbortSignal) => Promise<Api.Validation>} */
export const validate = (files, options, signal) =>
  sendForJson(address("/validate", { drawing: "true", ...ON_GLOBE }), {
    method: "POST",
    body: formOf(files, options),
    signal,
  });

/** @type {(files: Files, options: Query, idempotencyKey: string) => Promise<Api.Job>} */
export const submitJob = (files, options, idempotencyKey) =>
  sendForJson(address("/jobs", {}), {
    method: "POST",
    body: formOf(files, options),
    headers: { "Idempotency-Key": idempotencyKey },
  });

/** An idempotency key. crypto.randomUUID is missing on a plain HTTP address other than localhost. */
export const randomKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** @type {(links: boolean, signal: AbortSignal) => Promise<Blob>} */
export const getTemplate = (links, signal) =>
  getFile(address("/template", { links: String(links) }), signal);

/** @type {(query: Query, signal: AbortSignal) => Promise<Api.JobPage>} */
export const listJobs = (query, signal) => sendForJson(address("/jobs", query), { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Api.Job>} */
export const getJob = (id, signal) => sendForJson(jobAddress(id), { signal });

/** @type {(id: string) => Promise<Api.Job>} */
export const cancelJob = (id) => sendForJson(jobAddress(id, "/cancel"), { method: "POST" });

/** @type {(id: string) => Promise<Response>} */
export const deleteJob = (id) => send(jobAddress(id), { method: "DELETE" });

/** @type {(id: string, signal: AbortSignal) => Promise<Api.Drawing>} */
export const getDrawing = (id, signal) =>
  sendForJson(jobAddress(id, "/instance", ON_GLOBE), { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Api.Solution>} */
export const getSolution = (id, signal) =>
  sendForJson(jobAddress(id, "/solution", ON_GLOBE), { signal });

/** @type {(id: string, signal: AbortSignal) => Promise<{ points: Api.ProgressPoint[] }>} */
export const getProgress = (id, signal) => sendForJson(jobAddress(id, "/progress"), { signal });

/** @type {(id: string, from: string, to: string, signal: AbortSignal) => Promise<Api.Routes>} */
export const getRoutes = (id, from, to, signal) =>
  sendForJson(jobAddress(id, "/routes", { from, to }), { signal });

/** @type {(id: string, sites: string[], links: string[][], signal: AbortSignal) => Promise<Api.Failure>} */
export const getFailure = (id, sites, links, signal) =>
  sendForJson(
    jobAddress(id, "/failure", { sites: JSON.stringify(sites), links: JSON.stringify(links) }),
    { signal },
  );

/** @type {(id: string, signal: AbortSignal) => Promise<Api.Protection>} */
export const getProtection = (id, signal) => sendForJson(jobAddress(id, "/protection"), { signal });

/** @type {(signal: AbortSignal) => Promise<Api.Example[]>} */
export const listExamples = (signal) => sendForJson("examples/index.json", { signal });

/** @type {(address: string, signal: AbortSignal) => Promise<Blob>} */
export const getFile = async (address, signal) =>
  whileConnected((await send(address, { signal })).blob(), signal);
