import { cancelJob, deleteJob, getFile, jobAddress } from "../api/service.js";
import { button, iconButton, linkButton } from "../ui/controls.js";
import { confirmDialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { openInTab, save } from "../ui/download.js";
import { menu } from "../ui/menu.js";
import { hasEnded } from "./status.js";

/** @import { Job } from "../api/types.js" */
/** @import { View } from "../view.js" */

/** @type {Record<string, string>} */
const FORMAT_NAMES = {
  json: "Network as JSON",
  geojson: "Network as GeoJSON",
  csv: "Network as CSV",
  graphml: "Network as GraphML",
  kml: "Network as KML",
  xlsx: "Network as a workbook",
  svg: "Drawing as SVG",
};

/** Report, download, compare, solve again, stop and delete. */
export class Actions {
  #stop;
  #again;
  #networkFiles;
  #certificate;
  #report;

  /**
   * @param {View} view
   * @param {Job} job
   * @param {string[]} formats of the solution
   * @param {Job | null} before the job to compare with
   */
  constructor(view, job, formats, before) {
    /** @type {(text: string, address: string, suffix: string) => HTMLButtonElement} */
    const download = (text, address, suffix) =>
      button(text, () =>
        view.attempt("The download failed", async () =>
          save(await getFile(address, view.signal), `${job.instance.name}-${suffix}`),
        ),
      );
    this.#networkFiles = formats.map((format) =>
      download(
        FORMAT_NAMES[format] ?? format,
        jobAddress(job.id, "/solution", { format }),
        `network.${format}`,
      ),
    );
    const report = jobAddress(job.id, "/report");
    this.#networkFiles.unshift(download("Report as HTML", report, "report.html"));
    const showReport = () =>
      view.attempt("The report cannot be shown", () =>
        openInTab(() => getFile(report, view.signal), `${job.instance.name}-report.html`),
      );
    this.#report = button("Report", showReport, { symbol: "report" });
    this.#certificate = download(
      "Certificate",
      jobAddress(job.id, "/certificate"),
      "certificate.txt.gz",
    );
    const otherFiles = [
      this.#certificate,
      download(
        "Gap curve as CSV",
        jobAddress(job.id, "/progress", { format: "csv" }),
        "progress.csv",
      ),
      download("Solver log", jobAddress(job.id, "/log"), "log.txt"),
    ];
    this.#stop = button(
      "Stop",
      () => view.attempt("The job was not stopped", () => cancelJob(job.id)),
      { symbol: "stop", kind: "danger" },
    );
    this.#stop.title = "Stop, and keep the best network so far";
    this.#again = linkButton("Solve again", `#/new?from=${job.id}`, { symbol: "again" });
    this.element = h(
      "div",
      "row actions",
      before &&
        linkButton("Compare with before", `#/compare?jobs=${before.id},${job.id}`, {
          symbol: "curves",
        }),
      this.#report,
      menu("Download", "download", [...this.#networkFiles, ...otherFiles], view.signal),
      this.#again,
      this.#stop,
      iconButton("trash", "Delete job", () =>
        view.attempt("The job was not deleted", () => remove(job)),
      ),
    );
  }

  /**
   * @param {Job} job
   * @param {boolean} hasNetwork
   */
  show(job, hasNetwork) {
    if (hasEnded(job) && document.activeElement === this.#stop) {
      this.#again.focus();
    }
    this.#stop.hidden = hasEnded(job);
    this.#certificate.disabled = !job.result?.certificate;
    for (const item of [this.#report, ...this.#networkFiles]) {
      item.disabled = !hasNetwork;
    }
  }
}

/** @param {Job} job */
async function remove(job) {
  const warning = h(
    "p",
    "muted",
    `The job for ${job.instance.name} will be removed, with its network and its log.`,
  );
  if (await confirmDialog("Delete this job?", "Delete", warning)) {
    await deleteJob(job.id);
    location.replace("#/jobs");
  }
}
