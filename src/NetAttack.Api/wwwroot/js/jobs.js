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
      if (options.protected || options.targets)
        remember(`lists.${job.id}`, JSON.stringify({ protected: options.protected, targets: options.targets }), "tab");
    }
  } catch (error) {
    await Promise.allSettled(jobs.map(job => deleteJob(job.id)));
    throw error;
  }
  return jobs;
}

/**
 * The options that repeat a job, and the names of the lists among them that this tab does not know.
 * @param {Job} job
 */
export function repeatOf(job) {
  const options = accepted({ ...job.options, ...JSON.parse(recall(`lists.${job.id}`) ?? "{}") });
  const unknownLists = [];
  if (job.options.protectedCount && !options.protected) unknownLists.push("protected");
  if (job.options.givenCount && !options.targets) unknownLists.push("targets");
  return { options, unknownLists };
}

/** @param {Job} job */
export const isUnfinished = job => job.status === "queued" || job.status === "running";
