import { getWeakPoints, weakPointsCsvUrl } from "../api/routes.js";
import { nounOf } from "../goals.js";
import { card, el } from "../ui/dom.js";
import { fileStem } from "../ui/download.js";
import { counted, graphName, number, percent, words } from "../ui/format.js";
import { statusArea } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { oneAtATime } from "../ui/tasks.js";
import { downloadLink } from "./download-link.js";
import { nameOf } from "./runs.js";

/** @import { WeakPoint } from "../api/types.js" */

const PAGE_SIZE = 50;

/**
 * The nodes or links whose loss alone splits the network, worst first.
 * @param {import("./runs.js").FinishedRun} run
 * @param {AbortSignal} signal
 */
export function weakPointsPanel({ job: { graph, options } }, signal) {
  const noun = nounOf(options);
  const status = statusArea();
  const lead = el("p");
  /** @type {WeakPoint[]} */
  const points = [];
  const rows = table(
    "Single points of failure",
    /** @type {import("../ui/table.js").Column<WeakPoint>[]} */ ([
      { heading: words(noun), cell: nameOf },
      { heading: "Nodes cut off", numeric: true, cell: point => number(point.cutOff) },
      { heading: "Share", numeric: true, cell: point => percent(point.cutOff / graph.nodes) },
    ]),
  );
  const more = el("button", { hidden: true }, "Show more");

  const loadPage = oneAtATime(() =>
    status.run(async () => {
      const { total, items } = await getWeakPoints(graph.id, noun, { offset: points.length, limit: PAGE_SIZE }, signal);
      points.push(...items);
      rows.show(points);
      more.hidden = points.length >= total;
      lead.textContent =
        total === 0
          ? `No single ${noun} splits the network by failing. Two or more together still may.`
          : `${counted(total, noun)} can split the network by failing alone. Each row is one failure, with all else intact.`;
    }, "Loading…"),
  );

  more.onclick = loadPage;
  rows.show([]);
  loadPage();
  const name = `${fileStem(graphName(graph), `weak ${noun}s`)}.csv`;
  const all = downloadLink({ label: "All as CSV", href: weakPointsCsvUrl(graph.id, noun), name }, graph, status);
  const element = card(
    "Single points of failure",
    lead,
    rows.element,
    status.element,
    el("div", { className: "row spread" }, all, more),
  );
  element.classList.add("targets");
  return element;
}
