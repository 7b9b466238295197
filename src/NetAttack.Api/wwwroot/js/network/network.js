/**
 * @typedef {object} Network
 * @property {number} size
 * @property {Map<string, number>} indexOf By name. Isolated nodes are not in the list of edges, so they have no name here.
 * @property {[number, number][]} edges
 */

/** A quoted or a bare field of RFC 4180, and the comma or line end after it. */
const CSV_FIELD = /(?:"((?:[^"]|"")*)"|([^,\r\n]*))(?:,|\r?\n)/gy;

/**
 * @param {string} csv The header and rows `source,target`.
 * @param {number} size
 * @returns {Network}
 */
export function parseNetwork(csv, size) {
  /** @type {Network} */
  const network = { size, indexOf: new Map(), edges: [] };
  const names = Array.from(csv.matchAll(CSV_FIELD), ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'));
  for (let field = 2; field + 1 < names.length; field += 2)
    network.edges.push([nodeNamed(network, names[field]), nodeNamed(network, names[field + 1])]);
  return network;
}

/**
 * A name not met before takes the next free index.
 * @param {Network} network
 * @param {string} name
 */
export function nodeNamed({ indexOf }, name) {
  const index = indexOf.get(name) ?? indexOf.size;
  indexOf.set(name, index);
  return index;
}

export const REMOVED = -1;

/**
 * The pieces that are left. Each is known by its lowest node, so it keeps its colour as the slider moves.
 * @param {Network} network
 * @param {number[]} removed
 */
export function piecesWithout({ size, edges }, removed) {
  const pieceOf = Int32Array.from({ length: size }, (_, node) => node);
  for (const node of removed) pieceOf[node] = REMOVED;

  /** @param {number} node */
  function find(node) {
    while (pieceOf[node] !== node) node = pieceOf[node] = pieceOf[pieceOf[node]];
    return node;
  }

  for (const [a, b] of edges) {
    if (pieceOf[a] === REMOVED || pieceOf[b] === REMOVED) continue;
    const [first, second] = [find(a), find(b)];
    pieceOf[Math.max(first, second)] = Math.min(first, second);
  }

  const sizes = new Int32Array(size);
  let [count, largest] = [0, 0];
  for (let node = 0; node < size; node++) {
    if (pieceOf[node] === REMOVED) continue;
    const piece = pieceOf[node] = find(node);
    if (piece === node) count++;
    if (++sizes[piece] > sizes[largest]) largest = piece;
  }
  return { pieceOf, sizes, count, largest };
}
