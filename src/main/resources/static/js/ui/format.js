/** Numbers and times as text. The console is in English, so its numbers are too. */

const UNKNOWN = "–";
const CENTS = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });
const BOTH_CENTS = new Intl.NumberFormat("en", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});
const SIX_DIGITS = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });
const MOMENT = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
});

/** @param {number | null | undefined} value */
export function number(value) {
  if (value == null) {
    return UNKNOWN;
  }
  if (Math.abs(value) < 1000) {
    return SIX_DIGITS.format(value);
  }
  return (Math.round(value * 100) % 100 === 0 ? CENTS : BOTH_CENTS).format(value);
}

/**
 * A difference, with its sign.
 * @param {number} value
 */
export function signed(value) {
  return (value > 0 ? "+" : value < 0 ? "−" : "") + number(Math.abs(value));
}

/** @param {number} fraction */
export function percent(fraction) {
  return unbroken(`${CENTS.format(fraction * 100)} %`);
}

/** A proof that is not exact leaves less of a gap than this. */
const PROOF_TOLERANCE = 1e-9;

/**
 * A gap is a guarantee, so it is rounded up. One that is still open never reads as 0 %.
 * @param {number | null | undefined} fraction
 */
export function gap(fraction) {
  if (fraction == null) {
    return UNKNOWN;
  }
  if (fraction <= PROOF_TOLERANCE) {
    return percent(0);
  }
  // Twelve digits drop the binary noise that would round 7 % up to 7.01 %.
  return percent(Math.ceil(Number((fraction * 10_000).toPrecision(12))) / 10_000);
}

/** @param {number | null | undefined} seconds */
export function duration(seconds) {
  if (seconds == null) {
    return UNKNOWN;
  }
  if (seconds < 60) {
    return `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  }
  const minutes = Math.floor(seconds / 60);
  return minutes < 60
    ? `${minutes} min ${Math.floor(seconds % 60)} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** @param {string | null | undefined} timestamp */
export function moment(timestamp) {
  return timestamp ? MOMENT.format(new Date(timestamp)) : UNKNOWN;
}

/**
 * @param {number} amount
 * @param {string} noun one whose plural ends in s
 */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/**
 * An option's value as it is written in a query.
 * @param {unknown} value
 */
export function optionText(value) {
  return Array.isArray(value) ? value.join(",") || "none" : String(value ?? "");
}

/**
 * "nodeLimit" becomes "Node limit".
 * @param {string} name
 */
export function sentenceCase(name) {
  return capitalised(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
}

/** @param {string} words */
export function capitalised(words) {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/**
 * The first few names, and how many more there are.
 * @param {string[]} all
 */
export function names(all, most = 6) {
  const shown = all.slice(0, most).join(all.some((name) => /, | and /.test(name)) ? "; " : ", ");
  return all.length <= most ? shown : `${shown} and ${all.length - most} more`;
}

/**
 * The same text, kept on one line.
 * @param {string} text
 */
export function unbroken(text) {
  return text.replaceAll(" ", "\u00a0");
}
