import { accepted, methodName } from "../algorithms.js";
import { graphName } from "../ui/format.js";
import { seriesColour } from "../ui/theme.js";

/** @import { Job, Summary } from "../api/types.js" */
/** @typedef {{job: Job, label: string, colour: string}} Run A job among those that are shown together. */
/** @typedef {Run & {summary: Summary}} FinishedRun */

const NOT_IN_LABELS = ["algorithm", "reinsert", "spectrum"];

/**
 * Labels each job with its method and whatever else sets it apart from the others.
 * @param {Job[]} jobs
 * @returns {Run[]}
 */
export function runsOf(jobs) {
  const labels = jobs.map(job => {
    const differences = Object.entries(accepted(job.options))
      .filter(([name]) => !NOT_IN_LABELS.includes(name) && jobs.some(other => differs(name, job, other)))
      .map(([name, value]) => `${name} ${value}`);
    const network = jobs.some(other => other.graph.id !== job.graph.id) ? [graphName(job.graph)] : [];
    return [methodName(job.options), ...differences, ...network].join(", ");
  });

  return jobs.map((job, index) => {
    const label = labels[index];
    const isUnique = labels.indexOf(label) === labels.lastIndexOf(label);
    return { job, label: isUnique ? label : `${label} (${index + 1})`, colour: seriesColour(index) };
  });
}

/**
 * @param {Run[]} runs
 * @returns {FinishedRun[]}
 */
export function finishedRuns(runs) {
  return runs.flatMap(run => (run.job.status === "succeeded" && run.job.summary ? [{ ...run, summary: run.job.summary }] : []));
}

/**
 * @param {string} option
 * @param {Job} job
 * @param {Job} other
 */
function differs(option, job, other) {
  const value = accepted(other.options)[option];
  if (job.options.algorithm === other.options.algorithm) return value !== job.options[option];
  // Each algorithm has its own default fraction, which is no choice of the user's.
  return option !== "fraction" && value !== undefined && value !== job.options[option];
}
