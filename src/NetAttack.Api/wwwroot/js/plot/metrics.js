/** @import { Trajectory } from "../api/types.js" */

/**
 * @typedef {object} Metric
 * @property {string} tab
 * @property {string} axis
 * @property {string} about
 * @property {(trajectory: Trajectory) => {removed: number[], value: number[]} | null | undefined} read
 */

export const TIME_AXIS = "Fraction of nodes removed, t";

/** @type {Record<string, Metric>} */
export const METRICS = {
  largest: {
    tab: "Largest piece",
    axis: "Largest component, g",
    about: "The share of all nodes that still hang together.",
    read: ({ removed, g }) => ({ removed, value: g }),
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
    read: ({ eigenvalue }) => eigenvalue,
  },
};
