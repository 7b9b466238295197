import { accepted } from "./algorithms.js";
import { createJob, deleteJob } from "./api/routes.js";
import { recall, remember } from "./ui/storage.js";

/** @import { Job, Options } from "./api/types.js" */

/**
 * Starts every job or, if one is refused, none: trying again must not leave doubles behind.
 * @param {string} graphId
 * @param {Options[]} optionsOfEach
 */
export async function startJobs(graphId, optionsOfEach) {
  /** @type {Job[]} */
  const jobs = [];
  try {
    for (const options of optionsOfEach.map(accepted)) {
      const job = await createJob(graphId, options);
      jobs.push(job);
      // The service reports only how long these lists were, and repeating the run takes the lists themselves.
      if (hasLists(job))
        remember(`lists.${job.id}`, JSON.stringify({ protected: options.protected, targets: options.targets }), "tab");
    }
  } catch (error) {
    await Promise.allSettled(jobs.map(job => deleteJob(job.id)));
    throw error;
  }
  return jobs;
}

/**
 * The options that repeat a job. They may not be complete if it had lists of nodes and this tab did not start it.
 * @param {Job} job
 */
export function repeatOf(job) {
  const lists = recall(`lists.${job.id}`);
  return { options: accepted({ ...job.options, ...JSON.parse(lists ?? "{}") }), isComplete: lists !== null || !hasLists(job) };
}

/** @param {Job} job */
const hasLists = job => Boolean(job.options.protectedCount || job.options.givenCount);

/** @param {Job} job */
export const isUnfinished = job => job.status === "queued" || job.status === "running";
