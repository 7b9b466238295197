import { getAlternatives, resultUrl } from "../api/routes.js";
import { isPriced, nounOf } from "../goals.js";
import { linkOf, nameOf } from "../names.js";
import { el } from "../ui/dom.js";
import { costText, words } from "../ui/format.js";
import { lossList } from "./loss-list.js";
import { unservedColumns } from "./supply-columns.js";

/** @import { Alternative, NodeOrLink } from "../api/types.js" */

/**
 * The sets of failures within the budget that leave most demand unserved, worst first.
 * @param {import("./runs.js").FinishedRun} run
 * @param {(failures: NodeOrLink[]) => void} onPick
 * @param {AbortSignal} signal
 */
export function alternativesPanel(run, onPick, signal) {
  const { id, graph, options } = run.job;
  const failuresOf = (/** @type {Alternative} */ row) => failuresIn(row, options);
  let isComplete = false;
  /** @type {import("../ui/table.js").Column<Alternative>[]} */
  const columns = [
    {
      heading: `${words(nounOf(options))}s`,
      cell: row => el("div", {}, ...failuresOf(row).map(item => el("div", {}, nameOf(item)))),
    },
    ...unservedColumns(run),
  ];
  if (isPriced(options)) columns.push({ heading: "Cost", numeric: true, cell: row => costText(row.cost) });

  return lossList(
    {
      title: "Worst combinations",
      graph,
      columns,
      async getPage(page) {
        const { total, complete, items } = await getAlternatives(id, page, signal);
        isComplete = complete;
        return { total, items };
      },
      describe: total => describe(total, isComplete),
      failures: failuresOf,
      csv: { label: "Combinations CSV", href: resultUrl(id, "alternatives", "csv"), name: "worst combinations" },
    },
    onPick,
    signal,
  );
}

/**
 * @param {Alternative} row
 * @param {import("../api/types.js").Options} options
 * @returns {NodeOrLink[]}
 */
function failuresIn({ targets, links, ids }, options) {
  if (!links?.length) return targets.map(node => ({ node }));
  return links.map((ends, index) => ({ ...linkOf(ends, options), ids: ids?.[index] }));
}

/** @type {(total: number, isComplete: boolean) => string} */
function describe(total, isComplete) {
  if (total === 0)
    return isComplete ? "No such failures add to the unserved demand." : "None was found, but one may exist.";
  const proof = isComplete
    ? "It is proved that no worse one is missing."
    : "These are the worst that were found: a worse one may be missing.";
  return `Each row fails together, and each of its failures adds harm. ${proof}`;
}
