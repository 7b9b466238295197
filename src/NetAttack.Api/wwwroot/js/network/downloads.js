import { apiUrl, send } from "../api/http.js";
import { getEdgesCsv } from "../api/routes.js";
import { parseNetwork } from "./network.js";

/** @import { Graph, Job } from "../api/types.js" */

const LARGEST_PAGE = 100_000;

/** @param {Job} job */
export const cutsLinks = job => job.options.remove === "links";

/**
 * @param {Graph} graph
 * @param {AbortSignal} signal
 */
export async function downloadNetwork(graph, signal) {
  const nodesUrl = apiUrl(`graphs/${encodeURIComponent(graph.id)}/nodes`, { escape: false });
  const nodes = graph.positionedNodes ? send(nodesUrl, { signal }).then(response => response.text()) : null;
  return parseNetwork(graph, ...(await Promise.all([getEdgesCsv(graph.id, signal), nodes])));
}

/**
 * The two ends of each cut link, or a removed node twice.
 * @param {Job} job
 * @param {AbortSignal} signal
 */
export async function downloadRemovals(job, signal) {
  const path = `jobs/${encodeURIComponent(job.id)}/${cutsLinks(job) ? "links" : "targets"}`;
  /** @type {[string, string][]} */
  const removals = [];
  for (;;) {
    const { items } = await (
      await send(apiUrl(path, { offset: removals.length, limit: LARGEST_PAGE }), { signal })
    ).json();
    for (const { node, source = node, target = node } of items) removals.push([source, target]);
    if (items.length < LARGEST_PAGE) return removals;
  }
}
