import { CHOICES } from "../algorithms.js";
import { startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { DEFAULT_SAMPLE, generateSample } from "./sample-source.js";

/**
 * Says what the service is for, and shows it in one click.
 * @param {AbortSignal} signal
 */
export function introduction(signal) {
  const status = statusArea();
  const showExample = oneAtATime(() => status.run(async () => {
    const graph = await generateSample(DEFAULT_SAMPLE, signal);
    const jobs = await startJobs(graph.id, CHOICES.filter(choice => choice.ticked).map(({ options }) => ({ ...options, spectrum: true })));
    if (!signal.aborted) go(links.jobs(jobs));
  }, "Generating a network…"));

  return el("div", { className: "introduction stack" },
    el("h1", {}, "Find the few nodes that hold a network together"),
    el("p", {}, "Under one attack a network wears away. Under a better one it looks healthy, and then collapses at once."),
    el("button", { className: "primary large", onclick: showExample }, "Show me on a sample"),
    status.element);
}
