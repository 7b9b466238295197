import { runName } from "../algorithms.js";
import { deleteGraph, deleteJob, listGraphs, listJobs } from "../api/routes.js";
import { goalText } from "../goals.js";
import { go, links } from "../router.js";
import { card, el, userText } from "../ui/dom.js";
import { graphName, number, time, words } from "../ui/format.js";
import { pagedList } from "./paged-list.js";

/** @import { Job } from "../api/types.js" */

/** @type {import("../router.js").View} */
export async function historyView(_id, signal) {
  /** @type {Set<Job>} */
  const chosen = new Set();
  const compare = el("button", { className: "primary", disabled: true }, "Compare ticked jobs");
  compare.onclick = () => go(links.jobs([...chosen]));

  /**
   * @param {Job} job
   * @param {boolean} isChosen
   */
  function choose(job, isChosen) {
    if (isChosen) chosen.add(job);
    else chosen.delete(job);
    compare.disabled = chosen.size === 0;
  }

  /** @param {Job} job */
  function tickBox(job) {
    const box = el("input", { type: "checkbox", checked: chosen.has(job), ariaLabel: `Compare ${jobName(job)}` });
    box.onchange = () => choose(job, box.checked);
    return box;
  }

  const jobs = pagedList({
    label: "Earlier jobs",
    empty: "No jobs yet.",
    list: cursor => listJobs({ cursor }, signal),
    name: jobName,
    async remove(job) {
      await deleteJob(job.id);
      choose(job, false);
    },
    columns: [
      { heading: "Compare", cell: tickBox },
      { heading: "Run", cell: job => el("a", { href: links.jobs([job]) }, userText(runName(job.options))) },
      { heading: "Network", cell: job => userText(graphName(job.graph)) },
      { heading: "Goal", cell: job => goalText(job.options) },
      { heading: "Status", cell: job => el("span", { className: `badge ${job.status}` }, words(job.status)) },
      { heading: "Targets", numeric: true, cell: job => job.summary && number(job.summary.targetCount) },
      { heading: "Created", numeric: true, cell: job => time(job.createdAt) },
    ],
  });

  const graphs = pagedList({
    label: "Stored networks",
    empty: "No networks yet.",
    list: cursor => listGraphs({ cursor }, signal),
    name: graphName,
    remove: graph => deleteGraph(graph.id),
    columns: [
      { heading: "Network", cell: graph => el("a", { href: links.graph(graph.id) }, userText(graphName(graph))) },
      { heading: "Nodes", numeric: true, cell: graph => number(graph.nodes) },
      { heading: "Edges", numeric: true, cell: graph => number(graph.edges) },
      { heading: "Created", numeric: true, cell: graph => time(graph.createdAt) },
    ],
  });

  return el(
    "div",
    { className: "stack" },
    el("div", { className: "row spread" }, el("h1", {}, "History"), compare),
    card("Jobs", jobs),
    card("Networks", graphs),
  );
}

/** @param {Job} job */
function jobName(job) {
  return `${runName(job.options)} on ${graphName(job.graph)}`;
}
