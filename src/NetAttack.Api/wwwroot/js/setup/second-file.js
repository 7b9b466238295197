import { el, fill, userText } from "../ui/dom.js";

const HEADER_BYTES = 1024;
const NODE_WORDS = /node|vertex|vertices/i;
const LINK_WORDS = /edge|link|line|arc|branch/i;
const END_COLUMN = /source|target|from|src|dst|origin|start|node.?[12ab]\b|\bto\b/i;
const NODE_COLUMN = /^(protected|demand|supply|x|lon|lng|long|longitude)\b/i;
const ID_COLUMN = /^(id|node|name)$/i;

/**
 * Only a first guess, from a file's name and its first line. The user can swap the two files.
 * @param {File} file
 */
export async function looksLikeNodes(file) {
  const start = await file
    .slice(0, HEADER_BYTES)
    .text()
    .catch(() => "");
  const [firstLine] = start.split(/[\r\n]/);
  const isTable = /^[^{[<\0\uFFFD]+$/.test(firstLine);
  const cells = isTable ? firstLine.split(/[,;\t|]/.test(firstLine) ? /[,;\t|]/ : / +/) : [];
  const columns = cells.map(cell => cell.replaceAll('"', "").trim());
  if (columns.some(column => END_COLUMN.test(column))) return false;
  if (columns.some(column => NODE_COLUMN.test(column))) return true;

  // Links have costs too. With two columns before its cost and no id, a row is more likely a link.
  const costColumn = columns.findIndex(column => /cost/i.test(column));
  if (costColumn === 1 || (costColumn > 1 && ID_COLUMN.test(columns[0]))) return true;
  return NODE_WORDS.test(file.name) && !LINK_WORDS.test(file.name);
}

/**
 * Of files that were brought together, the one to read as the network, and the one to offer as its table of nodes.
 * @param {File[]} files At least two.
 * @returns {Promise<[File, File]>}
 */
export async function pairUp(files) {
  const listsNodes = await Promise.all(files.map(looksLikeNodes));
  const network = files.find((_, index) => !listsNodes[index]) ?? files[0];
  const others = files.filter(file => file !== network);
  return [network, others.find(file => listsNodes[files.indexOf(file)]) ?? others[0]];
}

/**
 * Offers a second file as the table of nodes.
 * @param {{onToggle: () => void, onSwap: () => void}} listeners
 */
export function secondFileOffer({ onToggle, onSwap }) {
  const text = el("p");
  const toggle = el("button", { onclick: onToggle });
  const swap = el("button", { onclick: onSwap }, "Read it as the network instead");
  const element = el(
    "div",
    { className: "notice stack offer", hidden: true },
    text,
    el("div", { className: "row" }, toggle, swap),
  );

  /** @type {(file: File | null, isUsed: boolean) => void} */
  function show(file, isUsed) {
    element.hidden = !file;
    if (!file) return;
    fill(
      text,
      el("strong", {}, userText(file.name)),
      isUsed
        ? " is the table of nodes."
        : " is not used. Does it list this network's nodes, with costs, protection, demand or positions?",
    );
    toggle.textContent = isUsed ? "Stop using it" : "Use it as the table of nodes";
  }

  return { element, show };
}
