// What a job was asked. It is read from the job's options, so jobs started through the API are understood too.
import { costText, counted, linkCount, percent } from "./ui/format.js";

/** @import { Graph, Job, Options, Summary } from "./api/types.js" */
/** @typedef {"pieces" | "budget" | "area" | "pairs" | "cycles" | "unserved" | "share" | "replay"} Goal */

/**
 * @param {Options} options
 * @returns {Goal}
 */
export function goalOf({ objective, budget, share, theta, maxComponent }) {
  if (objective === "area" || objective === "pairs") return objective;
  if (objective === "decycle") return "cycles";
  if (budget !== undefined) return objective === "supply" ? "unserved" : "budget";
  if (share) return "share";
  return (theta ?? maxComponent) ? "pieces" : "replay";
}

/** @param {Options} options */
export const nounOf = options => (options.remove === "links" ? "link" : "node");

/**
 * How many there are of what a job removes.
 * @param {Job} job
 */
export const totalOf = job =>
  job.options.remove === "links" ? linkCount(job.graph, job.options.directed) : job.graph.nodes;

/**
 * Whether a network's direction was kept, so that a question can follow it.
 * @param {Graph} graph
 */
export const hasDirection = graph => typeof graph.arcs === "number";

/** @param {Options} options */
export const isPriced = options => options.cost !== "unit";

/** @param {Options} options */
export const isAboutSupply = options => options.objective === "supply";

/** @param {Graph} graph */
export const hasSupply = graph => Boolean(graph.sources && graph.demand);

/**
 * Whether a job's cost can differ from its number of targets. A link of two circuits costs two failures.
 * @param {Job} job
 */
export const hasUnevenCosts = ({ options, graph }) =>
  isPriced(options) || (options.remove === "links" && Boolean(graph.hasCircuits));

/** @param {Options} options */
export function asksForWeakest(options) {
  return ["budget", "unserved"].includes(goalOf(options)) && options.budget === 1 && !isPriced(options);
}

/**
 * The figure that decides between runs with a job's goal. More is better for `unserved`, and less for the others.
 * @param {Job} job
 * @returns {keyof Summary | null}
 */
export function figureOf(job) {
  const effort = hasUnevenCosts(job) ? "cost" : "targetCount";
  /** @type {Record<Goal, keyof Summary | null>} */
  const figures = {
    pieces: effort,
    cycles: effort,
    share: effort,
    area: isPriced(job.options) ? "costArea" : "area",
    budget: "largestComponent",
    pairs: "connectedPairs",
    unserved: "unserved",
    replay: null,
  };
  return figures[goalOf(job.options)];
}

/** @param {Options} options */
function budgetText(options) {
  const budget = Number(options.budget);
  return isPriced(options)
    ? `a budget of ${costText(budget)}`
    : counted(Math.floor(budget), `${nounOf(options)} failure`);
}

/** @param {Options} options */
export function goalText(options) {
  const limit = options.theta ? percent(options.theta) : counted(Number(options.maxComponent), "node");
  const byLinks = options.remove === "links" ? ", by links" : "";
  const goal = {
    pieces: `Pieces of ${limit}${byLinks}`,
    budget: `Most harm from ${budgetText(options)}`,
    area: `Soonest harm, to pieces of ${limit}`,
    pairs: `Fewest pairs after ${budgetText(options)}`,
    cycles: `No cycles${byLinks}`,
    unserved: `Most demand unserved after ${budgetText(options)}`,
    share: `${percent(Number(options.share))} of the demand unserved${byLinks}`,
    replay: "A given order",
  }[goalOf(options)];
  return options.directed ? `${goal}, following direction` : goal;
}
