import { getTargets } from "../api/routes.js";
import { isUnfinished } from "../jobs.js";
import { nameOf, someOf } from "../names.js";
import { meetsGoal } from "../results/contests.js";
import { LIST_HEADINGS, runLabel } from "../results/runs.js";
import { el, fill, userText } from "../ui/dom.js";
import { counted, number, words } from "../ui/format.js";
import { statusArea, warningNotice } from "../ui/notices.js";
import { warningsOf, warningText } from "../wording/warnings.js";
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
   * @param {boolean} offersFollowUps
   */
  function answer(contest, offersFollowUps) {
    const { best } = contest;
    const { headline, certainty, assumption } = best.finding;
    const standing = contest.runs.length > 1 && el("span", { className: "standing" }, standingOf(contest));
    return el(
      "div",
      { className: "stack" },
      runs.length > 1 && el("p", { className: "row muted" }, standing, runLabel(best)),
      el(
        "div",
        {},
        el("p", { className: "finding" }, headline),
        el("p", { className: "certainty" }, certainty),
        el("p", { className: "assumption muted" }, assumption),
      ),
      !best.weakest && best.summary.targetCount > 0 && names(best, signal),
      ...listsOf(best),
      ...runWarnings(best).map(warningNotice),
      offersFollowUps &&
        followUps(
          best,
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
      // A network that was misread makes every answer wrong, so its warnings are repeated here.
      const misreadings = new Set(
        contests.flatMap(({ best }) => best.job.graph.warnings.map(warning => warningText(warning))),
      );
      for (const warning of contests.flatMap(({ best }) => warningsOf(best.job))) misreadings.delete(warning);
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
function standingOf({ runs, best, winners }) {
  if (!meetsGoal(best)) return `None of ${counted(runs.length, "run")} reaches the goal:`;
  return `${winners.length === 1 ? "Best" : "Joint best"} of ${counted(runs.length, "run")}:`;
}

/**
 * That the job itself removed nothing is beside the point where the answer comes from the list of weak points.
 * @param {FinishedRun} run
 */
function runWarnings({ job, weakest }) {
  return job.warnings
    .filter(({ code }) => !weakest || code !== "nothing_affordable")
    .map(warning => warningText(warning, job));
}

/**
 * What the run was told beside its goal, such as the nodes to protect.
 * @param {FinishedRun} run
 */
function listsOf({ job: { graph, options }, listNames }) {
  const lines = Object.entries(listNames).map(([list, items]) => [
    LIST_HEADINGS[list] ?? words(list),
    someOf(items, MOST_NAMES),
  ]);
  if (graph.protectedNodes > 0 && options.remove !== "links")
    lines.push(["Protected in the data", counted(graph.protectedNodes, "node")]);
  return lines.map(([heading, text]) =>
    el("p", { className: "given-list" }, el("strong", {}, `${heading}: `), userText(text)),
  );
}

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
