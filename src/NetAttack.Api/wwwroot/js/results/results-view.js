import { getJob } from "../api/routes.js";
import { plotPanel } from "../plot/plot-panel.js";
import { links } from "../router.js";
import { graphReport } from "../setup/graph-report.js";
import { card, el, userText } from "../ui/dom.js";
import { counted, graphName, graphSize } from "../ui/format.js";
import { comparisonPanel } from "./comparison-panel.js";
import { detailsPanel } from "./details-panel.js";
import { progressRow } from "./progress-row.js";
import { finishedRuns, runsOf } from "./runs.js";

/** @import { Graph } from "../api/types.js" */

/** @type {import("../router.js").View} */
export async function resultsView(ids, signal) {
  const runs = runsOf(await Promise.all([...new Set(ids.split(","))].map(id => getJob(id, {}, signal))));
  const graphs = [...new Map(runs.map(({ job }) => [job.graph.id, job.graph])).values()];
  const [plot, comparison, details] = [plotPanel(signal), comparisonPanel(), detailsPanel(signal)];
  const results = el("div", { className: "stack" },
    el("div", { className: "columns overview" }, plot.element,
      el("div", { className: "stack" }, comparison.element, card("How the network was read", ...graphs.map(graphReport)))),
    details.element);

  function showFinished() {
    const finished = finishedRuns(runs);
    results.hidden = finished.length === 0;
    if (finished.length > 0) for (const panel of [plot, comparison, details]) panel.show(finished);
  }

  showFinished();
  return el("div", { className: "stack" },
    graphs.length === 1 ? heading(graphs[0]) : el("h1", {}, counted(graphs.length, "network")),
    ...runs.filter(run => run.job.status !== "succeeded").map(run => progressRow(run, showFinished, signal)),
    results);
}

/** @param {Graph} graph */
function heading(graph) {
  return el("div", { className: "row spread" },
    el("div", {}, el("h1", {}, userText(graphName(graph))), el("p", { className: "muted" }, graphSize(graph))),
    el("a", { className: "button", href: links.graph(graph.id) }, "New run on this network"));
}
