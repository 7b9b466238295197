import { accepted } from "./algorithms.js";
import { isNotFound } from "./api/http.js";
import { createJob, deleteJob, getJob, getLists } from "./api/routes.js";
import { textOf } from "./names.js";
import { withLinkNames } from "./network/link-lookup.js";

/** @import { Job, JobLists, Options } from "./api/types.js" */

/**
 * @typedef {object} ListedJob A job with all that it was asked.
 * @property {Job} job
 * @property {Partial<JobLists>} lists Those that are not empty.
 * @property {Record<string, string[]>} listNames The items of each list, as the page writes them.
 */

/**
 * Starts every job or, if one is refused, none, so that trying again starts no job twice.
 * @param {string} graphId
 * @param {Options[]} optionsOfEach
 */
export async function startJobs(graphId, optionsOfEach) {
  /** @type {Job[]} */
  const jobs = [];
  try {
    for (const options of optionsOfEach) jobs.push(await createJob(graphId, accepted(options)));
  } catch (error) {
    await Promise.allSettled(jobs.map(job => deleteJob(job.id)));
    throw error;
  }
  return jobs;
}

/**
 * The jobs that an address names. A job that has been deleted is left out.
 * @param {string} ids With commas between.
 * @param {AbortSignal} signal
 */
export async function loadJobs(ids, signal) {
  /** @type {unknown[]} */
  const missing = [];
  const jobs = await Promise.all(
    [...new Set(ids.split(","))].map(async id => {
      try {
        return [await withLists(await getJob(id, signal), signal)];
      } catch (error) {
        if (!isNotFound(error)) throw error;
        missing.push(error);
        return [];
      }
    }),
  );
  return { found: jobs.flat(), missing };
}

/**
 * @param {Job} job
 * @param {AbortSignal} signal
 * @returns {Promise<ListedJob>}
 */
export async function withLists(job, signal) {
  /** @type {[string, string[] | string[][]][]} */
  const all = hasLists(job) ? Object.entries(await getLists(job.id, signal)) : [];
  const filled = all.filter(([, items]) => items?.length);
  /** @type {Record<string, string[]>} */
  const listNames = {};
  for (const [name, items] of filled) {
    listNames[name] = isListOfLinks(items) ? (await withLinkNames(job.graph, items, job.options)).map(textOf) : items;
  }
  return { job, lists: Object.fromEntries(filled), listNames };
}

/**
 * @param {string[] | string[][]} items
 * @returns {items is string[][]}
 */
const isListOfLinks = items => Array.isArray(items[0]);

/**
 * A job's options hold the length of each list, under a name that ends in "Count".
 * @param {string} option
 */
export const isCount = option => option.endsWith("Count");

/** @param {Job} job */
const hasLists = job => Object.entries(job.options).some(([option, value]) => isCount(option) && value);

/**
 * The options that repeat a job.
 * @param {ListedJob} listed
 * @returns {Options}
 */
export function repeatOf({ job, lists }) {
  const options = Object.fromEntries(Object.entries(job.options).filter(([option]) => !isCount(option)));
  return accepted({ ...options, ...lists });
}

/**
 * The demand that a run's shares refer to. It is never zero, so it can divide.
 * @param {ListedJob} listed
 */
export const totalDemand = ({ job }) => job.summary?.demand || 1;

/** @param {Job} job */
export const isUnfinished = job => job.status === "queued" || job.status === "running";
