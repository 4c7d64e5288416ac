/** Requests to the service. Addresses are relative, so the console also works below a path. */
import { apiKey, askForKey } from "./key.js";

/** @import { AskedQuestion, Question } from "./types.js" */

/** No answer at all, a busy service, or a proxy that cannot reach it. */
const TRANSIENT = [0, 429, 502, 503, 504];

/** A refusal, in the service's own words, or the lack of any answer (status 0). */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} message where there are questions, only a fault beside them, or empty
   * @param {Question[]} [questions]
   */
  constructor(status, message, questions = []) {
    super(message);
    this.questions = questions;
    this.status = status;
    this.transient = TRANSIENT.includes(status);
  }
}

/** @param {unknown} error */
export function questionsOf(error) {
  return error instanceof ApiError ? error.questions : [];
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
    const refusal = await refusalOf(response);
    if (response.status !== 401 || (key === apiKey() && !(await askForKey(refusal.message)))) {
      throw refusal;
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
 * The detail of a problem begins with the messages of its questions, each on a line.
 * @param {Response} response
 */
async function refusalOf(response) {
  /** @type {{ detail?: string, questions?: AskedQuestion[] } | null} */
  const problem = await response.json().catch(() => null);
  const { detail = `The service answered with status ${response.status}.`, questions = [] } =
    problem ?? {};
  const asked = questions.map(({ message }) => `${message}\n`).join("");
  return new ApiError(response.status, detail.slice(asked.length), questions.map(questionOf));
}

/**
 * @param {AskedQuestion} asked
 * @returns {Question}
 */
function questionOf({ code, cause, answers, labels }) {
  return {
    code,
    cause,
    answers: answers.map((options, at) => ({ label: labels[at], options })),
  };
}
