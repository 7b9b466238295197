import { getTargets } from "../api/routes.js";
import { isUnfinished } from "../jobs.js";
import { nameOf, runLabel } from "../results/runs.js";
import { el, fill } from "../ui/dom.js";
import { counted, number } from "../ui/format.js";
import { statusArea, warningNotice } from "../ui/notices.js";
import { certainty } from "./certainty.js";
import { finding } from "./finding.js";
import { followUps } from "./follow-ups.js";

/** @import { Contest } from "../results/contests.js" */
/** @import { FinishedRun, Run } from "../results/runs.js" */

const MOST_NAMES = 12;

/**
 * Opens the results in plain words: for each goal, what its best run found and how sure that is.
 * @param {Run[]} runs
 * @param {AbortSignal} signal
 */
export function answerPanel(runs, signal) {
  const element = el("section", { className: "card stack answer", ariaLabel: "Answer" });

  /**
   * @param {Contest} contest
   * @param {boolean} isLast
   */
  function answer(contest, isLast) {
    const { best } = contest;
    const standing =
      contest.runs.length > 1 && el("span", {}, `${standingOf(contest)} of ${counted(contest.runs.length, "run")}:`);
    return el(
      "div",
      { className: "stack" },
      runs.length > 1 && el("p", { className: "row muted" }, standing, runLabel(best)),
      el(
        "div",
        {},
        el("p", { className: "finding" }, finding(best)),
        el("p", { className: "certainty" }, certainty(best)),
      ),
      best.summary.targetCount > 0 && names(best, signal),
      ...best.job.warnings.map(warning => warningNotice(warning.detail)),
      isLast &&
        followUps(
          contest,
          runs.map(run => run.job),
          signal,
        ),
    );
  }

  return {
    element,
    /** @param {Contest[]} contests */
    show(contests) {
      const running = runs.filter(run => isUnfinished(run.job)).length;
      // A network that was misread makes every answer wrong.
      const misreadings = new Set(
        contests.flatMap(({ best }) => best.job.graph.warnings.map(warning => warning.detail)),
      );
      for (const { best } of contests) for (const warning of best.job.warnings) misreadings.delete(warning.detail);
      fill(
        element,
        running > 0 && el("p", { className: "muted" }, `So far, with ${counted(running, "run")} still going:`),
        el(
          "div",
          { className: "answers" },
          ...contests.map((each, index) => answer(each, !running && index === contests.length - 1)),
        ),
        ...[...misreadings].map(warningNotice),
      );
    },
  };
}

/** @param {Contest} contest */
const standingOf = ({ winners }) => (winners.length === 1 ? "Best" : "Joint best");

/**
 * @param {FinishedRun} run
 * @param {AbortSignal} signal
 */
function names({ job, summary }, signal) {
  const status = statusArea();
  const list = el("ol", { className: "names", ariaLabel: "The failures" });
  status.run(async () => {
    const { items } = await getTargets(job, { limit: MOST_NAMES }, signal);
    const others = summary.targetCount - items.length;
    fill(
      list,
      ...items.map(item => el("li", {}, nameOf(item))),
      others > 0 && el("li", { className: "others" }, `and ${number(others)} more, listed below`),
    );
  });
  return el("div", {}, list, status.element);
}
