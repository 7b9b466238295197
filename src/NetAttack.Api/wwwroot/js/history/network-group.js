import { runName } from "../algorithms.js";
import { goalText } from "../goals.js";
import { someOf } from "../names.js";
import { LIST_HEADINGS, settingsThatDiffer } from "../results/runs.js";
import { links } from "../router.js";
import { el, userText } from "../ui/dom.js";
import { graphName, graphSize, number, time, words } from "../ui/format.js";
import { table } from "../ui/table.js";

/** @import { Graph } from "../api/types.js" */
/** @import { ListedJob } from "../jobs.js" */

const MOST_NAMES = 3;

/**
 * One network of the history, with a row for each of its runs.
 * @param {Graph} graph
 * @param {ListedJob[]} runs
 * @param {object} actions
 * @param {Set<string>} actions.ticked The ids of the jobs to compare, which the tick boxes change.
 * @param {() => void} actions.onTick
 * @param {(run: ListedJob) => void} actions.removeRun
 * @param {(graph: Graph) => void} actions.removeNetwork
 */
export function networkGroup(graph, runs, { ticked, onTick, removeRun, removeNetwork }) {
  /** @param {ListedJob} run */
  function tickBox(run) {
    const { id } = run.job;
    const box = el("input", { type: "checkbox", checked: ticked.has(id), ariaLabel: `Compare ${runDescription(run)}` });
    box.onchange = () => {
      if (box.checked) ticked.add(id);
      else ticked.delete(id);
      onTick();
    };
    return box;
  }

  /** @param {ListedJob} run */
  function question(run) {
    const settings = settingsThatDiffer(
      run.job,
      runs.map(other => other.job),
    );
    return el(
      "div",
      { className: "asked" },
      el("a", { href: links.jobs([run.job]) }, goalText(run.job.options)),
      el("small", {}, userText([...listTexts(run), ...settings].join("; "))),
    );
  }

  const rows = table(
    `Runs on ${graphName(graph)}`,
    /** @type {import("../ui/table.js").Column<ListedJob>[]} */ ([
      { heading: "Compare", cell: tickBox },
      { heading: "Question", cell: question },
      { heading: "Run", cell: ({ job }) => userText(runName(job.options)) },
      { heading: "Status", cell: ({ job }) => el("span", { className: `badge ${job.status}` }, words(job.status)) },
      { heading: "Targets", numeric: true, cell: ({ job }) => job.summary && number(job.summary.targetCount) },
      { heading: "Created", numeric: true, cell: ({ job }) => time(job.createdAt) },
      { heading: "Action", numeric: true, cell: run => deleteButton(runDescription(run), () => removeRun(run)) },
    ]),
  );
  rows.show(runs);

  return el(
    "section",
    { className: "card stack network-group" },
    el(
      "div",
      { className: "row spread" },
      el(
        "div",
        {},
        el("h2", {}, el("a", { href: links.graph(graph.id) }, userText(graphName(graph)))),
        el("small", {}, `${graphSize(graph)}, read ${time(graph.createdAt)}`),
      ),
      deleteButton(`network and runs: ${graphName(graph)}`, () => removeNetwork(graph), "Delete network and runs"),
    ),
    rows.element,
  );
}

/** @param {ListedJob} run */
function listTexts({ listNames }) {
  return Object.entries(listNames).map(
    ([list, names]) => `${LIST_HEADINGS[list] ?? words(list)}: ${someOf(names, MOST_NAMES)}`,
  );
}

/**
 * Tells a run from the others where its row cannot be seen, as in a dialog or for a screen reader.
 * @param {ListedJob} run
 */
export function runDescription(run) {
  const { options, graph } = run.job;
  return `${runName(options)} on ${graphName(graph)} (${[goalText(options), ...listTexts(run)].join("; ")})`;
}

/**
 * @param {string} what
 * @param {() => void} onclick
 */
export function deleteButton(what, onclick, label = "Delete") {
  return el("button", { className: "quiet", ariaLabel: `Delete ${what}`, onclick }, label);
}
