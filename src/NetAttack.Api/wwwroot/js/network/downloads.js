import { getEdgesCsv, getNodesCsv } from "../api/routes.js";
import { csvRows } from "./csv.js";
import { parseNetwork } from "./network.js";

/** @import { Graph } from "../api/types.js" */
/** @import { Network } from "./network.js" */

/** @type {{graphId: string, network: Promise<Network>} | null} */
let latest = null;

/**
 * A stored network never changes, so the drawing and the lists share the latest download.
 * @param {Graph} graph
 */
export function downloadNetwork(graph) {
  if (latest?.graphId === graph.id) return latest.network;
  const network = download(graph);
  latest = { graphId: graph.id, network };
  network.catch(() => {
    if (latest?.network === network) latest = null;
  });
  return network;
}

/** @param {Graph} graph */
async function download(graph) {
  const hasNodeData = graph.positionedNodes || graph.sources || graph.demand;
  const [edges, nodes] = await Promise.all([getEdgesCsv(graph.id), hasNodeData ? getNodesCsv(graph.id) : null]);
  return parseNetwork(graph, edges, nodes);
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
