import { isNotFound } from "../api/http.js";
import { deleteGraph, deleteJob, listGraphs, listJobs } from "../api/routes.js";
import { withLists } from "../jobs.js";
import { go, links } from "../router.js";
import { card, el, fill, userText } from "../ui/dom.js";
import { counted, graphName, number, time } from "../ui/format.js";
import { statusArea } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { oneAtATime } from "../ui/tasks.js";
import { deleteButton, networkGroup, runDescription } from "./network-group.js";

/** @import { Graph, Job, Page } from "../api/types.js" */
/** @import { ListedJob } from "../jobs.js" */

/**
 * The runs under their networks, the latest first, and then the other stored networks.
 * @type {import("../router.js").View}
 */
export async function historyView(_id, signal) {
  /** @type {ListedJob[]} */
  let runs = [];
  /** @type {Graph[]} */
  let graphs = [];
  /** @type {Set<string>} The ids of the ticked jobs. */
  const ticked = new Set();
  const status = statusArea();
  const compare = el("button", { className: "primary" }, "Compare ticked runs");
  const groups = el("div", { className: "stack" });
  const others = table(
    "Stored networks",
    /** @type {import("../ui/table.js").Column<Graph>[]} */ ([
      { heading: "Network", cell: graph => el("a", { href: links.graph(graph.id) }, userText(graphName(graph))) },
      { heading: "Nodes", numeric: true, cell: graph => number(graph.nodes) },
      { heading: "Links", numeric: true, cell: graph => number(graph.edges) },
      { heading: "Created", numeric: true, cell: graph => time(graph.createdAt) },
      { heading: "Action", numeric: true, cell: graph => deleteButton(graphName(graph), () => removeNetwork(graph)) },
    ]),
  );

  const moreRuns = pager(
    "Show older runs",
    cursor => listJobs({ cursor }, signal),
    async jobs => {
      runs = runs.concat(await Promise.all(jobs.map(job => withLists(job, signal))));
    },
  );
  const moreGraphs = pager(
    "Show older networks",
    cursor => listGraphs({ cursor }, signal),
    async page => {
      graphs = graphs.concat(page);
    },
  );
  const othersCard = card("Other networks", others.element, moreGraphs.button);

  /**
   * @template Item
   * @param {string} label
   * @param {(cursor: string | null) => Promise<Page<Item>>} getPage
   * @param {(items: Item[]) => Promise<void>} add
   */
  function pager(label, getPage, add) {
    /** @type {string | null} */
    let cursor = null;
    async function loadNext() {
      const page = await getPage(cursor);
      await add(page.items);
      cursor = page.next ?? null;
      button.hidden = !cursor;
    }
    const button = el(
      "button",
      { onclick: oneAtATime(() => status.run(() => loadNext().then(show), "Loading…")) },
      label,
    );
    return { button, loadNext };
  }

  function showCompare() {
    compare.disabled = ticked.size === 0;
  }

  function show() {
    const withRuns = new Map(runs.map(({ job }) => [job.graph.id, job.graph]));
    const actions = { ticked, onTick: showCompare, removeRun, removeNetwork };
    fill(
      groups,
      ...[...withRuns.values()].map(graph =>
        networkGroup(
          graph,
          runs.filter(({ job }) => job.graph.id === graph.id),
          actions,
        ),
      ),
      runs.length === 0 && el("p", { className: "muted" }, "No runs yet."),
    );
    const rest = graphs.filter(graph => !withRuns.has(graph.id));
    others.show(rest);
    othersCard.hidden = rest.length === 0 && moreGraphs.button.hidden;
    showCompare();
  }

  /** @param {Job} job */
  async function dropJob(job) {
    await deleteJob(job.id).catch(ignoreIfGone);
    runs = runs.filter(run => run.job.id !== job.id);
    ticked.delete(job.id);
  }

  /** @param {() => Promise<void>} deletion */
  async function runDeletion(deletion) {
    await status.run(() => deletion().finally(show), "Deleting…");
    // The button that had the focus is gone.
    document.querySelector("main")?.focus({ preventScroll: true });
  }

  /** @param {ListedJob} run */
  async function removeRun(run) {
    if (confirm(`Delete ${runDescription(run)}? This cannot be undone.`)) await runDeletion(() => dropJob(run.job));
  }

  /** @param {Graph} graph */
  function removeNetwork(graph) {
    return runDeletion(async () => {
      const jobs = await allJobsOn(graph, signal);
      const itsRuns = jobs.length > 0 ? ` and its ${counted(jobs.length, "run")}` : "";
      if (!confirm(`Delete ${graphName(graph)}${itsRuns}? This cannot be undone.`)) return;
      for (const job of jobs) await dropJob(job);
      // A network that was sent with a job has already gone with its last job.
      await deleteGraph(graph.id).catch(ignoreIfGone);
      graphs = graphs.filter(other => other.id !== graph.id);
    });
  }

  compare.onclick = () => go(links.jobs([...ticked].map(id => ({ id }))));
  await Promise.all([moreRuns.loadNext(), moreGraphs.loadNext()]);
  show();
  return el(
    "div",
    { className: "stack history" },
    el(
      "div",
      { className: "stack history-bar" },
      el("div", { className: "row spread" }, el("h1", {}, "History"), compare),
      status.element,
    ),
    groups,
    moreRuns.button,
    othersCard,
  );
}

/**
 * @param {Graph} graph
 * @param {AbortSignal} signal
 */
async function allJobsOn(graph, signal) {
  let page = await listJobs({ graphId: graph.id }, signal);
  const jobs = [...page.items];
  while (page.next) {
    page = await listJobs({ graphId: graph.id, cursor: page.next }, signal);
    jobs.push(...page.items);
  }
  return jobs;
}

/** @param {unknown} error */
function ignoreIfGone(error) {
  if (!isNotFound(error)) throw error;
}
