/** Web storage, which throws where the browser's privacy settings forbid it. */

/**
 * One stored string. Without storage it lasts until the page is reloaded.
 * @param {"localStorage" | "sessionStorage"} area
 * @param {string} name
 */
export function stored(area, name) {
  const key = `twinpath.${name}`;
  let value = "";
  try {
    value = window[area].getItem(key) ?? "";
  } catch {
    // Starts empty.
  }
  return {
    get: () => value,
    /** @param {string} next */
    set(next) {
      value = next;
      try {
        window[area].setItem(key, next);
      } catch {
        // Kept in memory only.
      }
    },
  };
}
