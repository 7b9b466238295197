import { el, fill, userText } from "../ui/dom.js";

const HEADER_BYTES = 1024;
const NODE_WORDS = /node|vertex|vertices/i;
const LINK_WORDS = /edge|link|line|arc|branch/i;
const END_COLUMNS = /source|target|from|src|dst|origin|start|node.?[12ab]\b|\bto\b/i;
const NODE_COLUMNS = /cost|protected|\b(?:x|lon|lng|longitude)\b/i;

/**
 * Of the files that the user has brought, the one to read as the network, and the one to offer as its table of nodes.
 * @param {File[]} files The newest first. An older one of the same name is a version that has been mended since.
 * @returns {Promise<[File, File | null]>}
 */
export async function pairUp(files) {
  const distinct = files.filter((file, index) => files.findIndex(other => other.name === file.name) === index);
  if (distinct.length === 1) return [distinct[0], null];
  const listsNodes = await Promise.all(distinct.map(looksLikeNodes));
  const network = distinct.find((_, index) => !listsNodes[index]) ?? distinct[0];
  const others = distinct.filter(file => file !== network);
  return [network, others.find(file => listsNodes[distinct.indexOf(file)]) ?? others[0]];
}

/**
 * Only a first guess, from the name and the first line. The offer lets the user swap the two.
 * @param {File} file
 */
async function looksLikeNodes(file) {
  const [firstLine] = (
    await file
      .slice(0, HEADER_BYTES)
      .text()
      .catch(() => "")
  ).split(/[\r\n]/);
  const isTable = /^[^{[<\0\uFFFD]+$/.test(firstLine);
  if (isTable && END_COLUMNS.test(firstLine)) return false;
  return (isTable && NODE_COLUMNS.test(firstLine)) || (NODE_WORDS.test(file.name) && !LINK_WORDS.test(file.name));
}

/**
 * Offers a second file as the table of nodes.
 * @param {{onToggle: () => void, onSwap: () => void}} listeners
 */
export function secondFileOffer({ onToggle, onSwap }) {
  const text = el("p");
  const toggle = el("button");
  const swap = el("button", { onclick: onSwap }, "Read it as the network instead");
  const element = el(
    "div",
    { className: "notice stack offer", hidden: true },
    text,
    el("div", { className: "row" }, toggle, swap),
  );
  let isTaken = false;

  /** @type {(file: File | null, isUsed?: boolean) => void} */
  function show(file, isUsed = false) {
    isTaken = isUsed;
    element.hidden = !file;
    if (!file) return;
    fill(
      text,
      el("strong", {}, userText(file.name)),
      isUsed ? " is the table of nodes." : " is not used. Does it list the nodes, with costs, protection or positions?",
    );
    toggle.textContent = isUsed ? "Stop using it" : "Use it as the table of nodes";
    toggle.onclick = () => {
      show(file, !isUsed);
      onToggle();
    };
  }

  return { element, show, isTaken: () => isTaken };
}
