/** Requests to the service. Addresses are relative, so the console also works below a path. */
import { apiKey, askForKey } from "./key.js";

/** No answer at all, a busy service, or a proxy that cannot reach it. */
const TRANSIENT = [0, 429, 502, 503, 504];

/** A refusal, in the service's own words, or the lack of any answer (status 0). */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
    this.transient = TRANSIENT.includes(status);
  }
}

/**
 * Sends a request. If the service wants a key, or another one, asks the user and sends it again.
 * @param {string} address
 * @param {RequestInit} [init]
 * @returns {Promise<Response>} a successful one
 */
export async function send(address, init = {}) {
  for (;;) {
    const key = apiKey();
    const headers = new Headers(init.headers);
    if (key) {
      headers.set("Authorization", `Bearer ${key}`);
    }
    const response = await whileConnected(fetch(address, { ...init, headers }), init.signal);
    if (response.ok) {
      return response;
    }
    const detail = await detailOf(response);
    if (response.status !== 401 || (key === apiKey() && !(await askForKey(detail)))) {
      throw new ApiError(response.status, detail);
    }
  }
}

/**
 * @param {string} address
 * @param {RequestInit} [init]
 */
export async function sendForJson(address, init = {}) {
  const response = await send(address, init);
  return JSON.parse(await whileConnected(response.text(), init.signal));
}

/**
 * Names a broken connection, which fetch reports only as a TypeError.
 * @template T
 * @param {Promise<T>} transfer
 * @param {AbortSignal | null} [signal]
 */
export async function whileConnected(transfer, signal) {
  try {
    return await transfer;
  } catch {
    signal?.throwIfAborted();
    throw new ApiError(0, "The service cannot be reached.");
  }
}

/**
 * @param {Response} response
 * @returns {Promise<string>}
 */
async function detailOf(response) {
  const problem = await response.json().catch(() => null);
  return problem?.detail ?? `The service answered with status ${response.status}.`;
}
