import { listAlgorithms } from "./api/routes.js";

/** @import { Algorithm, Graph, Options } from "./api/types.js" */

/** The algorithm that answers a question by default. Every other one is a fixed rule, and may be weak. */
export const SEARCH = "portfolio";

const NOT_FOR_LINKS = ["protected", "targets", "order"];
const NOT_FOR_NODES = ["links", "protectedLinks"];
const NOT_FOR_DIRECTED = ["spectrum", "efficiency"];
const ONLY_FOR_SUPPLY = ["share", "alternatives"];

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
export function serves(algorithm, { objective, remove = "nodes", directed }) {
  if (directed) return algorithm.directed.some(each => each.objective === objective && each.remove === remove);
  if (remove === "links" && objective === "decycle") return algorithm.name === SEARCH;
  const canBeAsked = remove === "nodes" || objective === "dismantle" || objective === "supply";
  return (
    canBeAsked &&
    algorithm.objectives.some(each => each === objective) &&
    algorithm.removes.some(each => each === remove)
  );
}

/**
 * The service refuses an option that does not apply to a job.
 * @param {Options} options The job's others.
 * @param {string} name
 */
export function applies(options, name) {
  if ((options.remove === "links" ? NOT_FOR_LINKS : NOT_FOR_NODES).includes(name)) return false;
  if (options.directed && NOT_FOR_DIRECTED.includes(name)) return false;
  if (ONLY_FOR_SUPPLY.includes(name) && options.objective !== "supply") return false;
  if (name === "alternatives" && (options.budget === undefined || options.algorithm !== SEARCH)) return false;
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
export const isDefault = (options, name) =>
  defaultOf(algorithmOf(options), name) === String(optionValue(options, name));

/**
 * An option by a name that is known only at run time, such as one from the service's list of algorithms.
 * @param {Options} options
 * @param {string} name
 */
export const optionValue = (options, name) => options[/** @type {keyof Options} */ (name)];

/** @param {Options} options */
export function methodName(options) {
  const title = algorithmOf(options)?.title ?? String(options.algorithm);
  const isUsual = options.reinsert === undefined || !applies(options, "reinsert") || isDefault(options, "reinsert");
  const unusual = options.reinsert ? " with put-back" : " without put-back";
  const putBack = isUsual ? "" : unusual;
  return `${title}${putBack}${options.adaptive === false ? ", ranked once" : ""}`;
}

/** @param {Options} options */
export const runName = options => String(options.label || methodName(options));

/**
 * Whether the eigenvalue, or many random runs, are quick enough to compute without being asked for.
 * @param {Graph} graph
 */
export const extrasAreQuick = graph => graph.edges <= 50_000;
