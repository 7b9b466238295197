import { applies } from "../algorithms.js";
import { repeatOf, startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { METRICS } from "./metrics.js";

/**
 * Says which runs lack a metric, and offers to repeat them with it.
 * @param {import("../results/runs.js").FinishedRun[]} runs
 * @param {string} metricName
 * @param {AbortSignal} signal
 */
export function trackingOffer(runs, metricName, signal) {
  const { read, option } = METRICS[metricName];
  const status = statusArea();
  const lacking = runs.filter(run => !read(run.overview, run));
  const runAgain = oneAtATime(() =>
    status.run(async () => {
      const jobs = [];
      for (const run of runs) {
        const options = { ...repeatOf(run), ...(option && { [option]: true }) };
        jobs.push(...(lacking.includes(run) ? await startJobs(run.job.graph.id, [options]) : [run.job]));
      }
      if (!signal.aborted) go(`${links.jobs(jobs)}?plot=${metricName}`);
    }),
  );
  const canRepeat = lacking.every(({ job }) => (option ? applies(job.options, option) : metricName !== "unserved"));

  return el(
    "div",
    { className: "notice stack" },
    el("p", {}, `This was not tracked for ${lacking.map(run => run.label).join(" or ")}.`),
    canRepeat && el("button", { onclick: runAgain }, "Run again and track it"),
    status.element,
  );
}
