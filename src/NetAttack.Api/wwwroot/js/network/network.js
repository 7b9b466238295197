import { linkCount } from "../ui/format.js";
import { csvHeader, csvRows, namesInCell } from "./csv.js";

/**
 * @typedef {object} Network
 * @property {number} size
 * @property {boolean} isDirected Whether each link leads only from its source to its target. It may be a self-loop.
 * @property {string[]} names Without the table of nodes, an isolated node has no name until a run removes it.
 * @property {Map<string, number>} indexOf By name.
 * @property {Int32Array} sources One end of each link.
 * @property {Int32Array} targets The other.
 * @property {Float64Array | null} coordinates x and y of each node in turn. NaN where the file gave none.
 * @property {Float64Array | null} demand Of each node.
 * @property {Float64Array | null} supply Of each node. Infinity where it is unlimited.
 * @property {string[][] | null} linkIds The file's own names for each link's circuits.
 */

/**
 * @param {import("../api/types.js").Graph} graph
 * @param {boolean} isDirected
 * @param {string} edgesCsv
 * @param {string | null} nodesCsv
 * @returns {Network}
 */
export function parseNetwork(graph, isDirected, edgesCsv, nodesCsv) {
  /** @type {Network} */
  const network = {
    size: graph.nodes,
    isDirected,
    names: [],
    indexOf: new Map(),
    sources: new Int32Array(linkCount(graph, isDirected)),
    targets: new Int32Array(linkCount(graph, isDirected)),
    coordinates: graph.positionedNodes ? new Float64Array(2 * graph.nodes).fill(NaN) : null,
    demand: graph.demand ? new Float64Array(graph.nodes) : null,
    supply: graph.sources ? new Float64Array(graph.nodes) : null,
    linkIds: graph.hasLinkNames ? [] : null,
  };
  if (nodesCsv) readNodes(network, nodesCsv);
  readLinks(network, edgesCsv);
  return network;
}

/**
 * @param {Network} network
 * @param {string} csv Rows `id,cost,protected,x,y`, and more columns where the network has demand or supply.
 */
function readNodes(network, csv) {
  const demandColumn = csvHeader(csv).indexOf("demand");
  const supplyColumn = csvHeader(csv).indexOf("supply");
  for (const row of csvRows(csv)) {
    const [name, , , x, y] = row;
    const node = nodeNamed(network, name);
    if (x && y) network.coordinates?.set([Number(x), Number(y)], 2 * node);
    if (network.demand) network.demand[node] = Number(row[demandColumn]);
    if (network.supply) network.supply[node] = row[supplyColumn] === "true" ? Infinity : Number(row[supplyColumn]);
  }
}

/**
 * @param {Network} network
 * @param {string} csv Rows `source,target`, and a column `ids` where the links have names.
 */
function readLinks(network, csv) {
  const idsColumn = csvHeader(csv).indexOf("ids");
  let link = 0;
  for (const row of csvRows(csv)) {
    network.sources[link] = nodeNamed(network, row[0]);
    network.targets[link] = nodeNamed(network, row[1]);
    network.linkIds?.push(row[idsColumn] ? namesInCell(row[idsColumn]) : []);
    link++;
  }
}

/**
 * @param {Network} network
 * @param {number} link
 * @returns {import("../api/types.js").Link}
 */
export function linkAt({ names, sources, targets, linkIds, isDirected }, link) {
  return { source: names[sources[link]], target: names[targets[link]], ids: linkIds?.[link], isArc: isDirected };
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
