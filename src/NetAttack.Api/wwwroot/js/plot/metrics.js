import { totalDemand } from "../jobs.js";

/** @import { Trajectory } from "../api/types.js" */

/** @typedef {{removed: number[], value: number[], band?: {low: number[], high: number[]}, sampled?: boolean}} Points */

/**
 * @typedef {object} Metric
 * @property {string} tab
 * @property {string} axis
 * @property {string} about
 * @property {string} [aboutDirected] In place of that, where direction is followed.
 * @property {string} [option] The one that a job needs in order to track it. A directed job takes none of these.
 * @property {(trajectory: Trajectory, run: import("../jobs.js").ListedJob) => Points | null | undefined} read
 */

/** @type {Record<string, Metric>} */
export const METRICS = {
  unserved: {
    tab: "Demand unserved",
    axis: "Share of the demand unserved",
    about: "The demand that no source can reach or meet. Links are taken to carry any amount.",
    read: ({ removed, unserved }, run) =>
      unserved && { removed, value: unserved.map(amount => amount / totalDemand(run)) },
  },
  largest: {
    tab: "Largest piece",
    axis: "Largest component, g",
    about: "The share of all nodes that are in the largest connected piece.",
    aboutDirected: "The share of all nodes that are in the largest strong component, where each can reach every other.",
    read({ removed, g, runs }, { job }) {
      if (!runs) return { removed, value: g };
      const shares = (/** @type {number[]} */ sizes) => sizes.map(size => size / job.graph.nodes);
      return {
        removed: runs.removed,
        value: shares(runs.mean),
        band: { low: shares(runs.low), high: shares(runs.high) },
      };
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
    tab: "Cycles",
    axis: "Independent cycles left",
    about: "Cycles are the network’s spare routes. With none left, any cut splits it.",
    aboutDirected: "The independent cycles that follow the direction of their links, self-loops included.",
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
