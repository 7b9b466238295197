// The first sentence of an answer: what the failures do. It claims nothing beyond this one run.
import { budgetText, goalOf, isPriced, nounOf, totalOf } from "../goals.js";
import { limitOf, meetsGoal } from "../results/contests.js";
import { counted, number, roughPercent } from "../ui/format.js";

/** @import { FinishedRun } from "../results/runs.js" */

/** @param {FinishedRun} run */
export function finding(run) {
  const {
    job: { options },
    summary,
  } = run;
  const goal = goalOf(options);
  if (summary.targetCount === 0) return nothingRemoved(run);
  if (!meetsGoal(run)) return `${losing(run)} falls short of the goal: ${shortfall(run)}.`;
  if (goal === "loops") return `${losing(run)} leaves no loop.`;
  if (goal === "pairs") return `${losing(run)} ${pairsLeft(run)}.`;
  if (goal === "budget" || goal === "replay") return `${losing(run)} ${damage(run)}.`;
  const pieces =
    summary.largestComponent > 1 ? `pieces of at most ${number(summary.largestComponent)} nodes` : "lone nodes";
  return `${goal === "area" ? halving(run) : ""}${losing(run)} breaks the network into ${pieces}.`;
}

/**
 * Tells a budget that was proved to do no harm from one that may only have been too small to buy anything.
 * @param {FinishedRun} run One that removed nothing.
 */
export const withstandsBudget = ({ job: { options }, summary }) =>
  summary.optimal && !isPriced(options) && Number(options.budget) >= 1;

/** @param {FinishedRun} run */
function losing({ job, summary: { targetCount, cost } }) {
  const price = isPriced(job.options) ? `, at a cost of ${number(cost)},` : "";
  const these = targetCount === 1 ? "this" : "these";
  return `Losing ${these} ${number(targetCount)} of ${counted(totalOf(job), nounOf(job.options))}${price}`;
}

/** @param {FinishedRun} run */
function nothingRemoved(run) {
  const { options } = run.job;
  const goal = goalOf(options);
  if (withstandsBudget(run)) return `The largest connected piece withstands any ${budgetText(options)}.`;
  if (options.budget !== undefined)
    return `This run found nothing to remove with a budget of ${number(Number(options.budget))}.`;
  if (goal === "replay" || !meetsGoal(run)) return "This run removed nothing.";
  const already =
    goal === "loops" ? "the network has no loop" : `no piece has more than ${counted(limitOf(run), "node")} as it is`;
  return `No ${nounOf(options)} had to be removed: ${already}.`;
}

/** @param {FinishedRun} run */
function shortfall({ job, summary, overview }) {
  return goalOf(job.options) === "loops"
    ? `it leaves ${counted(overview.loops.at(-1) ?? 0, "loop")}`
    : `it leaves a piece of ${counted(summary.largestComponent, "node")}`;
}

/** @param {FinishedRun} run */
function damage({ job: { graph, options }, summary: { targetCount, largestComponent: left }, overview }) {
  const before = overview.largest[0];
  if (left === before) return `leaves the largest connected piece as it was, at ${counted(before, "node")}`;
  // What was apart from the start was not cut off by these failures.
  if (before < graph.nodes)
    return `shrinks the largest connected piece from ${number(before)} to ${counted(left, "node")}`;
  const cutOff = before - left - (options.remove === "links" ? 0 : targetCount);
  if (cutOff === 0) return "cuts no other node off";
  return `cuts off ${roughPercent(cutOff / before)} of the network (${counted(cutOff, "node")})`;
}

/** @param {FinishedRun} run */
function pairsLeft({ summary, overview }) {
  const before = overview.pairs?.[0] ?? 0;
  const left = summary.connectedPairs ?? 0;
  const share = roughPercent(before > 0 ? (before - left) / before : 0);
  return `separates ${share} of the pairs that could reach each other, and leaves ${counted(left, "pair")} joined`;
}

/** @param {FinishedRun} run */
function halving({ summary, overview: { removed, largest } }) {
  const step = removed[largest.findIndex(size => size <= largest[0] / 2)];
  return step < summary.targetCount
    ? `In this order, the largest piece is halved within ${counted(step, "failure")}. `
    : "";
}
