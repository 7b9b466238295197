import { getGraph } from "../api/routes.js";
import { loadJobs, startJobs } from "../jobs.js";
import { questionForm } from "../questions/question-form.js";
import { go, links, replaceLink, setting } from "../router.js";
import { card, el } from "../ui/dom.js";
import { form } from "../ui/fields.js";
import { statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { introduction } from "./introduction.js";
import { networkPicker } from "./network-picker.js";

/** @type {import("../router.js").View} */
export async function setupView(graphId, signal) {
  const stored = graphId ? await getGraph(graphId, signal) : null;
  const earlier = stored && setting("from") ? (await loadJobs(setting("from"), signal)).found : [];
  const question = questionForm(earlier, signal);
  const network = networkPicker(stored, question.suit, signal);
  const status = statusArea();

  const run = oneAtATime(() =>
    status.run(async () => {
      const graph = await network.graph();
      if (!graph) return;
      const jobs = await startJobs(graph.id, await question.read(graph));
      if (signal.aborted) return;
      // Back then returns to the form as it was filled in.
      replaceLink(links.graphFrom(graph.id, jobs));
      go(links.jobs(jobs));
    }, "Starting…"),
  );

  return el(
    "div",
    { className: "stack" },
    stored ? el("h1", {}, "New run") : introduction(signal),
    el(
      "div",
      { className: "columns setup" },
      card("1. Your network", network.element),
      card(
        "2. Your question",
        form(run, question.element, el("button", { className: "primary large" }, "Find out"), status.element),
      ),
    ),
  );
}
