import { csvRows } from "./csv.js";

/**
 * @typedef {object} Network
 * @property {number} size
 * @property {string[]} names Without the table of nodes, an isolated node has no name until a run removes it.
 * @property {Map<string, number>} indexOf By name.
 * @property {Int32Array} sources One end of each link.
 * @property {Int32Array} targets The other.
 * @property {Float64Array | null} coordinates x and y of each node in turn, as the file gave them. NaN where it gave none.
 */

/**
 * @param {import("../api/types.js").Graph} graph
 * @param {string} edgesCsv Rows `source,target`.
 * @param {string | null} nodesCsv Rows `id,cost,protected,x,y`.
 * @returns {Network}
 */
export function parseNetwork({ nodes: size, edges }, edgesCsv, nodesCsv) {
  /** @type {Network} */
  const network = {
    size,
    names: [],
    indexOf: new Map(),
    sources: new Int32Array(edges),
    targets: new Int32Array(edges),
    coordinates: null,
  };
  if (nodesCsv) {
    network.coordinates = new Float64Array(2 * size).fill(NaN);
    for (const [name, , , x, y] of csvRows(nodesCsv)) {
      const node = nodeNamed(network, name);
      if (x && y) network.coordinates.set([Number(x), Number(y)], 2 * node);
    }
  }

  let link = 0;
  for (const [source, target] of csvRows(edgesCsv)) {
    network.sources[link] = nodeNamed(network, source);
    network.targets[link++] = nodeNamed(network, target);
  }
  return network;
}

/**
 * A name not met before takes the next free index.
 * @param {Network} network
 * @param {string} name
 */
export function nodeNamed({ indexOf, names }, name) {
  const known = indexOf.get(name);
  if (known !== undefined) return known;
  indexOf.set(name, names.length);
  return names.push(name) - 1;
}

/**
 * @param {Pick<Network, "size" | "sources" | "targets">} network
 * @returns {number[][]}
 */
export function neighbourLists({ size, sources, targets }) {
  /** @type {number[][]} */
  const neighbours = Array.from({ length: size }, () => []);
  sources.forEach((source, link) => {
    neighbours[source].push(targets[link]);
    neighbours[targets[link]].push(source);
  });
  return neighbours;
}
