// The page is in English, so its numbers are too.
const whole = new Intl.NumberFormat("en");
const rounded = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const precise = new Intl.NumberFormat("en", { maximumSignificantDigits: 9 });
const withCents = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const share = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 3 });
const roughShare = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 2 });
const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/**
 * Every digit before the point, and at least four that matter.
 * @param {number} value
 */
export const number = value => (Math.abs(value) >= 1000 ? whole.format(Math.round(value)) : rounded.format(value));

/**
 * A cost keeps its cents, however large it is.
 * @param {number} value
 */
export function costText(value) {
  if (Number.isInteger(value)) return whole.format(value);
  const cents = value * 100;
  const hasFinerDigits = Math.abs(cents - Math.round(cents)) > 1e-6;
  return hasFinerDigits && value < 100 ? rounded.format(value) : withCents.format(value);
}

/** @param {number} value */
export const tickLabel = value => precise.format(value);

/** @param {number} fraction */
export const percent = fraction => (fraction > 0.999 && fraction < 1 - 1e-9 ? "over 99.9%" : share.format(fraction));

/**
 * For a sentence. Only the whole is 100%.
 * @param {number} fraction
 */
export const roughPercent = fraction => (fraction > 0.99 && fraction < 1 ? "over 99%" : roughShare.format(fraction));

/**
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${whole.format(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @param {string} isoTime */
export const time = isoTime => moment.format(new Date(isoTime));

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 0.001) return "<1 ms";
  if (seconds < 1) return `${Math.round(seconds * 1000)} ms`;
  return seconds < 120 ? `${seconds.toFixed(1)} s` : `${(seconds / 60).toFixed(1)} min`;
}

/**
 * "selfLoops" as "Self loops".
 * @param {string} camelCase
 */
export function words(camelCase) {
  return camelCase
    .replace(/[A-Z]/g, capital => ` ${capital.toLowerCase()}`)
    .replace(/^./, first => first.toUpperCase());
}

/** @param {import("../api/types.js").Graph} graph */
export const graphName = graph => graph.name || "Unnamed network";

/**
 * The edges or, where direction is followed, the arcs and the self-loops.
 * @param {import("../api/types.js").Graph} graph
 * @param {unknown} directed
 */
export const linkCount = (graph, directed) => (directed ? Number(graph.arcs) + Number(graph.selfLoops) : graph.edges);

/**
 * @param {import("../api/types.js").Graph} graph
 * @param {boolean} [directed]
 */
export function graphSize(graph, directed = false) {
  return `${counted(graph.nodes, "node")}, ${counted(linkCount(graph, directed), directed ? "one-way link" : "link")}`;
}

/**
 * An amount of demand, in the unit that the network's file gives.
 * @param {number} amount
 * @param {import("../api/types.js").Graph} graph
 */
export const demandText = (amount, { demandUnit }) => (demandUnit ? `${number(amount)} ${demandUnit}` : number(amount));
