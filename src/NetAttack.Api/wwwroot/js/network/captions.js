import { nameOf } from "../names.js";
import { el } from "../ui/dom.js";
import { counted, number } from "../ui/format.js";
import { swatch } from "../ui/theme.js";
import { SHADE_COLOURS } from "./palette.js";
import { SHADE } from "./pieces.js";
import { SUPPLY_SHADE } from "./supply.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Supply } from "./supply.js" */

/**
 * The picture in words.
 * @param {import("../api/types.js").NodeOrLink[]} removals
 * @param {boolean} cutsLinks
 * @param {number} step
 * @param {string} harm What the removals up to that step do.
 * @returns {Child[]}
 */
export function caption(removals, cutsLinks, step, harm) {
  const noun = cutsLinks ? "link" : "target";
  const verb = cutsLinks ? "cut" : "removed";
  const counts = `${number(step)} of ${counted(removals.length, noun)} ${verb}: ${harm}.`;
  return step === 0 ? [counts] : [counts, ` Last ${verb}: `, nameOf(removals[step - 1])];
}

/** @type {(text: string, ...signs: Child[]) => HTMLElement} */
const entry = (text, ...signs) => el("li", {}, el("span", { className: "signs", ariaHidden: "true" }, ...signs), text);

/** @param {boolean} cutsLinks */
export function removalLegend(cutsLinks) {
  return entry(
    cutsLinks ? "Cut link" : "Removed node",
    el("span", { className: cutsLinks ? "cut-sign" : "cross-sign" }),
  );
}

export const sourceLegend = () => entry("Source", el("span", { className: "source-sign" }));

/** @param {boolean} startsInPieces */
export function piecesLegend(startsInPieces) {
  return [
    entry("Largest piece", swatch(SHADE_COLOURS[SHADE.largest])),
    entry("Cut off", ...SHADE_COLOURS.slice(SHADE.cutOff, SHADE.cutOff + 3).map(swatch)),
    startsInPieces && entry("Apart from the start", swatch(SHADE_COLOURS[SHADE.apart])),
  ];
}

export const cyclesLegend = () => [
  entry("On a cycle", swatch(SHADE_COLOURS[SHADE.largest])),
  entry("On no cycle", swatch(SHADE_COLOURS[SHADE.apart])),
];

/** @param {Supply} supply */
export function supplyLegend({ capacity, sourceNodes }) {
  const canFallShort = sourceNodes.some(node => capacity[node] < Infinity);
  return [
    entry("Supplied", swatch(SHADE_COLOURS[SUPPLY_SHADE.supplied])),
    canFallShort && entry("Short of supply", swatch(SHADE_COLOURS[SUPPLY_SHADE.short])),
    entry("Cut off from every source", swatch(SHADE_COLOURS[SUPPLY_SHADE.cutOff])),
  ];
}
