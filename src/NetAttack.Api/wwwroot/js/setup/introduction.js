import { CHOICES, spectrumIsQuick } from "../algorithms.js";
import { startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { DEFAULT_SAMPLE, generateSample } from "./sample-source.js";

/** A network small enough to draw has a less abrupt collapse, so there is one example of each size. */
const NODES_IN_THE_PAPER = 100_000;

/**
 * Says what the service is for, and shows it in one click.
 * @param {AbortSignal} signal
 */
export function introduction(signal) {
  const status = statusArea();
  const example = (/** @type {number} */ nodes) => oneAtATime(() => status.run(async () => {
    const graph = await generateSample({ ...DEFAULT_SAMPLE, nodes }, signal);
    const ticked = CHOICES.filter(choice => choice.ticked);
    const jobs = await startJobs(graph.id, ticked.map(({ options }) => ({ ...options, spectrum: spectrumIsQuick(graph) })));
    if (!signal.aborted) go(links.jobs(jobs));
  }, "Generating a network…"));

  return el("div", { className: "introduction stack" },
    el("h1", {}, "Find the few nodes that hold a network together"),
    el("p", {}, "Under one attack a network wears away. Under a better one it looks healthy, and then collapses at once."),
    el("div", { className: "row" },
      el("button", { className: "primary large", onclick: example(NODES_IN_THE_PAPER) }, "Show me the collapse"),
      el("button", { className: "large", onclick: example(DEFAULT_SAMPLE.nodes) }, "Draw a small network")),
    status.element);
}
