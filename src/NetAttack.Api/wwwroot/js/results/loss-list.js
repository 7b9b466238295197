import { allRows } from "../api/routes.js";
import { matches } from "../names.js";
import { card, el } from "../ui/dom.js";
import { fileStem } from "../ui/download.js";
import { graphName, number } from "../ui/format.js";
import { statusArea } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { latestOnly } from "../ui/tasks.js";
import { downloadLink } from "./download-link.js";

/** @import { Graph, NodeOrLink, Slice } from "../api/types.js" */

const PAGE_SIZE = 50;

/**
 * A ranked list in which each row is one way for the network to fail, with a search and a CSV of all rows.
 * @template Row
 * @param {object} list
 * @param {string} list.title
 * @param {Graph} list.graph
 * @param {import("../ui/table.js").Column<Row>[]} list.columns
 * @param {(page: {offset: number, limit: number}) => Promise<Slice<Row>>} list.getPage
 * @param {(total: number) => string} list.describe Called once a page has come.
 * @param {(row: Row) => NodeOrLink[]} list.failures
 * @param {{label: string, href: string, name: string}} list.csv
 * @param {(failures: NodeOrLink[]) => void} onPick
 * @param {AbortSignal} signal
 */
export function lossList({ title, graph, columns, getPage, describe, failures, csv }, onPick, signal) {
  /** @typedef {{rank: number, row: Row}} Ranked */
  const status = statusArea();
  const nextSignal = latestOnly(signal);
  const lead = el("p");
  const search = el("input", {
    type: "search",
    ariaLabel: `Search ${title.toLowerCase()}`,
    placeholder: "Search by name",
  });
  const noMatch = el("p", { className: "muted", hidden: true }, "No row matches.");
  const more = el("button", { hidden: true }, "Show more");
  /** @type {import("../ui/table.js").Column<Ranked>[]} */
  const rankedColumns = [
    { heading: "Rank", numeric: true, cell: ({ rank }) => rankButton(rank) },
    ...columns.map(column => ({ ...column, cell: (/** @type {Ranked} */ { row }) => column.cell(row) })),
  ];
  const rows = table(title, rankedColumns, ({ row }) => onPick(failures(row)));
  /** @type {Row[]} The first rows of the list. */
  let loaded = [];
  let total = Infinity;
  let wanted = PAGE_SIZE;

  /** @param {AbortSignal} latest */
  async function loadWhatIsNeeded(latest) {
    if (loaded.length >= total) return;
    if (search.value.trim()) {
      // The service does not search these lists, so a search needs all their rows.
      loaded = await allRows(getPage);
      total = loaded.length;
    } else if (loaded.length < wanted) {
      const page = await getPage({ offset: loaded.length, limit: wanted - loaded.length });
      latest.throwIfAborted();
      loaded = loaded.concat(page.items);
      total = page.total;
    }
  }

  function refresh() {
    const latest = nextSignal();
    status.run(
      async () => {
        await loadWhatIsNeeded(latest);
        latest.throwIfAborted();
        const text = search.value.trim();
        const found = loaded
          .map((row, index) => ({ rank: index + 1, row }))
          .filter(({ row }) => !text || failures(row).some(item => matches(item, text)));
        rows.show(found.slice(0, wanted));
        lead.textContent = describe(total);
        search.hidden = total === 0;
        noMatch.hidden = total === 0 || found.length > 0;
        more.hidden = wanted >= (text ? found.length : total);
      },
      loaded.length === 0 ? "Loading…" : undefined,
    );
  }

  more.onclick = () => {
    wanted += PAGE_SIZE;
    refresh();
  };
  search.oninput = refresh;
  rows.show([]);
  refresh();

  const all = downloadLink({ ...csv, name: `${fileStem(graphName(graph), csv.name)}.csv` }, graph, status);
  const element = card(
    title,
    lead,
    search,
    rows.element,
    noMatch,
    status.element,
    el("div", { className: "row spread" }, all, more),
  );
  element.classList.add("targets");
  return element;
}

/** @param {number} rank */
function rankButton(rank) {
  return el("button", { className: "rank", ariaLabel: `Show row ${number(rank)} on the drawing` }, number(rank));
}
