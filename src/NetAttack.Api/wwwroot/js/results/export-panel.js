import { apiUrl } from "../api/http.js";
import { apiKey } from "../api/key.js";
import { resultUrl, targetsPart } from "../api/routes.js";
import { repeatOf } from "../jobs.js";
import { card, el } from "../ui/dom.js";
import { fileStem } from "../ui/download.js";
import { graphName } from "../ui/format.js";
import { statusArea, warningNotice } from "../ui/notices.js";
import { curlCommand } from "./curl.js";
import { downloadLink } from "./download-link.js";

const filesOf = (/** @type {import("../api/types.js").Job} */ job) => [
  { label: "Targets CSV", part: targetsPart(job), format: "csv" },
  { label: "Curve CSV", part: "trajectory", format: "csv" },
  { label: "Pieces CSV", part: "components", format: "csv" },
  { label: "Result JSON", part: "result" },
  { label: "Curve SVG", part: "trajectory", format: "svg" },
];

/** @param {import("./runs.js").FinishedRun} run */
export function exportPanel({ job, label }) {
  const status = statusArea();
  const downloads = filesOf(job).map(file =>
    downloadLink(
      {
        label: file.label,
        href: resultUrl(job.id, file.part, file.format),
        name: `${fileStem(graphName(job.graph), label, file.part)}.${file.format ?? "json"}`,
      },
      job.graph,
      status,
    ),
  );

  const { options, isComplete } = repeatOf(job);
  const command = curlCommand(apiUrl("jobs", { wait: 300 }), { graphId: job.graph.id, options }, Boolean(apiKey()));
  const code = el("pre", { tabIndex: 0, role: "group", ariaLabel: "curl command" }, command);

  return card(
    "Take it with you",
    el("div", { className: "row" }, ...downloads),
    status.element,
    el("div", { className: "row spread" }, el("h3", {}, "Repeat this run from a shell"), copyButton(code)),
    code,
    !isComplete &&
      warningNotice(
        "The service does not report lists. Add again any “protected”, “targets” or “links” that you sent.",
      ),
  );
}

/** @param {HTMLElement} source */
function copyButton(source) {
  const outcome = el("span", { className: "muted", role: "status" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(source.textContent);
      outcome.textContent = "Copied";
    } catch {
      // Browsers keep the clipboard from a page that is served over plain HTTP from another machine.
      getSelection()?.selectAllChildren(source);
      outcome.textContent = document.execCommand("copy") ? "Copied" : "Selected: press Ctrl+C";
    }
  }
  return el("div", { className: "row" }, outcome, el("button", { onclick: copy }, "Copy curl command"));
}
