import { accepted, isDefault, methodName, runName } from "../algorithms.js";
import { getTrajectory } from "../api/routes.js";
import { goalText } from "../goals.js";
import { el, svg, userText } from "../ui/dom.js";
import { graphName, number } from "../ui/format.js";
import { seriesColour, seriesDash } from "../ui/theme.js";

/** @import { Job, NodeOrLink, Summary, Trajectory } from "../api/types.js" */
/** @typedef {{label: string, colour: string, dash: number[]}} Look */
/** @typedef {Look & {job: Job}} Run A job among those that are shown together. */
/** @typedef {Run & {summary: Summary, overview: Trajectory}} FinishedRun The overview is its trajectory, thinned. */

/** About two points for each pixel of the widest plot. */
export const POINTS = 1500;

/** A run's name says these in other words, or they do not change its targets. */
const NOT_AS_OPTIONS = [
  "algorithm",
  "reinsert",
  "adaptive",
  "label",
  "objective",
  "remove",
  "theta",
  "maxComponent",
  "budget",
  "protectedCount",
  "givenCount",
  "spectrum",
  "efficiency",
  "runs",
];

/**
 * Labels each job with its name or its method, and with whatever else it takes to tell it from the others.
 * @param {Job[]} jobs
 * @returns {Run[]}
 */
export function runsOf(jobs) {
  const labels = jobs.map(job => {
    const { label } = job.options;
    const rivals = label ? jobs.filter(other => other.options.label === label) : jobs;
    return [runName(job.options), ...differences(job, rivals)].join(", ");
  });

  return jobs.map((job, index) => {
    const label = labels[index];
    const isUnique = labels.indexOf(label) === labels.lastIndexOf(label);
    return {
      job,
      label: isUnique ? label : `${label} (${index + 1})`,
      colour: seriesColour(index),
      dash: seriesDash(index),
    };
  });
}

/**
 * @param {Run} run Of a job that succeeded.
 * @param {AbortSignal} signal
 * @returns {Promise<FinishedRun>}
 */
export async function finish(run, signal) {
  const overview = await getTrajectory(run.job.id, { points: POINTS }, signal);
  return { ...run, summary: /** @type {Summary} */ (run.job.summary), overview };
}

/**
 * A run's name, after a piece of its curve.
 * @param {Look} look
 */
export function runLabel({ label, colour, dash }) {
  const line = svg(
    "svg",
    { "class": "line-sample", "viewBox": "0 0 28 4", "aria-hidden": "true" },
    svg("path", { "d": "M0 2h28", "stroke-dasharray": dash.join(" ") }),
  );
  line.style.stroke = `var(--${colour})`;
  return el("span", { className: "run-name" }, line, userText(label));
}

/** @param {NodeOrLink} item */
export function nameOf(item) {
  return "node" in item ? userText(item.node) : el("span", {}, userText(item.source), " – ", userText(item.target));
}

/**
 * @param {Job} job
 * @param {Job[]} rivals
 */
function differences(job, rivals) {
  const { options, graph } = job;
  const varies = (/** @type {(job: Job) => unknown} */ read) => rivals.some(other => read(other) !== read(job));
  const settings = Object.entries(accepted(options))
    .filter(([name]) => !NOT_AS_OPTIONS.includes(name) && rivals.some(other => differs(name, job, other)))
    .map(([name, value]) => `${name} ${value}`);
  return [
    options.label && varies(each => methodName(each.options)) && methodName(options),
    varies(each => goalText(each.options)) && goalText(options).toLowerCase(),
    varies(each => each.options.protectedCount ?? 0) && `${number(Number(options.protectedCount ?? 0))} protected`,
    ...settings,
    varies(each => each.graph.id) && graphName(graph),
  ].filter(Boolean);
}

/**
 * @param {string} option
 * @param {Job} job
 * @param {Job} other
 */
function differs(option, { options }, other) {
  const value = accepted(other.options)[option];
  if (options.algorithm === other.options.algorithm) return value !== options[option];
  // Each algorithm has its own defaults and may have its own order, which are no choice of the user's.
  return option !== "order" && !isDefault(options, option) && value !== undefined && value !== options[option];
}
