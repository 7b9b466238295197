import { repeatOf, startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";

/**
 * Says which runs have no eigenvalue to plot, and offers to repeat them with it.
 * @param {import("../results/runs.js").FinishedRun[]} runs
 * @param {AbortSignal} signal
 */
export function spectrumOffer(runs, signal) {
  const status = statusArea();
  const lacking = runs.filter(run => !run.job.options.spectrum);
  const runAgain = oneAtATime(() => status.run(async () => {
    const jobs = [];
    for (const { job } of runs)
      jobs.push(...job.options.spectrum ? [job] : await startJobs(job.graph.id, [{ ...repeatOf(job).options, spectrum: true }]));
    if (!signal.aborted) go(`${links.jobs(jobs)}?plot=eigenvalue`);
  }));
  const canRepeat = lacking.every(run => repeatOf(run.job).isComplete);

  return el("div", { className: "notice stack" },
    el("p", {}, `The eigenvalue was not tracked for ${lacking.map(run => run.label).join(" or ")}.`),
    canRepeat && el("button", { onclick: runAgain }, "Run again with the eigenvalue"),
    status.element);
}
