/** @import { Graph, Options } from "./api/types.js" */

/**
 * What the user can tick. Each choice's options overrule the form's. Those ticked at first are the pair in the paper's first figure.
 * @type {{options: Options & {algorithm: string}, about: string, ticked?: boolean}[]}
 */
export const CHOICES = [
  { options: { algorithm: "bpd" }, about: "Belief propagation. Cuts the loops first, then all falls at once.", ticked: true },
  { options: { algorithm: "ci", reinsert: false }, about: "Collective influence, with every node that it takes.", ticked: true },
  { options: { algorithm: "ci" }, about: "The same, less the nodes that prove needless." },
  { options: { algorithm: "portfolio" }, about: "Tries several methods and refines the best. Slower, smallest sets." },
  { options: { algorithm: "corehd" }, about: "Takes the best-connected node that still lies among loops." },
  { options: { algorithm: "degree" }, about: "Takes the best-connected node, again and again." },
  { options: { algorithm: "random" }, about: "Chance failures, as a baseline." },
  { options: { algorithm: "given" }, about: "Scores a list of nodes that you supply." },
];

/**
 * On a larger network the eigenvalue takes longer than a user would wait without having asked for it.
 * @param {Graph} graph
 */
export const spectrumIsQuick = graph => graph.edges <= 50_000;

/** @type {Record<string, string>} */
const NAMES = {
  bpd: "BPD", ci: "CI", portfolio: "Portfolio", corehd: "CoreHD", degree: "Highest degree", random: "Random", given: "Your order",
};

const ALL = Object.keys(NAMES);
const SEARCHING = ALL.filter(algorithm => algorithm !== "given");
const DRAFTING = SEARCHING.filter(algorithm => algorithm !== "portfolio");

/**
 * The service refuses an option that the algorithm does not use.
 * @type {Record<string, string[]>}
 */
const USED_BY = {
  algorithm: ALL,
  objective: SEARCHING,
  theta: SEARCHING,
  maxComponent: SEARCHING,
  budget: SEARCHING,
  x: ["bpd"],
  radius: ["ci"],
  fraction: ["bpd", "ci"],
  reinsert: DRAFTING,
  order: DRAFTING,
  seed: SEARCHING,
  effort: ["portfolio"],
  timeLimit: ["portfolio"],
  cost: ALL,
  protected: ALL,
  targets: ["given"],
  spectrum: ALL,
};

/**
 * @param {string} algorithm
 * @param {string} option
 */
export const uses = (algorithm, option) => USED_BY[option]?.includes(algorithm) ?? false;

/**
 * Only those options that the algorithm among them accepts.
 * @param {Options} options
 * @returns {Options}
 */
export function accepted(options) {
  return Object.fromEntries(Object.entries(options).filter(([name]) => uses(String(options.algorithm), name)));
}

/** @param {Options} options */
export function methodName({ algorithm, reinsert }) {
  const name = NAMES[String(algorithm)] ?? String(algorithm);
  if (algorithm === "random") return reinsert ? `${name} with put-back` : name;
  return reinsert === false && uses(String(algorithm), "reinsert") ? `${name} without put-back` : name;
}
