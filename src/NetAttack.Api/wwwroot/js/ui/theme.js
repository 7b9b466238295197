import { el } from "./dom.js";
import { recall, remember } from "./storage.js";

const SERIES_COLOURS = 8;
const SERIES_DASHES = [[], [9, 5], [2, 4], [10, 4, 2, 4], [5, 5], [16, 5], [9, 3, 2, 3, 2, 3]];
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
const changes = new EventTarget();

/** Follows the system until it is pressed, and again once it is pressed back. */
export function themeButton() {
  const button = el("button", { className: "quiet" });
  const system = () => (systemIsDark.matches ? "dark" : "light");
  const other = () => ((recall("theme") ?? system()) === "dark" ? "light" : "dark");

  function apply() {
    document.documentElement.style.colorScheme = recall("theme") ?? "";
    button.textContent = other() === "dark" ? "Dark" : "Light";
    button.ariaLabel = `Switch to the ${other()} theme`;
    changes.dispatchEvent(new Event("change"));
  }

  button.onclick = () => {
    remember("theme", other() === system() ? null : other(), "browser");
    apply();
  };
  systemIsDark.onchange = apply;
  apply();
  return button;
}

/**
 * @param {() => void} listener
 * @param {AbortSignal} signal
 */
export function onThemeChange(listener, signal) {
  changes.addEventListener("change", listener, { signal });
}

/**
 * A colour of theme.css, resolved for a canvas or a file, which cannot read the style sheet.
 * @param {string} name
 * @param {"light" | ""} [scheme] The current one by default.
 */
export function colour(name, scheme = "") {
  const probe = document.body.appendChild(el("span", { hidden: true }));
  probe.style.colorScheme = scheme;
  probe.style.color = `var(--${name})`;
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

/** @param {number} index */
export const seriesColour = index => `series-${(index % SERIES_COLOURS) + 1}`;

/**
 * Lengths of line and gap, so that curves stay apart in print and for the colour-blind.
 * @param {number} index
 */
export const seriesDash = index => SERIES_DASHES[index % SERIES_DASHES.length];

/** @param {string} name A colour of theme.css. */
export function swatch(name) {
  const element = el("span", { className: "swatch" });
  element.style.background = `var(--${name})`;
  return element;
}
