import { SEARCH } from "../algorithms.js";
import { figureOf, goalOf } from "../goals.js";
import { repeatOf } from "../jobs.js";

/** @import { FinishedRun } from "./runs.js" */

/**
 * @typedef {object} Contest The runs that were set the same goal on the same network. No others can be ranked.
 * @property {FinishedRun[]} runs
 * @property {FinishedRun} best
 * @property {FinishedRun[]} winners Empty if no run did worse.
 */

/** Sums of the same costs in another order may differ in their last digits. */
const ROUNDING = 1e-9;

/**
 * @param {FinishedRun[]} all
 * @returns {Contest[]}
 */
export function contestsOf(all) {
  const terms = all.map(termsOf);
  return [...new Set(terms)].map(each => {
    const runs = all.filter((_, index) => terms[index] === each);
    const least = Math.min(...runs.map(scoreOf));
    const leaders = runs.filter(run => scoreOf(run) <= least * (1 + ROUNDING));
    const best =
      leaders.find(run => run.summary.optimal) ??
      leaders.find(run => run.job.options.algorithm === SEARCH) ??
      leaders[0];
    return { runs, best, winners: leaders.length < runs.length ? leaders : [] };
  });
}

/**
 * A user's own order may end before its goal is met.
 * @param {FinishedRun} run
 */
export function meetsGoal(run) {
  const goal = goalOf(run.job.options);
  if (goal === "loops") return run.overview.loops.at(-1) === 0;
  return !["pieces", "area"].includes(goal) || run.summary.largestComponent <= limitOf(run);
}

/** @param {FinishedRun} run */
export function limitOf({ job: { options, graph }, summary }) {
  // Where the service reports the limit, it has not been through floating point.
  if (options.theta) return summary.componentLimit ?? Math.max(1, Math.floor(Number(options.theta) * graph.nodes));
  return Number(options.maxComponent ?? Infinity);
}

/** @param {FinishedRun} run */
function scoreOf(run) {
  const figure = figureOf(run.job.options);
  return figure && meetsGoal(run) ? Number(run.summary[figure] ?? Infinity) : Infinity;
}

/** @param {FinishedRun} run */
function termsOf(run) {
  const { id, graph, options } = run.job;
  const goal = goalOf(options);
  if (goal === "replay") return id;
  const protection = [options.protectedCount ?? 0, repeatOf(run.job).options.protected];
  return JSON.stringify([graph.id, goal, options.remove, limitOf(run), options.budget, options.cost, protection]);
}
