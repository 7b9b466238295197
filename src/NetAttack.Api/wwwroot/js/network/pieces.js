import { strongComponents } from "./directed.js";

/** @import { Attack } from "./attack.js" */
/** @import { Network } from "./network.js" */

export const REMOVED = -1;

/** What a node's colour says. The shades from `cutOff` on tell cut-off pieces apart. */
export const SHADE = { lost: 0, apart: 1, largest: 2, cutOff: 3 };
export const CUT_OFF_SHADES = 6;

/**
 * The connected component of each node after a step, by union-find. Each is known by its lowest node.
 * @param {Network} network
 * @param {Attack} attack
 * @param {number} step
 */
function components({ size, sources, targets }, { linkLostAt }, step) {
  const pieceOf = new Int32Array(size).map((_, node) => node);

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
  return pieceOf.map((_, node) => find(node));
}

/**
 * The pieces that are left after a step. Where direction is followed, they are the strong components.
 * @param {Network} network
 * @param {Attack} attack
 * @param {number} step
 */
function piecesAt(network, attack, step) {
  const { size } = network;
  const pieceOf = (network.isDirected ? strongComponents : components)(network, attack, step);
  const sizes = new Int32Array(size);
  let count = 0;
  let largest = 0;
  for (let node = 0; node < size; node++) {
    if (attack.nodeLostAt[node] <= step) {
      pieceOf[node] = REMOVED;
      continue;
    }
    const piece = pieceOf[node];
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

/**
 * Makes each node grey that lies on no directed cycle after a step, and counts the others.
 * @param {Network} network
 * @param {Attack} attack
 * @param {number} step
 * @param {{shades: Uint8Array, pieceOf: Int32Array}} pieces
 */
export function cycleState({ sources, targets }, { linkLostAt }, step, { shades, pieceOf }) {
  const isOnCycle = new Uint8Array(pieceOf.length);
  sources.forEach((source, link) => {
    if (linkLostAt[link] > step && pieceOf[source] === pieceOf[targets[link]]) isOnCycle[source] = 1;
  });
  return {
    shades: shades.map((shade, node) => {
      if (shade === SHADE.lost) return shade;
      return isOnCycle[node] ? SHADE.largest : SHADE.apart;
    }),
    nodesOnCycles: isOnCycle.reduce((sum, each) => sum + each, 0),
  };
}
