import { accepted, SEARCH } from "../algorithms.js";
import { getTargets, LARGEST_PAGE } from "../api/routes.js";
import { goalOf } from "../goals.js";
import { repeatOf, startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";

/** @import { Job, Options } from "../api/types.js" */

/**
 * Buttons for the next question. Each adds a run to those on view, so that before and after are seen together.
 * @param {import("../results/runs.js").FinishedRun} best
 * @param {Job[]} onView
 * @param {AbortSignal} signal
 */
export function followUps(best, onView, signal) {
  const { job, summary } = best;
  const options = repeatOf(best);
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
    const targets = best.weakest ?? (await getTargets(job, { limit: LARGEST_PAGE }, signal)).items;
    const nodes = targets.flatMap(target => ("node" in target ? [target.node] : []));
    const pairs = targets.flatMap(target => ("node" in target ? [] : [[target.source, target.target]]));
    return {
      ...options,
      protected: [...(options.protected ?? []), ...nodes],
      protectedLinks: [...(options.protectedLinks ?? []), ...pairs],
    };
  }

  async function withSearch() {
    const search = accepted({ ...options, algorithm: SEARCH });
    delete search.label;
    delete search.order;
    return search;
  }

  const mayBeWeak = !summary.optimal && goalOf(options) !== "replay";
  const canSearch = mayBeWeak && !onView.some(each => each.options.algorithm === SEARCH);
  const count = best.weakest?.length ?? summary.targetCount;
  const isOwnOrder = Boolean(options.targets ?? options.links);
  const canProtect = !isOwnOrder && count > 0 && count <= LARGEST_PAGE;
  return (
    (canSearch || canProtect) &&
    el(
      "div",
      { className: "stack" },
      el(
        "div",
        { className: "row" },
        canSearch && offer("Search for a stronger attack", withSearch),
        canProtect && offer(`Protect ${count === 1 ? "this" : "these"} and attack again`, withTargetsProtected),
      ),
      status.element,
    )
  );
}
