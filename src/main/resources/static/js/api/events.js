/** Follows a job's server-sent events. EventSource will not do, since it cannot send a key. */
import { send } from "./http.js";
import { pause, untilVisible } from "./retry.js";
import { jobAddress } from "./service.js";

/** @typedef {{ id: string, type: string, data: string }} JobEvent */

/** The service sends a comment every 15 s, so a stream this quiet is dead. */
const SILENCE = 40_000;
/** A stream that ends with no event is reopened later and later. */
const REOPEN_DELAY = { first: 300, longest: 10_000 };

/**
 * Delivers every event once, in batches, across dropped connections. Resolves after the last.
 * @param {string} jobId
 * @param {import("./retry.js").Connection} connection
 * @param {(events: JobEvent[]) => void} onEvents
 */
export async function followEvents(jobId, connection, onEvents) {
  /** @type {Record<string, string>} */
  const headers = {};
  let delay = REOPEN_DELAY.first;
  for (;;) {
    await untilVisible(connection.signal);
    const response = await connection.insist((signal) =>
      send(jobAddress(jobId, "/events"), { headers, signal }),
    );
    if (response.status === 204 || !response.body) {
      return;
    }
    for await (const events of batchesOf(response.body)) {
      headers["Last-Event-ID"] = events[events.length - 1].id;
      onEvents(events);
      delay = REOPEN_DELAY.first;
      if (events.some((event) => event.type === "done")) {
        return;
      }
    }
    await pause(delay, connection.signal);
    delay = Math.min(2 * delay, REOPEN_DELAY.longest);
  }
}

/**
 * The complete events in each chunk, until the stream ends, breaks or falls silent, or the tab is
 * hidden: a browser has only six connections to a host for all its tabs.
 * @param {NonNullable<Response["body"]>} body
 */
async function* batchesOf(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  const hangUp = () => reader.cancel().catch(() => {});
  let unfinished = "";
  try {
    while (!document.hidden) {
      const watchdog = setTimeout(hangUp, SILENCE);
      const chunk = await reader.read().catch(() => null);
      clearTimeout(watchdog);
      if (!chunk || chunk.done) {
        return;
      }
      const blocks = (unfinished + chunk.value).split(/\r?\n\r?\n/);
      unfinished = blocks.pop() ?? "";
      const events = blocks.map(parse).filter((event) => event.id !== "");
      if (events.length > 0) {
        yield events;
      }
    }
  } finally {
    hangUp();
  }
}

/**
 * @param {string} block the lines of one event, or of a comment
 * @returns {JobEvent}
 */
function parse(block) {
  const lines = block.split(/\r?\n/);
  /** @param {string} prefix */
  const field = (prefix) =>
    lines
      .filter((line) => line.startsWith(prefix))
      .map((line) => line.slice(prefix.length).trim())
      .join("\n");
  return { id: field("id:"), type: field("event:"), data: field("data:") };
}
