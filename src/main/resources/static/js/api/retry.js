/** Waiting, and trying again after a dropped connection. */
import { ApiError } from "./http.js";

const FIRST_DELAY = 500;
const LONGEST_DELAY = 5000;

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal rejects the promise
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

/**
 * Resolves once the tab is in view. A hidden tab should cost the service nothing.
 * @param {AbortSignal} signal
 */
export async function untilVisible(signal) {
  while (document.hidden) {
    await new Promise((resolve) =>
      document.addEventListener("visibilitychange", resolve, { once: true }),
    );
  }
  signal.throwIfAborted();
}

/** Repeats requests that fail for a passing reason, and says while it is doing so. */
export class Connection {
  #onTrouble;

  /**
   * @param {AbortSignal} signal ends all attempts
   * @param {(trouble: ApiError | null) => void} onTrouble told of each failure, and null on success
   */
  constructor(signal, onTrouble) {
    this.signal = signal;
    this.#onTrouble = onTrouble;
  }

  /**
   * @template T
   * @param {(signal: AbortSignal) => Promise<T>} attempt
   */
  async insist(attempt) {
    for (let delay = FIRST_DELAY; ; delay = Math.min(2 * delay, LONGEST_DELAY)) {
      try {
        const result = await attempt(this.signal);
        this.signal.throwIfAborted();
        this.#onTrouble(null);
        return result;
      } catch (error) {
        if (!(error instanceof ApiError && error.transient) || this.signal.aborted) {
          throw error;
        }
        this.#onTrouble(error);
        await pause(delay, this.signal);
      }
    }
  }
}
