/** @import { Attack } from "./attack.js" */
/** @import { Network } from "./network.js" */

export const REMOVED = -1;

/** What a node's colour says. The shades from `cutOff` on tell cut-off pieces apart. */
export const SHADE = { lost: 0, apart: 1, largest: 2, cutOff: 3 };
export const CUT_OFF_SHADES = 6;

/**
 * The connected pieces that are left after a step, by union-find. Each is known by its lowest node.
 * @param {Network} network
 * @param {Attack} attack
 * @param {number} step
 */
function piecesAt({ size, sources, targets }, { nodeLostAt, linkLostAt }, step) {
  const pieceOf = new Int32Array(size);
  for (let node = 0; node < size; node++) pieceOf[node] = nodeLostAt[node] <= step ? REMOVED : node;

  /** @param {number} node */
  function find(node) {
    while (pieceOf[node] !== node) {
      pieceOf[node] = pieceOf[pieceOf[node]];
      node = pieceOf[node];
    }
    return node;
  }

  for (let link = 0; link < sources.length; link++) {
    if (linkLostAt[link] <= step) continue;
    const first = find(sources[link]);
    const second = find(targets[link]);
    pieceOf[Math.max(first, second)] = Math.min(first, second);
  }

  const sizes = new Int32Array(size);
  let count = 0;
  let largest = 0;
  for (let node = 0; node < size; node++) {
    if (pieceOf[node] === REMOVED) continue;
    const piece = find(node);
    pieceOf[node] = piece;
    if (piece === node) count++;
    sizes[piece]++;
    if (sizes[piece] > sizes[largest]) largest = piece;
  }
  return { pieceOf, sizes, count, largest };
}

/**
 * Gives the state of a network after any step of an attack. A cut-off piece takes the shade of the largest piece that
 * it ends as. So it keeps its shade as the slider moves, and the largest pieces differ from each other.
 * @param {Network} network
 * @param {Attack} attack
 */
export function replay(network, attack) {
  const { size } = network;
  const intact = piecesAt(network, attack, 0);
  const last = piecesAt(network, attack, attack.order.length);
  const rankOfPiece = new Int32Array(size);
  last.pieceOf
    .filter((piece, node) => piece === node)
    .sort((a, b) => last.sizes[b] - last.sizes[a])
    .forEach((piece, rank) => {
      rankOfPiece[piece] = rank;
    });
  const rankOfNode = last.pieceOf.map((piece, node) => (piece === REMOVED ? size + node : rankOfPiece[piece]));

  return (/** @type {number} */ step) => {
    const { pieceOf, sizes, count, largest } = piecesAt(network, attack, step);
    const bestRank = rankOfNode.slice();
    for (let node = 0; node < size; node++)
      if (pieceOf[node] !== REMOVED) bestRank[pieceOf[node]] = Math.min(bestRank[pieceOf[node]], rankOfNode[node]);

    const shades = new Uint8Array(size);
    for (let node = 0; node < size; node++) {
      const piece = pieceOf[node];
      if (piece === REMOVED) shades[node] = SHADE.lost;
      else if (piece === largest) shades[node] = SHADE.largest;
      else if (sizes[piece] === intact.sizes[intact.pieceOf[node]]) shades[node] = SHADE.apart;
      else shades[node] = SHADE.cutOff + ((bestRank[piece] + CUT_OFF_SHADES - 1) % CUT_OFF_SHADES);
    }
    return { shades, pieceOf, pieceCount: count, largestSize: sizes[largest] };
  };
}
