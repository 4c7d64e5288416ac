/** Light or dark: the system's choice until the user makes another. */
import { iconButton } from "./controls.js";
import { fill, h } from "./dom.js";
import { icon } from "./icons.js";
import { stored } from "./storage.js";

const choice = stored("localStorage", "theme");
const systemDark = matchMedia("(prefers-color-scheme: dark)");
const changes = new EventTarget();

export function isDark() {
  return choice.get() ? choice.get() === "dark" : systemDark.matches;
}

/**
 * @param {() => void} listener
 * @param {AbortSignal} signal
 */
export function onThemeChange(listener, signal) {
  changes.addEventListener("change", listener, { signal });
}

/**
 * A token of theme.css as a colour that a canvas understands.
 * @param {string} token
 */
export function colour(token) {
  const probe = h("span");
  probe.style.color = `var(--${token})`;
  document.body.append(probe);
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}

/** @param {string} style weight and size, as in the CSS font shorthand */
export function font(style) {
  return `${style} ${getComputedStyle(document.body).fontFamily}`;
}

/** Applies the theme, and returns the button that switches it. */
export function themeButton() {
  const toggle = iconButton("moon", "Dark theme", () => {
    const wantsDark = !isDark();
    // Switching back to what the system prefers follows the system again.
    choice.set(wantsDark === systemDark.matches ? "" : wantsDark ? "dark" : "light");
    apply();
  });

  function apply() {
    document.documentElement.dataset.theme = isDark() ? "dark" : "light";
    // Swagger UI's own dark styles look for this class.
    document.documentElement.classList.toggle("dark-mode", isDark());
    toggle.title = isDark() ? "Light theme" : "Dark theme";
    toggle.ariaLabel = toggle.title;
    fill(toggle, icon(isDark() ? "sun" : "moon"));
    changes.dispatchEvent(new Event("change"));
  }

  systemDark.addEventListener("change", apply);
  apply();
  return toggle;
}
