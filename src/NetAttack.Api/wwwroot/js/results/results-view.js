import { answerPanel } from "../answer/answer-panel.js";
import { getJob } from "../api/routes.js";
import { goalOf } from "../goals.js";
import { plotPanel } from "../plot/plot-panel.js";
import { keepGoal } from "../questions/last-goal.js";
import { links } from "../router.js";
import { graphReport } from "../setup/graph-report.js";
import { card, el, userText } from "../ui/dom.js";
import { counted, graphName, graphSize } from "../ui/format.js";
import { statusArea } from "../ui/notices.js";
import { comparisonPanel } from "./comparison-panel.js";
import { contestsOf } from "./contests.js";
import { detailsPanel } from "./details-panel.js";
import { progressRow } from "./progress-row.js";
import { finish, runsOf } from "./runs.js";

/** @import { Graph, Job } from "../api/types.js" */
/** @import { FinishedRun, Run } from "./runs.js" */

/** @type {import("../router.js").View} */
export async function resultsView(ids, signal) {
  const jobs = await Promise.all([...new Set(ids.split(","))].map(id => getJob(id, {}, signal)));
  const runs = runsOf(jobs);
  const graphs = [...new Map(jobs.map(job => [job.graph.id, job.graph])).values()];
  const answer = answerPanel(runs, signal);
  const plot = plotPanel(signal);
  const comparison = comparisonPanel();
  const details = detailsPanel(signal);
  const curves = [plot.element, comparison.element];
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
  /** @type {Map<Run, FinishedRun>} */
  const loaded = new Map();

  /** @param {Run[]} ended */
  async function load(ended) {
    const succeeded = ended.filter(run => run.job.status === "succeeded");
    await Promise.all(succeeded.map(async run => loaded.set(run, await finish(run, signal))));
    const finished = runs.flatMap(run => loaded.get(run) ?? []);
    results.hidden = finished.length === 0;
    if (finished.length === 0) return;
    const contests = contestsOf(finished);
    answer.show(contests);
    plot.show(finished);
    comparison.show(finished, contests);
    details.show(finished, contests[contests.length - 1].best);
  }

  keepGoal(jobs);
  await load(runs);
  return el(
    "div",
    { className: "stack" },
    graphs.length === 1 ? heading(graphs[0]) : el("h1", {}, counted(graphs.length, "network")),
    ...runs.filter(run => !loaded.has(run)).map(run => progressRow(run, () => status.run(() => load([run])), signal)),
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

/** @param {Graph} graph */
function heading(graph) {
  return el(
    "div",
    { className: "row spread" },
    el("div", {}, el("h1", {}, userText(graphName(graph))), el("p", { className: "muted" }, graphSize(graph))),
    el("a", { className: "button", href: links.graph(graph.id) }, "New run on this network"),
  );
}
