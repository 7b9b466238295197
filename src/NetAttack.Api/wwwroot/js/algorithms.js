import { listAlgorithms } from "./api/routes.js";

/** @import { Algorithm, Graph, Options } from "./api/types.js" */

/** The search that answers a question unless the user ticks another. Every other algorithm is a fixed rule, and may be weak. */
export const SEARCH = "portfolio";

const NOT_FOR_LINKS = ["protected", "targets", "order"];
const NOT_FOR_NODES = ["links"];

/** @type {Algorithm[]} */
let catalogue = [];

/**
 * The rest of this module answers from what this fetches.
 * @param {AbortSignal} signal
 */
export async function loadAlgorithms(signal) {
  if (catalogue.length === 0) catalogue = (await listAlgorithms(signal)).items;
}

export const algorithms = () => catalogue;

const algorithmOf = (/** @type {Options} */ options) =>
  catalogue.find(algorithm => algorithm.name === options.algorithm);

/**
 * @param {Algorithm} algorithm
 * @param {Options} goal
 */
export function serves(algorithm, { objective, remove = "nodes" }) {
  const canBeAsked = remove === "nodes" || objective === "dismantle";
  return canBeAsked && algorithm.objectives.includes(String(objective)) && algorithm.removes.includes(String(remove));
}

/**
 * The service refuses an option that does not apply to a job.
 * @param {Options} options The job's others.
 * @param {string} name
 */
export function applies(options, name) {
  if ((options.remove === "links" ? NOT_FOR_LINKS : NOT_FOR_NODES).includes(name)) return false;
  return name === "algorithm" || (algorithmOf(options)?.options.includes(name) ?? false);
}

/**
 * @param {Options} options
 * @returns {Options} Only those that apply.
 */
export function accepted(options) {
  return Object.fromEntries(Object.entries(options).filter(([name]) => applies(options, name)));
}

/**
 * @param {Algorithm | undefined} algorithm
 * @param {string} option
 */
export const defaultOf = (algorithm, option) =>
  algorithm?.settings.find(setting => setting.name === option)?.default ?? null;

/**
 * @param {Options} options
 * @param {string} name
 */
export const isDefault = (options, name) => defaultOf(algorithmOf(options), name) === String(options[name]);

/** @param {Options} options */
export function methodName(options) {
  const title = algorithmOf(options)?.title ?? String(options.algorithm);
  const isUsual = options.reinsert === undefined || !applies(options, "reinsert") || isDefault(options, "reinsert");
  const putBack = isUsual ? "" : options.reinsert ? " with put-back" : " without put-back";
  return `${title}${putBack}${options.adaptive === false ? ", ranked once" : ""}`;
}

/** @param {Options} options */
export const runName = options => String(options.label || methodName(options));

/**
 * On a larger network the eigenvalue, or many random runs, take longer than a user would wait without having asked for them.
 * @param {Graph} graph
 */
export const extrasAreQuick = graph => graph.edges <= 50_000;
