import { answerPanel } from "../answer/answer-panel.js";
import { goalOf, isAboutSupply } from "../goals.js";
import { loadJobs, repeatOf, startJobs } from "../jobs.js";
import { plotPanel } from "../plot/plot-panel.js";
import { go, links } from "../router.js";
import { graphReport } from "../setup/graph-report.js";
import { card, el, userText } from "../ui/dom.js";
import { counted, graphName, graphSize } from "../ui/format.js";
import { statusArea, warningNotice } from "../ui/notices.js";
import { comparisonPanel } from "./comparison-panel.js";
import { contestsOf } from "./contests.js";
import { detailsPanel } from "./details-panel.js";
import { progressRow } from "./progress-row.js";
import { keepTrying } from "./retry.js";
import { finish, runsOf } from "./runs.js";
import { searchesForWeakest } from "./weak-points.js";

/** @import { Graph, Job } from "../api/types.js" */
/** @import { FinishedRun, Run } from "./runs.js" */

/** @type {import("../router.js").View} */
export async function resultsView(ids, signal) {
  const { found, missing } = await loadJobs(ids, signal);
  if (found.length === 0) throw missing[0];
  const runs = runsOf(found);
  const jobs = runs.map(run => run.job);
  const graphs = [...new Map(jobs.map(job => [job.graph.id, job.graph])).values()];
  const isAboutWeakPoints = jobs.every(job => searchesForWeakest(job) && !isAboutSupply(job.options));

  const answer = answerPanel(runs, signal);
  const plot = plotPanel(runs, signal);
  const comparison = comparisonPanel();
  const details = detailsPanel(signal);
  // The curves follow the job's own target, which need not be the weak point that the answer names.
  const curves = isAboutWeakPoints ? [] : [plot.element, comparison.element];
  const results = el(
    "div",
    { className: "stack" },
    answer.element,
    ...(isAboutCurves(jobs) ? [...curves, details.element] : [details.element, ...curves]),
    el(
      "div",
      { className: "columns even overview" },
      details.exports,
      card("How the network was read", ...graphs.map(graphReport)),
    ),
  );
  const status = statusArea();
  const trouble = el("div", { className: "status" });
  /** @type {Map<Run, FinishedRun>} */
  const loaded = new Map();

  /** @param {Run[]} ended */
  async function load(ended) {
    const succeeded = ended.filter(run => run.job.status === "succeeded");
    await Promise.all(succeeded.map(async run => loaded.set(run, await finish(run, isAboutWeakPoints, signal))));
    const finished = runs.flatMap(run => loaded.get(run) ?? []);
    results.hidden = finished.length === 0;
    if (finished.length === 0) return;
    const contests = contestsOf(finished);
    answer.show(contests);
    if (!isAboutWeakPoints) {
      plot.show(finished);
      comparison.show(finished, contests);
    }
    details.show(finished, contests[contests.length - 1].best);
  }

  /** @param {Run} run */
  function progressOf(run) {
    return progressRow(
      run,
      {
        onEnd: () => status.run(() => keepTrying(() => load([run]), trouble, signal)),
        async runAgain() {
          const [repeated] = await startJobs(run.job.graph.id, [repeatOf(run)]);
          if (!signal.aborted) go(links.jobs(runs.map(each => (each === run ? repeated : each.job))));
        },
      },
      signal,
    );
  }

  await load(runs);
  return el(
    "div",
    { className: "stack" },
    graphs.length === 1 ? heading(graphs[0], jobs) : el("h1", {}, counted(graphs.length, "network")),
    missing.length > 0 && warningNotice(`This link also names ${counted(missing.length, "deleted run")}.`),
    ...runs.filter(run => !loaded.has(run)).map(progressOf),
    trouble,
    status.element,
    results,
  );
}

/**
 * Attacks are compared, and an order is judged, by their curves. Any other answer is best seen on the network.
 * @param {Job[]} jobs
 */
function isAboutCurves(jobs) {
  return jobs.some(({ options }) => options.algorithm !== jobs[0].options.algorithm || goalOf(options) === "area");
}

/**
 * @param {Graph} graph
 * @param {Job[]} jobs
 */
function heading(graph, jobs) {
  return el(
    "div",
    { className: "row spread" },
    el(
      "div",
      {},
      el("h1", {}, userText(graphName(graph))),
      el(
        "p",
        { className: "muted" },
        graphSize(
          graph,
          jobs.every(job => job.options.directed),
        ),
      ),
    ),
    el("a", { className: "button", href: links.graphFrom(graph.id, jobs) }, "New run on this network"),
  );
}
