// The second sentence of an answer: how far it can be trusted. An attack that does little harm never shows that a network is safe.
import { methodName, SEARCH } from "../algorithms.js";
import { asksForWeakest, goalOf, isPriced, nounOf } from "../goals.js";
import { meetsGoal } from "../results/contests.js";
import { counted, number } from "../ui/format.js";
import { withstandsBudget } from "./finding.js";

/** @import { FinishedRun } from "../results/runs.js" */

/**
 * Whether the search may well do more harm than this run.
 * @param {FinishedRun} run
 */
export const mayBeWeak = run => run.job.options.algorithm !== SEARCH && !run.summary.optimal;

/** @param {FinishedRun} run */
export function certainty(run) {
  const {
    job: { options },
    summary,
  } = run;
  const goal = goalOf(options);
  const proviso = options.protectedCount ? ", as long as the protected nodes hold" : "";
  if (summary.targetCount === 0 && options.budget !== undefined) {
    return withstandsBudget(run)
      ? `That is proved${proviso}, but more failures together may break it.`
      : "That says nothing about how strong the network is.";
  }
  if (goal === "replay" || !meetsGoal(run)) return "That is this order alone: other failures may do far more harm.";
  if (summary.targetCount === 0) return "";
  if (summary.optimal) return `${proof(run)}${proviso}${asksForWeakest(options) ? ", but several together may" : ""}.`;
  if (goal === "area") return "No proof that this order is the best: another may do harm sooner.";
  if (goal === "pieces" || goal === "loops") return doubtAboutSet(run);
  return mayBeWeak(run)
    ? `This does not show that the network is safe: ${methodName(options)} does not search for the worst case, which may be far worse.`
    : "No proof that this is the worst: other failures may do more harm.";
}

/** @param {FinishedRun} run */
function proof({ job: { options } }) {
  const goal = goalOf(options);
  if (goal === "area") return "It is proved that no order does harm sooner";
  if (goal === "pieces" || goal === "loops")
    return `It is proved that no ${isPriced(options) ? "cheaper" : "smaller"} set can do it`;
  const count = Math.floor(Number(options.budget));
  const rivals = isPriced(options)
    ? "no failures within this budget"
    : `no ${count === 1 ? `single ${nounOf(options)}` : counted(count, nounOf(options))}`;
  return `It is proved that ${rivals} can ${goal === "pairs" ? "separate more" : "do worse"}`;
}

/** @param {FinishedRun} run */
function doubtAboutSet(run) {
  const {
    job: { options },
    summary: { lowerBound },
  } = run;
  const priced = isPriced(options);
  const doubt = `No proof that this is the ${priced ? "cheapest" : "fewest"}`;
  if (lowerBound)
    return `${doubt}, but it is proved to take ${priced ? "a cost of " : ""}at least ${number(lowerBound)}.`;
  return mayBeWeak(run) ? `${doubt}: a search may find a ${priced ? "cheaper" : "smaller"} set.` : `${doubt}.`;
}
