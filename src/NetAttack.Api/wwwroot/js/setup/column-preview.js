import { el, fill, userText } from "../ui/dom.js";

/** @import { Reading } from "../api/types.js" */
/** @typedef {"sourceColumn" | "targetColumn" | "costColumn"} Role */

/** @type {[Role, string][]} */
const ROLES = [
  ["sourceColumn", "From"],
  ["targetColumn", "To"],
  ["costColumn", "Cost"],
];
const NONE = -1;

/**
 * A table's first rows, with the columns that were read marked, and buttons that choose others.
 * @param {(choice: import("./suggestions.js").Choice) => void} onChoose
 */
export function columnPreview(onChoose) {
  const hint = el("small");
  const head = el("thead");
  const body = el("tbody");
  const scroller = el(
    "div",
    { className: "table", role: "group", ariaLabel: "First rows", tabIndex: 0 },
    el("table", { ariaLabel: "First rows" }, head, body),
  );
  const element = el("div", { className: "stack preview", hidden: true }, hint, scroller);
  /** @type {string[]} Empty without a header. */
  let names = [];
  /** @type {Record<Role, number>} From 0. */
  let chosen = { sourceColumn: NONE, targetColumn: NONE, costColumn: NONE };

  /**
   * The service tries a header's names first, and pandas names its columns 0, 1, 2.
   * @param {number} column
   */
  function optionFor(column) {
    if (column === NONE) return "";
    return names.includes(String(column + 1)) && names[column] ? names[column] : String(column + 1);
  }

  /** @type {(role: Role, column: number) => void} */
  function choose(role, column) {
    const [holder] = ROLES.find(([each]) => chosen[each] === column) ?? [];
    if (holder === role && role !== "costColumn") return;
    // Two ends trade places. A cost gives way to an end, and a second click takes it away.
    if (holder) chosen[holder] = holder === "costColumn" ? NONE : chosen[role];
    if (holder !== role) chosen[role] = column;
    mark();
    onChoose(Object.fromEntries(ROLES.map(([each]) => [each, optionFor(chosen[each])])));
  }

  function mark() {
    for (const row of [...head.rows, ...body.rows])
      for (const cell of row.cells) cell.className = ROLES.find(([role]) => chosen[role] === cell.cellIndex)?.[0] ?? "";
    for (const button of head.querySelectorAll("button")) {
      const column = Number(button.value);
      button.ariaPressed = String(chosen[/** @type {Role} */ (button.name)] === column);
      // An end cannot be the cost too.
      button.hidden = button.name === "costColumn" && [chosen.sourceColumn, chosen.targetColumn].includes(column);
    }
  }

  /** In a wide table the ends may lie beyond the edge. */
  function scrollToEnds() {
    const [first, last] = [Math.min, Math.max].map(
      pick => head.rows[0].cells[pick(chosen.sourceColumn, chosen.targetColumn)],
    );
    scroller.scrollLeft = Math.min(first.offsetLeft, last.offsetLeft + last.offsetWidth - scroller.clientWidth);
  }

  /** @type {(column: number, canChoose: boolean) => HTMLElement} */
  function heading(column, canChoose) {
    const name = names[column] || `Column ${column + 1}`;
    const roles = ROLES.filter(([role]) => canChoose || chosen[role] === column);
    const buttons = roles.map(([role, label]) =>
      canChoose
        ? el(
            "button",
            { name: role, value: String(column), ariaLabel: `${label}: ${name}`, onclick: () => choose(role, column) },
            label,
          )
        : el("span", {}, label),
    );
    return el("th", { scope: "col" }, el("div", { className: "roles" }, ...buttons), userText(name));
  }

  return {
    element,
    hide() {
      element.hidden = true;
    },
    /**
     * @param {Reading | null} reading
     * @param {boolean} hasFile Whether the page still holds what it would have to send again.
     */
    show(reading, hasFile) {
      element.hidden = !reading?.preview;
      if (!reading?.preview) return;
      const { rows, source, target } = reading.preview;
      const columns = Array.from(
        { length: Math.max(source, target, ...rows.map(row => row.length)) },
        (_, column) => column,
      );
      const canChoose = hasFile && columns.length > 2;
      const focused = [...head.querySelectorAll("button")].findIndex(button => button === document.activeElement);
      names = reading.header ? rows[0] : [];
      chosen = {
        sourceColumn: source - 1,
        targetColumn: target - 1,
        costColumn: columnCalled(reading.costColumn, names),
      };

      const advice = canChoose
        ? "Wrong columns? Press From and To above the right ones."
        : "To choose others, send the file again.";
      fill(hint, `Each row is read as a link between its two marked ends. ${columns.length > 2 ? advice : ""}`);
      fill(head, el("tr", {}, ...columns.map(column => heading(column, canChoose))));
      fill(
        body,
        ...rows
          .slice(reading.header ? 1 : 0)
          .map(row => el("tr", {}, ...columns.map(column => el("td", {}, userText(row[column] ?? ""))))),
      );
      mark();
      if (focused >= 0) head.querySelectorAll("button")[focused]?.focus();
      else scrollToEnds();
    },
  };
}

/**
 * @param {string | null | undefined} option A name, else a position from 1.
 * @param {string[]} names
 */
function columnCalled(option, names) {
  if (!option) return NONE;
  return names.includes(option) ? names.indexOf(option) : (Number(option) || 0) - 1;
}
