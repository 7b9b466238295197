/** A quoted or a bare field of RFC 4180, and the comma or line end after it. */
const FIELD = /(?:"([^"]*(?:""[^"]*)*)"|([^,\r\n]*))(,|\r?\n)/gy;

/** A quoted or a bare name within a cell, and the bar after it. */
const NAME = /(?:"([^"]*(?:""[^"]*)*)"|([^|]*))\|/gy;

/**
 * The names in the header of a table that the service wrote.
 * @param {string} csv
 */
export const csvHeader = csv => csv.slice(0, csv.indexOf("\n")).trim().split(",");

/**
 * The rows under the header.
 * @param {string} csv
 * @returns {Generator<string[]>}
 */
export function* csvRows(csv) {
  let row = [];
  for (const [, quoted, bare, end] of csv.slice(csv.indexOf("\n") + 1).matchAll(FIELD)) {
    row.push(bare ?? quoted.replaceAll('""', '"'));
    if (end === ",") continue;
    yield row;
    row = [];
  }
}

/**
 * The names of a link's circuits. Their cell is itself a row of CSV, with the bar as its delimiter.
 * @param {string} cell
 */
export const namesInCell = cell =>
  Array.from(`${cell}|`.matchAll(NAME), ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'));
