/**
 * Where the layout starts. From a random start, forces leave a road or power network folded over itself. So each axis
 * is the difference of a node's distances to two nodes that lie far apart, which gives the overall shape at once.
 * @param {number[][]} neighbours
 * @param {number} edgeLength
 * @returns {{x: number, y: number}[]} NaN outside the piece of the best-connected node: d3 places those itself.
 */
export function firstGuess(neighbours, edgeLength) {
  const fromHighest = (/** @type {number[]} */ scores) => distancesFrom(highest(scores), neighbours);
  const fromHub = fromHighest(neighbours.map(list => list.length));
  const fromWest = fromHighest(fromHub);
  const fromEast = fromHighest(fromWest);
  const fromNorth = fromHighest(fromWest.map((west, node) => Math.min(west, fromEast[node])));
  const fromSouth = fromHighest(fromNorth.map((north, node) => Math.min(north, fromWest[node], fromEast[node])));

  // The sine and cosine separate nodes whose distances are all equal.
  return neighbours.map((_, node) => ({
    x: edgeLength * (fromWest[node] - fromEast[node] + Math.cos(node)),
    y: edgeLength * (fromNorth[node] - fromSouth[node] + Math.sin(node)),
  }));
}

/**
 * NaN for a node that cannot be reached.
 * @param {number} start
 * @param {number[][]} neighbours
 */
function distancesFrom(start, neighbours) {
  const distances = neighbours.map((_, node) => (node === start ? 0 : NaN));
  const queue = [start];
  for (const node of queue) {
    for (const next of neighbours[node].filter(other => Number.isNaN(distances[other]))) {
      distances[next] = distances[node] + 1;
      queue.push(next);
    }
  }
  return distances;
}

/** @param {number[]} values */
function highest(values) {
  return values.indexOf(Math.max(...values.filter(Number.isFinite)));
}
