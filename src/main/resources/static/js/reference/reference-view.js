/** The API reference: Swagger UI on the service's own openapi.yaml, loaded on first use. */
import { ApiError } from "../api/http.js";
import { apiKey } from "../api/key.js";
import { linkButton } from "../ui/controls.js";
import { h } from "../ui/dom.js";

/** @typedef {(options: object) => { preauthorizeApiKey: (scheme: string, key: string) => void }} SwaggerUi */

/** @type {Promise<unknown> | null} */
let loading = null;

/** @param {import("../view.js").View} view */
export async function showReference(view) {
  loading ??= Promise.all([
    load(h("link", { rel: "stylesheet", href: "webjars/swagger-ui/swagger-ui.css" })),
    load(h("link", { rel: "stylesheet", href: "css/reference.css" })),
    load(h("script", { src: "webjars/swagger-ui/swagger-ui-bundle.js" })),
  ]);
  await loading;
  view.signal.throwIfAborted();
  const domNode = h("div", { className: "card", id: "reference" });
  const contract = linkButton("openapi.yaml", "openapi.yaml", { symbol: "download" });
  contract.download = "openapi.yaml";
  view.show(
    "API",
    h(
      "div",
      "heading",
      h(
        "div",
        {},
        h("h1", {}, "API reference"),
        h("p", "muted", "Open a route and press Execute to try it on this service."),
      ),
      contract,
    ),
    domNode,
  );
  /** @type {SwaggerUi} */
  const swaggerUi = Reflect.get(window, "SwaggerUIBundle");
  const reference = swaggerUi({
    domNode,
    url: "openapi.yaml",
    tryItOutEnabled: true,
    // The default would send the contract's address to an outside validator.
    validatorUrl: null,
    onComplete: () => apiKey() && reference.preauthorizeApiKey("apiKey", apiKey()),
  });
}

/** @param {HTMLLinkElement | HTMLScriptElement} element */
function load(element) {
  return new Promise((resolve, reject) => {
    element.onload = resolve;
    element.onerror = () => {
      loading = null;
      reject(new ApiError(0, "The reference could not be loaded from the service."));
    };
    document.head.append(element);
  });
}
