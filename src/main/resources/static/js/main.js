/** Starts the console and routes by the address's fragment, so that every view survives a reload. */
import { ApiError } from "./api/http.js";
import { askForKey } from "./api/key.js";
import { showComparison } from "./compare/compare-view.js";
import { showJob } from "./job/job-view.js";
import { showJobs } from "./jobs/list-view.js";
import { showReference } from "./reference/reference-view.js";
import { showOptions } from "./start/options-view.js";
import { showStart } from "./start/start-view.js";
import { button, iconButton, linkButton } from "./ui/controls.js";
import { fill } from "./ui/dom.js";
import { emptyState, messageOf } from "./ui/notices.js";
import { themeButton } from "./ui/theme.js";
import { View } from "./view.js";

/** @type {{ path: RegExp, section: string, show: (view: View, id: string) => Promise<void> }[]} */
const ROUTES = [
  { path: /^\/?$/, section: "start", show: showStart },
  { path: /^\/new$/, section: "start", show: showOptions },
  { path: /^\/jobs$/, section: "jobs", show: showJobs },
  { path: /^\/jobs\/([\w-]+)$/, section: "jobs", show: showJob },
  { path: /^\/compare$/, section: "jobs", show: showComparison },
  { path: /^\/api$/, section: "api", show: showReference },
];

const main = /** @type {HTMLElement} */ (document.querySelector("main"));
let lifetime = new AbortController();

async function route() {
  lifetime.abort();
  lifetime = new AbortController();
  const [path, query] = location.hash.slice(1).split("?");
  const view = new View(new URLSearchParams(query), lifetime.signal);
  const found = ROUTES.find((candidate) => candidate.path.test(path));
  for (const link of document.querySelectorAll("a[data-section]")) {
    link.ariaCurrent = link.getAttribute("data-section") === found?.section ? "page" : null;
  }
  fill(main, view.element);
  try {
    if (!found) {
      throw new ApiError(404, "The console has no page at this address.");
    }
    await found.show(view, found.path.exec(path)?.[1] ?? "");
  } catch (error) {
    showFailure(view, error);
  }
}

/**
 * @param {View} view
 * @param {unknown} error
 */
function showFailure(view, error) {
  if (view.signal.aborted) {
    return;
  }
  lifetime.abort();
  const status = error instanceof ApiError ? error.status : null;
  if (status === null) {
    reportError(error);
  }
  /** @type {(symbol: "key" | "alert", title: string, action: HTMLElement) => HTMLElement} */
  const panel = (symbol, title, action) => emptyState(symbol, title, messageOf(error), action);
  if (status === 401) {
    const enter = button("Enter a key", changeKey, { kind: "primary" });
    view.show("API key", panel("key", "This service needs an API key", enter));
  } else if (status === 404) {
    view.show("Not found", panel("alert", "Not found", linkButton("All jobs", "#/jobs")));
  } else {
    view.show("Error", panel("alert", "This page cannot be shown", button("Try again", route)));
  }
}

async function changeKey() {
  if (
    await askForKey("Needed only where the operator has set keys. A key sees only its own jobs.")
  ) {
    await route();
  }
}

document.querySelector("#settings")?.append(iconButton("key", "API key", changeKey), themeButton());
addEventListener("hashchange", () => {
  scrollTo(0, 0);
  main.focus({ preventScroll: true });
  route();
});
route();
