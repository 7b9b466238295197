// What a job was asked, read from its options, so that jobs started through the API or by an earlier release are understood too.
import { counted, number, percent } from "./ui/format.js";

/** @import { Job, Options, Summary } from "./api/types.js" */
/** @typedef {"pieces" | "budget" | "area" | "pairs" | "loops" | "replay"} Goal */

/**
 * @param {Options} options
 * @returns {Goal}
 */
export function goalOf({ objective, budget, theta, maxComponent }) {
  if (objective === "area" || objective === "pairs") return objective;
  if (objective === "decycle") return "loops";
  if (budget !== undefined) return "budget";
  return (theta ?? maxComponent) ? "pieces" : "replay";
}

/** @param {Options} options */
export const nounOf = options => (options.remove === "links" ? "link" : "node");

/**
 * How many there are of what a job removes.
 * @param {Job} job
 */
export const totalOf = job => (job.options.remove === "links" ? job.graph.edges : job.graph.nodes);

/** @param {Options} options */
export const isPriced = options => options.cost !== "unit";

/** @param {Options} options */
export const asksForWeakest = options => goalOf(options) === "budget" && options.budget === 1 && !isPriced(options);

/**
 * The figure that a job's goal minimises.
 * @param {Options} options
 * @returns {keyof Summary | null}
 */
export function figureOf(options) {
  const priced = isPriced(options);
  return /** @type {const} */ ({
    pieces: priced ? "cost" : "targetCount",
    loops: priced ? "cost" : "targetCount",
    area: priced ? "costArea" : "area",
    budget: "largestComponent",
    pairs: "connectedPairs",
    replay: null,
  })[goalOf(options)];
}

/** @param {Options} options */
export function budgetText(options) {
  const budget = Number(options.budget);
  return isPriced(options)
    ? `a budget of ${number(budget)}`
    : counted(Math.floor(budget), `${nounOf(options)} failure`);
}

/** @param {Options} options */
export function goalText(options) {
  const limit = options.theta ? percent(Number(options.theta)) : counted(Number(options.maxComponent), "node");
  return {
    pieces: `Pieces of ${limit}${options.remove === "links" ? ", by links" : ""}`,
    budget: `Most harm from ${budgetText(options)}`,
    area: `Soonest harm, to pieces of ${limit}`,
    pairs: `Fewest pairs after ${budgetText(options)}`,
    loops: "No loops",
    replay: "A given order",
  }[goalOf(options)];
}
