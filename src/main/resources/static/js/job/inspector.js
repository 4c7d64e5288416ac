import { segmented } from "../ui/controls.js";
import { fill, h } from "../ui/dom.js";
import { FailureTool } from "./failure-tool.js";
import { RoutesTool } from "./routes-tool.js";

/** @import { NetworkMap, Target } from "../map/network-map.js" */
/** @import { Network, Scene } from "../map/scene.js" */
/** @import { WhatIfTool } from "./what-if-tool.js" */

/** Hands the network, and clicks on the map, to the tool that the user has chosen. */
export class Inspector {
  /** @type {Network} */
  #network = { sites: new Set(), links: [] };
  /** @type {WhatIfTool | FailureTool | RoutesTool} */
  #tool;
  #whatIf;
  #modes;

  /**
   * @param {string} jobId
   * @param {import("../api/retry.js").Connection} connection
   * @param {Scene} scene
   * @param {NetworkMap} map
   * @param {WhatIfTool} whatIf
   */
  constructor(jobId, connection, scene, map, whatIf) {
    const failure = new FailureTool(jobId, connection, scene, map);
    const routes = new RoutesTool(jobId, scene, map);
    /** @type {Record<string, WhatIfTool | FailureTool | RoutesTool>} */
    const tools = { whatIf, failure, routes };
    this.#tool = whatIf;
    this.#whatIf = whatIf;
    const body = h("div", {}, whatIf.element);
    this.#modes = segmented(
      "Tool",
      [
        ["whatIf", "What if"],
        ["failure", "Failure"],
        ["routes", "Routes"],
      ],
      "whatIf",
      (mode) => {
        failure.leave();
        routes.leave();
        this.#tool = tools[mode];
        this.#tool.showNetwork(this.#network);
        fill(body, this.#tool.element);
      },
    );
    this.#modes.hidden = true;
    this.element = h(
      "section",
      "card stack inspector",
      h("div", "heading", h("h2", {}, "Try it out"), this.#modes),
      body,
    );
    map.onPick = (target) => this.pick(target);
  }

  /** @param {Target} target only a change can be about what the network does not use */
  pick({ site, link }) {
    const built = this.#network.links.find((other) => other === link);
    if (this.#tool === this.#whatIf) {
      this.#whatIf.pick({ site, link });
    } else if (link ? built : site === undefined || this.#network.sites.has(site)) {
      this.#tool.pick({ site, link: built });
    }
  }

  /** @param {Network} network */
  showNetwork(network) {
    this.#network = network;
    this.#modes.hidden = false;
    this.#tool.showNetwork(network);
  }
}
