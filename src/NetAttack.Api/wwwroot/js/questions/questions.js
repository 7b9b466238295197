import { SEARCH } from "../algorithms.js";
import { asksForWeakest, goalOf, hasDirection, hasSupply } from "../goals.js";

/** @import { Graph, Options } from "../api/types.js" */

/** @typedef {"budget" | "maxComponent" | "share"} Amount */

/**
 * @typedef {object} Question
 * @property {string} title
 * @property {string} about
 * @property {Options} goal
 * @property {Amount} [amount] The option that the user fills in.
 * @property {Options[]} [attacks] Ticked at first, in place of the search alone.
 * @property {boolean} [isFurther] Offered below the main ones.
 * @property {Partial<Question>} [forSupply] What differs where the harm is lost supply, if it can be asked so.
 * @property {Partial<Question>} [forDirected] What differs where direction is followed.
 */

/** @type {Record<string, Question>} */
export const QUESTIONS = {
  weakest: {
    title: "Where is it weakest?",
    about: "Single failures that cut a part off.",
    goal: { objective: "dismantle", budget: 1, cost: "unit" },
    forSupply: { about: "Single failures that leave demand unserved." },
  },
  worst: {
    title: "What is the worst that a few failures can do?",
    about: "The ones that matter most together.",
    goal: { objective: "dismantle" },
    amount: "budget",
    forSupply: { about: "The ones that leave most demand unserved together." },
  },
  pieces: {
    title: "What does it take to break it up?",
    about: "The fewest that leave only small pieces.",
    goal: { objective: "dismantle" },
    amount: "maxComponent",
    forSupply: {
      title: "What does it take to cut off supply?",
      about: "The fewest that leave a share of the demand unserved.",
      amount: "share",
    },
  },
  compare: {
    title: "How do attacks compare?",
    about: "Known attacks, chance, or your own list.",
    goal: { objective: "dismantle" },
    amount: "maxComponent",
    attacks: [{ algorithm: SEARCH }, { algorithm: "degree", reinsert: false }, { algorithm: "random" }],
    forSupply: { amount: "share" },
  },
  area: {
    title: "Which order does harm soonest?",
    about: "A ranking, for when you may stop at any point.",
    goal: { objective: "area" },
    amount: "maxComponent",
    isFurther: true,
  },
  pairs: {
    title: "Which failures separate the most pairs?",
    about: "For when the smaller pieces matter too.",
    goal: { objective: "pairs" },
    amount: "budget",
    isFurther: true,
  },
  cycles: {
    title: "What does it take to cut every cycle?",
    about: "The fewest that leave no spare route.",
    goal: { objective: "decycle" },
    isFurther: true,
    forDirected: { about: "The fewest that leave no circular dependency." },
  },
};

/**
 * @param {Question} question
 * @param {boolean} isAboutSupply
 * @param {boolean} isDirected
 * @returns {Question}
 */
export function variantOf(question, isAboutSupply, isDirected) {
  if (isDirected && question.forDirected) return { ...question, ...question.forDirected };
  if (!isAboutSupply || !question.forSupply) return question;
  return { ...question, ...question.forSupply, goal: { ...question.goal, objective: "supply" } };
}

const FORMATS_OF_DEPENDENCIES = ["dot", "cyclonedx"];

/**
 * The question that the form starts with. Those who bring dependencies mostly ask about their cycles.
 * @param {Graph} graph
 */
export function usualQuestion(graph) {
  const hasDependencies = hasDirection(graph) && FORMATS_OF_DEPENDENCIES.includes(graph.format) && !hasSupply(graph);
  return hasDependencies ? QUESTIONS.cycles : QUESTIONS.worst;
}

/** Planners ask about two failures at once. Ten would often take every source, which says little. */
const FAILURES_FOR_SUPPLY = 2;
const PERCENT_UNSERVED = 50;

/** @type {(count: number, least: number) => number} */
const aTenthUpToTen = (count, least) => Math.max(least, Math.min(10, Math.floor(count / 10)));

/**
 * An amount that suits a network's size. On a small network the usual limit of 1% would be a single node.
 * @param {Amount} amount
 * @param {Graph} graph
 * @param {boolean} isAboutSupply
 */
export function usualAmount(amount, { nodes }, isAboutSupply) {
  if (amount === "share") return PERCENT_UNSERVED;
  if (amount === "budget") return isAboutSupply ? FAILURES_FOR_SUPPLY : aTenthUpToTen(nodes, 1);
  return Math.max(Math.floor(nodes / 100), aTenthUpToTen(nodes, nodes > 2 ? 2 : 1));
}

/**
 * The question that some jobs answer. Where they differ, it is the last one's.
 * @param {Options[]} jobs
 */
export function questionOf(jobs) {
  const last = jobs[jobs.length - 1];
  const goal = goalOf(last);
  if (goal === "area" || goal === "pairs" || goal === "cycles") return QUESTIONS[goal];
  if (goal === "replay" || jobs.some(job => job.algorithm !== last.algorithm)) return QUESTIONS.compare;
  if (asksForWeakest(last)) return QUESTIONS.weakest;
  return last.budget === undefined ? QUESTIONS.pieces : QUESTIONS.worst;
}
