import { accepted, SEARCH } from "../algorithms.js";
import { getTargets } from "../api/routes.js";
import { goalOf } from "../goals.js";
import { repeatOf, startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { mayBeWeak } from "./certainty.js";

/** @import { Job, Options } from "../api/types.js" */

/** The most rows that the service gives in one page. */
const MOST_TO_PROTECT = 100_000;

/**
 * Buttons for the next question. Each adds a run to those on view, so that before and after are seen together.
 * @param {import("../results/contests.js").Contest} contest
 * @param {Job[]} onView
 * @param {AbortSignal} signal
 */
export function followUps({ best }, onView, signal) {
  const { job, summary } = best;
  const { options, isComplete } = repeatOf(job);
  const status = statusArea();

  /**
   * @param {string} label
   * @param {() => Promise<Options>} nextOptions
   */
  const offer = (label, nextOptions) =>
    el(
      "button",
      {
        onclick: oneAtATime(() =>
          status.run(async () => {
            const started = await startJobs(job.graph.id, [await nextOptions()]);
            if (!signal.aborted) go(links.jobs([...onView, ...started]));
          }, "Starting…"),
        ),
      },
      label,
    );

  async function withTargetsProtected() {
    const { items } = await getTargets(job, { limit: MOST_TO_PROTECT }, signal);
    const before = /** @type {string[]} */ (options.protected ?? []);
    return { ...options, protected: [...before, ...items.flatMap(item => ("node" in item ? [item.node] : []))] };
  }

  async function withSearch() {
    const search = accepted({ ...options, algorithm: SEARCH });
    delete search.label;
    delete search.order;
    return search;
  }

  const canSearch =
    mayBeWeak(best) && goalOf(options) !== "replay" && !onView.some(each => each.options.algorithm === SEARCH);
  const canProtect =
    options.remove !== "links" && !options.targets && summary.targetCount > 0 && summary.targetCount <= MOST_TO_PROTECT;
  return (
    isComplete &&
    (canSearch || canProtect) &&
    el(
      "div",
      { className: "stack" },
      el(
        "div",
        { className: "row" },
        canSearch && offer("Search for a stronger attack", withSearch),
        canProtect &&
          offer(`Protect ${summary.targetCount === 1 ? "this" : "these"} and attack again`, withTargetsProtected),
      ),
      status.element,
    )
  );
}
