import { colour, isDark } from "../ui/theme.js";

/** More colours than the eye tells apart. */
const HUES = 21;
/** Coprime to HUES, so that clusters next in the file get distant hues. */
const HUE_STRIDE = 8;

const TOKENS = /** @type {const} */ ([
  "ground",
  "sea",
  "border",
  "candidate",
  "network",
  "existing",
  "text",
  "muted",
  "source",
  "protected",
  "connected",
  "required",
  "accent",
  "good",
  "bad",
  "weak",
  "series-1",
  "series-2",
]);

/** @typedef {typeof TOKENS[number]} Token */
/** @typedef {ReturnType<typeof readPalette>} Palette */

/** The map's colours in the current theme. */
export function readPalette() {
  /** @type {(shade: string) => (cluster: number) => string} */
  const byCluster = (shade) => (cluster) =>
    `oklch(${shade} ${250 + ((cluster % HUES) * HUE_STRIDE * 360) / HUES})`;
  return {
    .../** @type {Record<Token, string>} */ (
      Object.fromEntries(TOKENS.map((token) => [token, colour(token)]))
    ),
    cluster: byCluster(isDark() ? "0.76 0.13" : "0.62 0.16"),
    patch: byCluster(isDark() ? "0.29 0.035" : "0.94 0.028"),
  };
}
