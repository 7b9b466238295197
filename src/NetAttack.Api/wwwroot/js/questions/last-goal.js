import { asksForWeakest, goalOf } from "../goals.js";
import { recall, remember } from "../ui/storage.js";

/** @import { Job } from "../api/types.js" */
/** @typedef {{question: string, remove: string, graphId: string, budget?: number, maxComponent?: number, cost: string}} LastGoal */

/**
 * Lets the next run begin from the goal of these.
 * @param {Job[]} jobs
 */
export function keepGoal(jobs) {
  const { options, graph } = jobs[jobs.length - 1];
  const { remove = "nodes", budget, theta, maxComponent, cost } = options;
  const limit = theta ? Math.max(1, Math.floor(Number(theta) * graph.nodes)) : maxComponent;
  const goal = { question: questionOf(jobs), remove, graphId: graph.id };
  remember(
    "goal",
    JSON.stringify(asksForWeakest(options) ? goal : { ...goal, budget, maxComponent: limit, cost }),
    "tab",
  );
}

/** @returns {Partial<LastGoal>} */
export const lastGoal = () => JSON.parse(recall("goal") ?? "{}");

/** @param {Job[]} jobs */
function questionOf(jobs) {
  const { options } = jobs[jobs.length - 1];
  const goal = goalOf(options);
  if (goal === "budget" && asksForWeakest(options)) return "weakest";
  if (goal === "area" || goal === "pairs" || goal === "loops") return goal;
  if (goal === "replay" || jobs.some(job => job.options.algorithm !== options.algorithm)) return "compare";
  return goal === "budget" ? "worst" : "pieces";
}
