import { colour } from "../ui/theme.js";

/** @typedef {ReturnType<typeof readPalette>} Palette */

/** Colours of theme.css, in the order of `SHADE`. Red is kept for what was removed. */
export const SHADE_COLOURS = [
  "border",
  "border",
  "series-1",
  "series-2",
  "series-3",
  "series-5",
  "series-6",
  "series-4",
  "series-8",
];

export function readPalette() {
  const shades = SHADE_COLOURS.map(name => colour(name));
  return { shades, surface: colour("surface"), ink: colour("ink"), removed: colour("removed") };
}
