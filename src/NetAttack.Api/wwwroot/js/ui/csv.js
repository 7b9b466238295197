/** @typedef {string | number | boolean | null | undefined} Cell */

/** Without it, a spreadsheet reads UTF-8 in its own local encoding. */
const BYTE_ORDER_MARK = "\uFEFF";

/** @param {Cell[][]} rows */
export function csvOf(rows) {
  return new Blob([BYTE_ORDER_MARK, ...rows.map(row => `${row.map(written).join(",")}\n`)], { type: "text/csv" });
}

/** @param {Cell} cell */
function written(cell) {
  if (typeof cell !== "string") return String(cell ?? "");
  // The apostrophe keeps a spreadsheet from running a user's text as a formula.
  const text = /^ *[=+\-@\t\r\n]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
