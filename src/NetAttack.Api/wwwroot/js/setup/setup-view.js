import { getGraph } from "../api/routes.js";
import { startJobs } from "../jobs.js";
import { go, links } from "../router.js";
import { card, el } from "../ui/dom.js";
import { form } from "../ui/fields.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { introduction } from "./introduction.js";
import { networkPicker } from "./network-picker.js";
import { optionFields } from "./option-fields.js";

/** @type {import("../router.js").View} */
export async function setupView(graphId, signal) {
  const stored = graphId ? await getGraph(graphId, signal) : null;
  const options = optionFields();
  const network = networkPicker(stored, options.suit, signal);
  const status = statusArea();

  const run = oneAtATime(() => status.run(async () => {
    if (options.read().length === 0) throw new Error("Tick at least one algorithm.");
    const graph = await network.graph();
    if (!graph) return;
    const jobs = await startJobs(graph.id, options.read());
    if (!signal.aborted) go(links.jobs(jobs));
  }, "Starting…"));

  return el("div", { className: "stack" },
    stored ? el("h1", {}, "New run") : introduction(signal),
    el("div", { className: "columns" },
      card("1. Network", network.element),
      card("2. Attack", form(run, options.element, el("button", { className: "primary large" }, "Run"), status.element))));
}
