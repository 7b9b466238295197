import { getWeakPoints, weakPointsCsvUrl } from "../api/routes.js";
import { isAboutSupply, nounOf } from "../goals.js";
import { keyOf, nameOf } from "../names.js";
import { el } from "../ui/dom.js";
import { counted, number, percent, words } from "../ui/format.js";
import { lossList } from "./loss-list.js";
import { unservedColumns } from "./supply-columns.js";
import { protectedKeys } from "./weak-points.js";

/** @import { NodeOrLink, WeakPoint } from "../api/types.js" */
/** @import { Column } from "../ui/table.js" */

/**
 * The nodes or links whose loss alone splits the network, or leaves demand unserved, worst first.
 * @param {import("./runs.js").FinishedRun} run
 * @param {(failures: NodeOrLink[]) => void} onPick
 * @param {AbortSignal} signal
 */
export function weakPointsPanel(run, onPick, signal) {
  const { graph, options } = run.job;
  const noun = nounOf(options);
  const bySupply = isAboutSupply(options);
  const query = { directed: options.directed, ...(bySupply && { by: "supply", sources: run.lists.sources }) };
  const whole = options.directed ? "a strong component" : "the network";
  /** @type {Set<string> | null} */
  let safe = null;

  /** @param {WeakPoint} point */
  function nameCell(point) {
    const tag = safe?.has(keyOf(point)) ? [" ", el("span", { className: "tag" }, "Protected")] : [];
    return el("span", {}, nameOf(point), ...tag);
  }

  /** @type {Column<WeakPoint>[]} */
  const cutOffColumns = [
    { heading: "Nodes cut off", numeric: true, cell: point => number(point.cutOff) },
    { heading: "Share", numeric: true, cell: point => percent(point.cutOff / graph.nodes) },
  ];
  /** @type {Column<WeakPoint>[]} */
  const columns = [{ heading: words(noun), cell: nameCell }, ...(bySupply ? unservedColumns(run) : cutOffColumns)];

  return lossList(
    {
      title: "Single points of failure",
      graph,
      columns,
      async getPage(page) {
        safe ??= await protectedKeys(run);
        return getWeakPoints(graph.id, noun, { ...query, ...page }, signal);
      },
      describe: total => (bySupply ? describeSupply(total, noun) : describeSplits(total, noun, whole)),
      failures: point => [point],
      csv: { label: "All as CSV", href: weakPointsCsvUrl(graph.id, noun, query), name: `weak ${noun}s` },
    },
    onPick,
    signal,
  );
}

/** @type {(total: number, noun: string, whole: string) => string} */
function describeSplits(total, noun, whole) {
  if (total === 0) return `No single ${noun} splits ${whole} by failing. Two or more together still may.`;
  const lead = `${counted(total, noun)} can split ${whole} by failing alone.`;
  return `${lead} Each row is one failure, with all else intact.`;
}

/** @type {(total: number, noun: string) => string} */
function describeSupply(total, noun) {
  if (total === 0) return `No single ${noun} adds to the unserved demand by failing. Two or more together still may.`;
  return `${counted(total, noun)} can leave demand unserved by failing alone. Each row is what that one failure adds.`;
}
