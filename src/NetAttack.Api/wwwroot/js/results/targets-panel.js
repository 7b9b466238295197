import { allRows, getTargets } from "../api/routes.js";
import { hasUnevenCosts, isAboutSupply, isPriced, nounOf } from "../goals.js";
import { matches, nameOf } from "../names.js";
import { countSetting, saveSettings, setting } from "../router.js";
import { card, el } from "../ui/dom.js";
import { costText, number, words } from "../ui/format.js";
import { statusArea } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { latestOnly, pause } from "../ui/tasks.js";
import { unservedColumns } from "./supply-columns.js";

/** @import { Job, Slice, Target } from "../api/types.js" */
/** @import { Column } from "../ui/table.js" */

const PAGE_SIZE = 50;
const TYPING_MILLISECONDS = 200;

/**
 * The service pages and searches, so a million targets cost the browser no more than fifty.
 * @param {import("./runs.js").FinishedRun} run
 * @param {(step: number) => void} onPick
 * @param {AbortSignal} signal
 */
export function targetsPanel(run, onPick, signal) {
  const status = statusArea();
  const nextSignal = latestOnly(signal);
  const rows = table("Targets in removal order", columnsFor(run), target => onPick(target.rank));
  const search = el("input", {
    type: "search",
    ariaLabel: "Search targets",
    placeholder: "Search by name",
    value: setting("search"),
  });
  const range = el("span", { className: "muted", role: "status" });
  const pageNumber = el("input", { type: "number", min: "1", ariaLabel: "Page of targets" });
  const pageCount = el("span", { className: "muted" });
  const previous = el("button", { ariaLabel: "Previous page", onclick: () => load(page - 1) }, "‹");
  const next = el("button", { ariaLabel: "Next page", onclick: () => load(page + 1) }, "›");
  const pagesFor = (/** @type {number} */ total) => Math.max(1, Math.ceil(total / PAGE_SIZE));
  let pages = pagesFor(run.summary.targetCount);
  let page = 1;

  /**
   * @param {number} wanted
   * @param {number} [delay]
   */
  function load(wanted, delay = 0) {
    const latest = nextSignal();
    page = Math.max(1, Math.min(wanted, pages));
    return status.run(async () => {
      await pause(delay, latest);
      const offset = (page - 1) * PAGE_SIZE;
      const { total, items } = await findTargets(run.job, search.value.trim(), offset, latest);
      pages = pagesFor(total);
      saveSettings({ search: search.value.trim(), page: page > 1 ? page : 0 });
      rows.show(items);
      rows.element.scrollTop = 0;
      const none = search.value.trim() ? "No target matches." : "Nothing was removed.";
      range.textContent =
        items.length > 0 ? `${number(offset + 1)}–${number(offset + items.length)} of ${number(total)}` : none;
      pageNumber.valueAsNumber = page;
      pageCount.textContent = `of ${number(pages)}`;
      // Not `disabled`, which would take the keyboard's focus away.
      previous.ariaDisabled = String(page === 1);
      next.ariaDisabled = String(page >= pages);
    });
  }

  search.oninput = () => load(1, TYPING_MILLISECONDS);
  pageNumber.onchange = () => load(Math.floor(pageNumber.valueAsNumber) || 1);
  load(countSetting("page", pages));

  const pager = el("div", { className: "row pager", hidden: pages === 1 }, previous, pageNumber, pageCount, next);
  const element = card(
    "Targets",
    search,
    status.element,
    rows.element,
    el("div", { className: "row spread" }, range, pager),
  );
  element.classList.add("targets");
  return element;
}

/**
 * @param {Job} job
 * @param {string} search
 * @param {number} offset
 * @param {AbortSignal} signal
 * @returns {Promise<Slice<Target>>}
 */
async function findTargets(job, search, offset, signal) {
  const parts = search.split(/ (?:->|[–→-])(?: |$)|, |[()]/).map(part => part.trim());
  if (job.options.remove !== "links" || parts.length === 1)
    return getTargets(job, { offset, limit: PAGE_SIZE, search }, signal);

  // The service searches one name at a time, but a link is written with several. The longest one narrows the list.
  const [longest] = parts.sort((first, second) => second.length - first.length);
  const candidates = await allRows(page => getTargets(job, { ...page, search: longest }, signal));
  const found = candidates.filter(link => matches(link, search));
  return { total: found.length, items: found.slice(offset, offset + PAGE_SIZE) };
}

/**
 * @param {import("./runs.js").FinishedRun} run
 * @returns {Column<Target>[]}
 */
function columnsFor(run) {
  const { options } = run.job;
  const rank = (/** @type {Target} */ target) =>
    el("button", { className: "rank", ariaLabel: `Show step ${number(target.rank)}` }, number(target.rank));
  /** @type {Column<Target>[]} */
  const columns = [
    { heading: "Step", numeric: true, cell: rank },
    { heading: words(nounOf(options)), cell: nameOf },
  ];
  if (options.remove !== "links")
    columns.push({ heading: "Links", numeric: true, cell: target => "degree" in target && number(target.degree) });
  if (hasUnevenCosts(run.job))
    columns.push({
      heading: isPriced(options) ? "Cost" : "Circuits",
      numeric: true,
      cell: target => costText(target.cost),
    });
  if (isAboutSupply(options)) return [...columns, ...unservedColumns(run)];
  return [...columns, { heading: "Largest piece after", numeric: true, cell: target => number(target.largest) }];
}
