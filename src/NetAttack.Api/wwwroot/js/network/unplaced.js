import { neighbourLists } from "./network.js";
import { boundsOf } from "./projection.js";

/** @import { Network } from "./network.js" */

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SMOOTHING_PASSES = 20;
const SHELF_COLUMNS = 24;

/**
 * Puts each node that has no position among its neighbours. Pieces in which no node has one go in rows under the map.
 * @param {Network} network
 * @param {Float64Array} positions NaN where unknown. They are filled in.
 */
export function placeTheRest(network, positions) {
  const isPlaced = (/** @type {number} */ node) => !Number.isNaN(positions[2 * node]);
  const nodes = Array.from({ length: network.size }, (_, node) => node);
  if (nodes.every(isPlaced)) return;

  const neighbours = neighbourLists(network);
  const { left, top, width, height } = boundsOf(positions);
  const extent = Math.max(width, height) || 1;
  const spacing = (0.5 * extent) / Math.sqrt(network.size);

  /**
   * A nudge, in a direction of the node's own, keeps a leaf off its neighbour and twins off each other.
   * @param {number} node
   */
  function settle(node) {
    const anchors = neighbours[node].filter(isPlaced);
    const nudge = spacing / anchors.length ** 2;
    const mean = (/** @type {number} */ axis) =>
      anchors.reduce((sum, other) => sum + positions[2 * other + axis], 0) / anchors.length;
    positions[2 * node] = mean(0) + nudge * Math.cos(node * GOLDEN_ANGLE);
    positions[2 * node + 1] = mean(1) + nudge * Math.sin(node * GOLDEN_ANGLE);
  }

  /**
   * @param {number[]} queue Placed nodes.
   * @returns {number[]} The nodes that they led to.
   */
  function spreadFrom(queue) {
    const starts = queue.length;
    for (const node of queue) {
      for (const next of neighbours[node]) {
        if (isPlaced(next)) continue;
        settle(next);
        queue.push(next);
      }
    }
    return queue.slice(starts);
  }

  const guessed = spreadFrom(nodes.filter(isPlaced));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) guessed.forEach(settle);

  const loose = nodes.filter(node => !isPlaced(node));
  const columns = Math.max(
    Math.min(SHELF_COLUMNS, Math.ceil(Math.sqrt(network.size))),
    Math.ceil(2 * Math.sqrt(loose.length)),
  );
  const cell = extent / columns;
  let slot = 0;
  for (const node of loose) {
    if (isPlaced(node)) continue;
    const row = Math.floor(slot / columns);
    positions.set(
      [left + cell * ((slot % columns) + 0.5), top + height + 0.05 * extent + cell * (row + 0.5)],
      2 * node,
    );
    slot++;
    spreadFrom([node]);
  }
}
