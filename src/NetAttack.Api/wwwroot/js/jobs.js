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
      const lists = { protected: options.protected, targets: options.targets, links: options.links };
      if (hasLists(job)) remember(`lists.${job.id}`, JSON.stringify(lists), "tab");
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
  const options = { ...job.options, ...JSON.parse(lists ?? "{}") };
  delete options.protectedCount;
  delete options.givenCount;
  return { options: accepted(options), isComplete: lists !== null || !hasLists(job) };
}

/**
 * The nodes that the graph itself protects need no list.
 * @param {Job} job
 */
const hasLists = ({ options, graph }) =>
  Number(options.protectedCount ?? 0) > graph.protectedNodes || Boolean(options.givenCount);

/** @param {Job} job */
export const isUnfinished = job => job.status === "queued" || job.status === "running";
