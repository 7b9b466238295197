import { extrasAreQuick } from "../algorithms.js";
import { read } from "../api/http.js";
import { uploadGraph } from "../api/routes.js";
import { startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { DEFAULT_SAMPLE, generateSample } from "./sample-source.js";

/** A network small enough to draw has a less abrupt collapse, so there is one example of each size. */
const NODES_IN_THE_PAPER = 100_000;
/** @type {import("../api/types.js").Options[]} */
const ATTACKS_IN_THE_PAPER = [{ algorithm: "bpd" }, { algorithm: "ci", reinsert: false }];

/**
 * Says what the service is for, and shows it in one click.
 * @param {AbortSignal} signal
 */
export function introduction(signal) {
  const status = statusArea();
  const example = (/** @type {number} */ nodes) =>
    oneAtATime(() =>
      status.run(async () => {
        const graph = await generateSample({ ...DEFAULT_SAMPLE, nodes }, signal);
        const jobs = await startJobs(
          graph.id,
          ATTACKS_IN_THE_PAPER.map(attack => ({ ...attack, spectrum: extrasAreQuick(graph) })),
        );
        if (!signal.aborted) go(links.jobs(jobs));
      }, "Generating a network…"),
    );

  const openWaterSample = oneAtATime(() =>
    status.run(async () => {
      const files = new FormData();
      files.append(
        "graph",
        new Blob([await read(new URL("samples/water.txt", document.baseURI).href, signal)]),
        "graph",
      );
      const graph = await uploadGraph(files, { name: "Water sample" }, signal);
      if (!signal.aborted) go(links.graph(graph.id));
    }, "Reading the network…"),
  );

  return el(
    "div",
    { className: "introduction row spread" },
    el(
      "div",
      {},
      el("h1", {}, "Find the few failures that break a network"),
      el("p", {}, "Bring a water network, a grid or any list of links, and ask."),
    ),
    el(
      "div",
      { className: "row" },
      el("button", { onclick: openWaterSample }, "Try a water network"),
      el("button", { onclick: example(NODES_IN_THE_PAPER) }, "Show me the collapse"),
      el("button", { onclick: example(DEFAULT_SAMPLE.nodes) }, "Draw a small network"),
    ),
    status.element,
  );
}
