import { el, userText } from "../ui/dom.js";
import { counted, number } from "../ui/format.js";
import { swatch } from "../ui/theme.js";
import { SHADE_COLOURS } from "./palette.js";
import { SHADE } from "./pieces.js";

/** @import { Attack } from "./attack.js" */
/** @import { Child } from "../ui/dom.js" */
/** @typedef {ReturnType<ReturnType<typeof import("./pieces.js").replay>>} State */

/**
 * The picture in words.
 * @param {import("./network.js").Network} network
 * @param {Attack} attack
 * @param {number} step
 * @param {State} state
 * @returns {Child[]}
 */
export function caption({ names }, { cutsLinks, order }, step, { pieceCount, largestSize }) {
  const [noun, verb] = cutsLinks ? ["link", "cut"] : ["target", "removed"];
  const counts =
    `${number(step)} of ${counted(order.length, noun)} ${verb}: ` +
    `${counted(pieceCount, "piece")}, the largest of ${counted(largestSize, "node")}.`;
  if (step === 0) return [counts];
  const [a, b] = order[step - 1].map(node => userText(names[node]));
  return [counts, ` Last ${verb}: `, ...(cutsLinks ? [a, " – ", b] : [a])];
}

/**
 * @param {Attack} attack
 * @param {State} intact
 */
export function legend({ cutsLinks }, intact) {
  /** @type {(text: string, ...signs: Child[]) => HTMLElement} */
  const entry = (text, ...signs) =>
    el("li", {}, el("span", { className: "signs", ariaHidden: "true" }, ...signs), text);
  return [
    entry(cutsLinks ? "Cut link" : "Removed node", el("span", { className: cutsLinks ? "cut-sign" : "cross-sign" })),
    entry("Largest piece", swatch(SHADE_COLOURS[SHADE.largest])),
    entry("Cut off", ...SHADE_COLOURS.slice(SHADE.cutOff, SHADE.cutOff + 3).map(swatch)),
    intact.pieceCount > 1 && entry("Apart from the start", swatch(SHADE_COLOURS[SHADE.apart])),
  ];
}
