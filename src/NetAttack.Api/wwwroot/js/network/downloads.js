import { getEdgesCsv, getNodesCsv } from "../api/routes.js";
import { csvRows } from "./csv.js";
import { parseNetwork } from "./network.js";

/** @import { Graph } from "../api/types.js" */
/** @import { Network } from "./network.js" */

/** @type {{graphId: string, directed: boolean, network: Promise<Network>} | null} */
let latest = null;

/**
 * A stored network never changes, so the drawing and the lists share the latest download.
 * @param {Graph} graph
 * @param {boolean} directed Whether its links are its arcs.
 */
export function downloadNetwork(graph, directed) {
  if (latest?.graphId === graph.id && latest.directed === directed) return latest.network;
  const network = download(graph, directed);
  latest = { graphId: graph.id, directed, network };
  network.catch(() => {
    if (latest?.network === network) latest = null;
  });
  return network;
}

/**
 * @param {Graph} graph
 * @param {boolean} directed
 */
async function download(graph, directed) {
  const hasNodeData = graph.positionedNodes || graph.sources || graph.demand;
  const [edges, nodes] = await Promise.all([
    getEdgesCsv(graph.id, directed),
    hasNodeData ? getNodesCsv(graph.id) : null,
  ]);
  return parseNetwork(graph, directed, edges, nodes);
}

/**
 * The nodes that the network's own table marks as protected.
 * @param {Graph} graph
 */
export async function downloadProtectedNodes(graph) {
  if (graph.protectedNodes === 0) return [];
  const names = [];
  for (const [name, , isProtected] of csvRows(await getNodesCsv(graph.id))) {
    if (isProtected === "true") names.push(name);
  }
  return names;
}
