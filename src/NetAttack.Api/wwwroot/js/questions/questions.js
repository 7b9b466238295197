import { SEARCH } from "../algorithms.js";

/** @import { Graph, Options } from "../api/types.js" */

/**
 * @typedef {object} Question
 * @property {string} title
 * @property {string} about
 * @property {Options} goal
 * @property {"budget" | "maxComponent"} [amount] The option that the user fills in.
 * @property {Options[]} [attacks] Ticked at first, in place of the search alone.
 * @property {boolean} [isFurther] Offered below the main ones.
 */

/** @type {Record<string, Question>} */
export const QUESTIONS = {
  weakest: {
    title: "Where is it weakest?",
    about: "Single failures that cut a part off.",
    goal: { objective: "dismantle", budget: 1, cost: "unit" },
  },
  worst: {
    title: "What is the worst that a few failures can do?",
    about: "The ones that matter most together.",
    goal: { objective: "dismantle" },
    amount: "budget",
  },
  pieces: {
    title: "What does it take to break it up?",
    about: "The fewest that leave only small pieces.",
    goal: { objective: "dismantle" },
    amount: "maxComponent",
  },
  compare: {
    title: "How do attacks compare?",
    about: "Known attacks, chance, or your own list.",
    goal: { objective: "dismantle" },
    amount: "maxComponent",
    attacks: [{ algorithm: SEARCH }, { algorithm: "degree", reinsert: false }, { algorithm: "random" }],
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
  loops: {
    title: "What does it take to cut every loop?",
    about: "The fewest that leave no spare route.",
    goal: { objective: "decycle" },
    isFurther: true,
  },
};

/** @type {(count: number, least: number) => number} */
const aTenthUpToTen = (count, least) => Math.max(least, Math.min(10, Math.floor(count / 10)));

/**
 * An amount that makes sense for a network's size. The usual limit of 1% is a single node on a small one, so that every link must go.
 * @param {"budget" | "maxComponent"} amount
 * @param {Graph} graph
 */
export function soundAmount(amount, { nodes }) {
  return amount === "budget"
    ? aTenthUpToTen(nodes, 1)
    : Math.max(Math.floor(nodes / 100), aTenthUpToTen(nodes, nodes > 2 ? 2 : 1));
}
