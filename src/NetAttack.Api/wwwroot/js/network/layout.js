import { counted, number } from "../ui/format.js";
import { boundsOf, project } from "./projection.js";
import { placeTheRest } from "./unplaced.js";

/** @import { Graph } from "../api/types.js" */
/** @import { Network } from "./network.js" */

/**
 * @typedef {object} Layout
 * @property {Float64Array} positions x and y of each node in turn.
 * @property {boolean} isSettled
 * @property {string} note How far the places can be trusted.
 */

const BY_FORCES = { nodes: 15_000, edges: 50_000 };
const AS_MAP = { nodes: 500_000, edges: 1_000_000 };

export const LIMITS_NOTE =
  `Networks are drawn up to ${number(BY_FORCES.nodes)} nodes and ${number(BY_FORCES.edges)} links or, ` +
  `if their nodes have positions, up to ${number(AS_MAP.nodes)} and ${number(AS_MAP.edges)}.`;

/** @type {(graph: Graph, limit: typeof AS_MAP) => boolean} */
const fits = (graph, limit) => graph.nodes <= limit.nodes && graph.edges <= limit.edges;

/** @param {Graph} graph */
export const canBeDrawn = graph => fits(graph, graph.positionedNodes ? AS_MAP : BY_FORCES);

/**
 * Places the nodes where the file says, or else by forces, which report again and again as they settle.
 * @param {Graph} graph
 * @param {Network} network
 * @param {{onLayout: (layout: Layout) => void, onMissingLibrary: () => void}} listeners
 * @param {AbortSignal} signal
 */
export function layOut(graph, network, { onLayout, onMissingLibrary }, signal) {
  const positions = network.coordinates && project(network.coordinates, Boolean(graph.geographic));
  if (positions && (isSpreadOut(positions) || !fits(graph, BY_FORCES))) {
    placeTheRest(network, positions);
    onLayout({ positions, isSettled: true, note: mapNote(graph) });
    return;
  }

  const reason = positions ? "The file gives only one position" : "The file gives no positions";
  const note = `${reason}, so linked nodes are simply drawn near each other.`;
  const worker = new Worker(new URL("layout-worker.js", import.meta.url), { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  worker.onerror = onMissingLibrary;
  worker.onmessage = ({ data }) => onLayout({ ...data, note });
  worker.postMessage({ size: network.size, sources: network.sources, targets: network.targets });
}

/** @param {Float64Array} positions */
function isSpreadOut(positions) {
  const { width, height } = boundsOf(positions);
  return width > 0 || height > 0;
}

/** @param {Graph} graph */
function mapNote({ nodes, positionedNodes, geographic }) {
  const place = geographic ? "longitude and latitude, with north up" : "x and y";
  const drawn = `Nodes are at their ${place}, and links are straight.`;
  const missing = nodes - (positionedNodes ?? 0);
  if (missing === 0) return drawn;
  return (
    `${drawn} The position of ${number(missing)} of ${counted(nodes, "node")} is missing. ` +
    "Such a node is put among its neighbours, or under the map if no path leads to a known position."
  );
}
