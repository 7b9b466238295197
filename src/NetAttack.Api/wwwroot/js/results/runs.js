import { accepted, isDefault, methodName, optionValue, runName } from "../algorithms.js";
import { getFinding, getTrajectory } from "../api/routes.js";
import { goalText } from "../goals.js";
import { isCount } from "../jobs.js";
import { someOf } from "../names.js";
import { el, svg, userText } from "../ui/dom.js";
import { graphName, words } from "../ui/format.js";
import { seriesColour, seriesDash } from "../ui/theme.js";
import { weakPointFinding, worstWeakPoint } from "./weak-points.js";

/** @import { Finding, Job, Summary, Trajectory, WeakPoint } from "../api/types.js" */
/** @import { ListedJob } from "../jobs.js" */
/** @typedef {{label: string, colour: string, dash: number[]}} Look */
/** @typedef {Look & ListedJob} Run A job among those that are shown together. */

/**
 * @typedef {object} Outcome
 * @property {Summary} summary
 * @property {Trajectory} overview The trajectory, thinned.
 * @property {Finding} finding
 * @property {WeakPoint[] | null} weakest Where the answer is about single points of failure: the worst, or none.
 */

/** @typedef {Run & Outcome} FinishedRun */

/** About two points for each pixel of the widest plot. */
export const POINTS = 1500;

/** @type {Record<string, string>} */
export const LIST_HEADINGS = {
  protected: "Protected",
  protectedLinks: "Protected",
  sources: "Sources",
  targets: "Your order",
  links: "Your order",
};

const NAMES_IN_A_LABEL = 2;

/** A run's label says these in other words, or they do not change its targets. */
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
  "share",
  "spectrum",
  "efficiency",
  "runs",
  "alternatives",
  "callbackUrl",
];

/** @type {Record<string, string>} */
const COST_TEXTS = { unit: "without costs", given: "by costs", degree: "weighted by links" };

/**
 * Labels each job with its name or its method, and with whatever else it takes to tell it from the others.
 * @param {ListedJob[]} all
 * @returns {Run[]}
 */
export function runsOf(all) {
  const labels = all.map(listed => {
    const { label } = listed.job.options;
    const rivals = label ? all.filter(other => other.job.options.label === label) : all;
    return [runName(listed.job.options), ...differences(listed, rivals)].join(", ");
  });

  return all.map((listed, index) => {
    const label = labels[index];
    const isUnique = labels.indexOf(label) === labels.lastIndexOf(label);
    return {
      ...listed,
      label: isUnique ? label : `${label} (${index + 1})`,
      colour: seriesColour(index),
      dash: seriesDash(index),
    };
  });
}

/**
 * @param {Run} run Of a job that succeeded.
 * @param {boolean} isAboutWeakPoints Whether the answer speaks of the list of single points of failure.
 * @param {AbortSignal} signal
 * @returns {Promise<FinishedRun>}
 */
export async function finish(run, isAboutWeakPoints, signal) {
  const [overview, answer] = await Promise.all([
    getTrajectory(run.job.id, { points: POINTS }, signal),
    isAboutWeakPoints ? answerFromWeakPoints(run, signal) : answerFromService(run, signal),
  ]);
  return { ...run, ...answer, summary: /** @type {Summary} */ (run.job.summary), overview };
}

/**
 * @param {Run} run
 * @param {AbortSignal} signal
 */
async function answerFromService(run, signal) {
  return { finding: await getFinding(run.job.id, signal), weakest: null };
}

/**
 * @param {Run} run
 * @param {AbortSignal} signal
 */
async function answerFromWeakPoints(run, signal) {
  const { worst, total } = await worstWeakPoint(run, signal);
  return { finding: weakPointFinding(run, worst, total), weakest: worst ? [worst] : [] };
}

/**
 * A run's name, after a sample of its curve's line.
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

/**
 * @param {ListedJob} listed
 * @param {ListedJob[]} rivals
 */
function differences(listed, rivals) {
  const { options, graph } = listed.job;
  const varies = (/** @type {(listed: ListedJob) => unknown} */ read) =>
    rivals.some(other => read(other) !== read(listed));
  return [
    options.label && varies(each => methodName(each.job.options)) && methodName(options),
    varies(each => goalText(each.job.options)) && goalText(options).toLowerCase(),
    varies(protectionText) && protectionText(listed),
    varies(sourcesText) && sourcesText(listed),
    ...settingsThatDiffer(
      listed.job,
      rivals.map(rival => rival.job),
    ),
    varies(each => each.job.graph.id) && graphName(graph),
  ].filter(Boolean);
}

/** @param {ListedJob} listed */
function protectionText({ job, listNames }) {
  const names = listNames.protected ?? listNames.protectedLinks;
  if (names) return `${someOf(names.toSorted(), NAMES_IN_A_LABEL)} protected`;
  return job.graph.protectedNodes > 0 ? "no more protected" : "nothing protected";
}

/** @param {ListedJob} listed */
function sourcesText({ listNames }) {
  return listNames.sources ? `supplied from ${someOf(listNames.sources.toSorted(), NAMES_IN_A_LABEL)}` : "";
}

/**
 * The settings in which a job differs from any of the others, such as "seed 3".
 * @param {Job} job
 * @param {Job[]} others
 */
export function settingsThatDiffer(job, others) {
  return Object.entries(accepted(job.options))
    .filter(([name]) => !NOT_AS_OPTIONS.includes(name) && !isCount(name))
    .filter(([name]) => others.some(other => differs(name, job, other)))
    .map(([name, value]) => (name === "cost" ? COST_TEXTS[String(value)] : `${words(name).toLowerCase()} ${value}`));
}

/**
 * @param {string} option
 * @param {Job} job
 * @param {Job} other
 */
function differs(option, { options }, other) {
  const own = optionValue(options, option);
  const others = optionValue(accepted(other.options), option);
  if (options.algorithm === other.options.algorithm) return own !== others;
  // Each algorithm has its own defaults and may have its own order. The user did not choose those.
  return option !== "order" && !isDefault(options, option) && others !== undefined && own !== others;
}
