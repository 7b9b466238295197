/** @import { Trajectory } from "../api/types.js" */

/** @typedef {{removed: number[], value: number[], band?: {low: number[], high: number[]}, sampled?: boolean}} Points */

/**
 * @typedef {object} Metric
 * @property {string} tab
 * @property {string} axis
 * @property {string} about
 * @property {string} [option] The one that a job needs in order to track it.
 * @property {(trajectory: Trajectory, nodes: number) => Points | null | undefined} read
 */

/** @type {Record<string, Metric>} */
export const METRICS = {
  largest: {
    tab: "Largest piece",
    axis: "Largest component, g",
    about: "The share of all nodes that still hang together.",
    read({ removed, g, runs }, nodes) {
      if (!runs) return { removed, value: g };
      const [value, low, high] = [runs.mean, runs.low, runs.high].map(sizes => sizes.map(size => size / nodes));
      return { removed: runs.removed, value, band: { low, high } };
    },
  },
  pairs: {
    tab: "Pairs",
    axis: "Pairs of nodes still joined",
    about: "The pairs of nodes that can still reach each other.",
    read: ({ removed, pairs }) => pairs && { removed, value: pairs },
  },
  efficiency: {
    tab: "Efficiency",
    axis: "Global efficiency",
    about: "The mean of 1/distance over all pairs. It falls as routes get longer, before anything is cut off.",
    option: "efficiency",
    read: ({ efficiency }) => efficiency,
  },
  second: {
    tab: "Second largest",
    axis: "Second-largest component, nodes",
    about: "The second-largest piece peaks as the network splits.",
    read: ({ removed, secondLargest }) => ({ removed, value: secondLargest }),
  },
  loops: {
    tab: "Loops",
    axis: "Independent loops left",
    about: "Loops are the network’s spare routes. With none left, any cut splits it.",
    read: ({ removed, loops }) => ({ removed, value: loops }),
  },
  eigenvalue: {
    tab: "Eigenvalue",
    axis: "Leading non-backtracking eigenvalue",
    about: "An early warning: it falls towards 1 while the largest piece still looks safe.",
    option: "spectrum",
    read: ({ eigenvalue }) => eigenvalue,
  },
};
