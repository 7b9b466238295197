import { SEARCH } from "../algorithms.js";
import { figureOf, goalOf } from "../goals.js";
import { totalDemand } from "../jobs.js";
import { keyOf, linkOf } from "../names.js";

/** @import { FinishedRun } from "./runs.js" */

/**
 * @typedef {object} Contest Runs with the same network, direction, goal, costs, protection and sources.
 * Only they can be ranked.
 * @property {FinishedRun[]} runs
 * @property {FinishedRun} best
 * @property {FinishedRun[]} winners Empty if no run did worse.
 */

/** Sums of the same costs in another order may differ in their last digits. */
const ROUNDING = 1e-12;

/** The service takes a share of the demand as reached within this. */
const DEMAND_ROUNDING = 1e-8;

/**
 * @param {FinishedRun[]} all
 * @returns {Contest[]}
 */
export function contestsOf(all) {
  const terms = all.map(termsOf);
  return [...new Set(terms)].map(each => {
    const runs = all.filter((_, index) => terms[index] === each);
    const least = Math.min(...runs.map(scoreOf));
    const leaders = runs.filter(run => isTie(scoreOf(run), least));
    const best =
      leaders.find(run => run.summary.optimal) ??
      leaders.find(run => run.job.options.algorithm === SEARCH) ??
      leaders[0];
    return { runs, best, winners: leaders.length < runs.length ? leaders : [] };
  });
}

/** @type {(first: number, second: number) => boolean} */
function isTie(first, second) {
  if (first === second) return true;
  const areExact = Number.isSafeInteger(first) && Number.isSafeInteger(second);
  return !areExact && Math.abs(first - second) <= ROUNDING * Math.min(Math.abs(first), Math.abs(second));
}

/**
 * A user's own order may end before its goal is met.
 * @param {FinishedRun} run
 */
export function meetsGoal(run) {
  const goal = goalOf(run.job.options);
  if (goal === "cycles") return run.overview.loops.at(-1) === 0;
  if (goal === "share")
    return (run.summary.unserved ?? 0) >= Number(run.job.options.share) * totalDemand(run) * (1 - DEMAND_ROUNDING);
  return !["pieces", "area"].includes(goal) || run.summary.largestComponent <= limitOf(run);
}

/** @param {FinishedRun} run */
export function limitOf({ job: { options, graph }, summary }) {
  // Where the service reports the limit, it has not been through floating point.
  if (options.theta) return summary.componentLimit ?? Math.max(1, Math.floor(Number(options.theta) * graph.nodes));
  return Number(options.maxComponent ?? Infinity);
}

/**
 * The lower, the better the run.
 * @param {FinishedRun} run
 */
function scoreOf(run) {
  const figure = figureOf(run.job);
  const value = figure && run.summary[figure];
  if (typeof value !== "number" || !meetsGoal(run)) return Infinity;
  return figure === "unserved" ? -value : value;
}

/** @param {FinishedRun} run */
function termsOf(run) {
  const { id, graph, options } = run.job;
  const goal = goalOf(options);
  if (goal === "replay") return id;
  const { lists } = run;
  const sets = [
    lists.protected,
    lists.protectedLinks?.map(ends => keyOf(linkOf(ends, options))),
    options.objective === "supply" ? lists.sources : null,
  ];
  const sortedSets = sets.map(items => [...new Set(items)].sort());
  return JSON.stringify([
    graph.id,
    goal,
    options.remove,
    options.directed,
    limitOf(run),
    options.budget,
    options.share,
    options.cost,
    sortedSets,
  ]);
}

/**
 * An area is a sum over a run's steps, so a run that stops early has a small one however weak it is. Areas can be
 * compared only over the same steps, or where each run went on to the same limit with the least area as its goal.
 * @param {FinishedRun[]} runs
 * @param {"area" | "costArea"} figure
 */
export function areasCompare(runs, figure) {
  const agree = (/** @type {(run: FinishedRun) => unknown} */ read) => runs.every(run => read(run) === read(runs[0]));
  if (!agree(run => run.job.graph.id) || !agree(run => run.job.options.remove)) return false;
  if (!agree(run => run.job.options.directed)) return false;
  if (figure === "costArea" && !agree(run => run.job.options.cost)) return false;
  if (agree(run => (figure === "area" ? run.summary.targetCount : run.summary.cost))) return true;
  return agree(limitOf) && runs.every(run => goalOf(run.job.options) === "area" && meetsGoal(run));
}
