import { nodeNamed } from "./network.js";

/** @import { Network } from "./network.js" */

/**
 * @typedef {object} Attack A run's removals, as places in a network.
 * @property {boolean} cutsLinks
 * @property {[number, number][]} order The two ends of each cut link, or a removed node twice.
 * @property {Int32Array} nodeLostAt The step that removes each node.
 * @property {Int32Array} linkLostAt The step that cuts each link, or removes one of its ends.
 */

const NEVER = 2 ** 31 - 1;

/**
 * @param {Network} network
 * @param {import("../api/types.js").NodeOrLink[]} removals
 * @param {boolean} cutsLinks
 * @returns {Attack}
 */
export function attackOn(network, removals, cutsLinks) {
  const { size, sources, targets } = network;
  /** @type {[number, number][]} */
  const order = removals.map(item =>
    "node" in item
      ? [nodeNamed(network, item.node), nodeNamed(network, item.node)]
      : [nodeNamed(network, item.source), nodeNamed(network, item.target)],
  );
  const nodeLostAt = new Int32Array(size).fill(NEVER);

  if (cutsLinks) {
    /** @type {(source: number, target: number) => number} */
    const key = (source, target) =>
      network.isDirected || source < target ? source * size + target : target * size + source;
    const stepOf = new Map(order.map(([a, b], index) => [key(a, b), index + 1]));
    const linkLostAt = sources.map((source, link) => stepOf.get(key(source, targets[link])) ?? NEVER);
    return { cutsLinks, order, nodeLostAt, linkLostAt };
  }

  order.forEach(([node], index) => {
    nodeLostAt[node] = index + 1;
  });
  const linkLostAt = sources.map((source, link) => Math.min(nodeLostAt[source], nodeLostAt[targets[link]]));
  return { cutsLinks, order, nodeLostAt, linkLostAt };
}
