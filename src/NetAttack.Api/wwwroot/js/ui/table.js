import { el, fill } from "./dom.js";

/**
 * @template Row
 * @typedef {{heading: string, numeric?: boolean, cell: (row: Row) => import("./dom.js").Child}} Column
 */

/**
 * A table that scrolls by itself when the screen is too narrow for it.
 * @template Row
 * @param {string} label
 * @param {Column<Row>[]} columns
 * @param {(row: Row) => void} [onPick] For a click on a row. A button in it lets the keyboard do the same.
 */
export function table(label, columns, onPick) {
  const alignment = (/** @type {Column<Row>} */ column) => (column.numeric ? "numeric" : "");
  const headings = columns.map(column => el("th", { scope: "col", className: alignment(column) }, column.heading));
  const body = el("tbody");
  const element = el(
    "div",
    { className: "table", role: "group", ariaLabel: label, tabIndex: 0 },
    el("table", { ariaLabel: label }, el("thead", {}, el("tr", {}, ...headings)), body),
  );

  return {
    element,
    /** @param {Row[]} rows */
    show(rows) {
      element.hidden = rows.length === 0;
      fill(
        body,
        ...rows.map(row =>
          el(
            "tr",
            onPick && { className: "pickable", onclick: () => onPick(row) },
            ...columns.map(column => el("td", { className: alignment(column) }, column.cell(row))),
          ),
        ),
      );
    },
  };
}
