import { segmented } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { FailureTool } from "./failure-tool.js";
import { RoutesTool } from "./routes-tool.js";

/** @import { Network, Scene } from "../map/scene.js" */

/** Hands the network, and clicks on the map, to the tool that the user has chosen. */
export class Inspector {
  /** @type {Network} */
  #network = { sites: new Set(), links: [] };
  /** @type {FailureTool | RoutesTool} */
  #tool;

  /**
   * @param {string} jobId
   * @param {Scene} scene
   * @param {import("../map/network-map.js").NetworkMap} map
   */
  constructor(jobId, scene, map) {
    const failure = new FailureTool(scene, map);
    const routes = new RoutesTool(jobId, scene, map);
    this.#tool = failure;
    const body = h("div", {}, failure.element);
    const modes = segmented(
      "Tool",
      [
        ["failure", "Failure"],
        ["routes", "Routes"],
      ],
      "failure",
      (mode) => {
        routes.leave();
        this.#tool = mode === "routes" ? routes : failure;
        this.#tool.showNetwork(this.#network);
        fill(body, this.#tool.element);
      },
    );
    this.element = h(
      "section",
      { className: "card stack inspector", hidden: true },
      h("div", "heading", h("h2", {}, "Test the network"), modes),
      body,
    );
    map.onPick = (target) => {
      const unused = target.site !== undefined && !this.#network.sites.has(target.site);
      if (!unused && !this.element.hidden) {
        this.#tool.pick(target);
      }
    };
    map.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        map.onPick({});
      }
    });
  }

  /** @param {Network} network */
  showNetwork(network) {
    this.#network = network;
    this.element.hidden = false;
    this.#tool.showNetwork(network);
  }
}
