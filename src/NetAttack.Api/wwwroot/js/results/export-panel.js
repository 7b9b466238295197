import { apiUrl } from "../api/http.js";
import { apiKey } from "../api/key.js";
import { resultUrl, targetsPart } from "../api/routes.js";
import { repeatOf } from "../jobs.js";
import { csvOf } from "../ui/csv.js";
import { card, el } from "../ui/dom.js";
import { fileStem, saveFile } from "../ui/download.js";
import { graphName } from "../ui/format.js";
import { statusArea } from "../ui/notices.js";
import { curlCommand } from "./curl.js";
import { downloadLink } from "./download-link.js";

/** @import { FinishedRun } from "./runs.js" */

/**
 * @param {FinishedRun} run
 * @returns {{label: string, part: string, format?: string, extension?: string}[]}
 */
function filesOf({ job, overview }) {
  // Where chance was run many times, the service's files of the curve hold only the first run.
  const curve = overview.runs ? "First run's curve" : "Curve";
  return [
    { label: "Report", part: "report", extension: "html" },
    ...(job.graph.positionedNodes ? [{ label: "Map GeoJSON", part: "geojson", extension: "geojson" }] : []),
    { label: "Targets CSV", part: targetsPart(job), format: "csv" },
    { label: `${curve} CSV`, part: "trajectory", format: "csv" },
    { label: "Pieces CSV", part: "components", format: "csv" },
    { label: "Result JSON", part: "result", extension: "json" },
    { label: `${curve} SVG`, part: "trajectory", format: "svg" },
  ];
}

/**
 * Saves the mean of many random runs, and its band, as they are plotted.
 * @param {FinishedRun} run
 */
function meanCurveButton({ job: { graph }, label, overview: { runs } }) {
  if (!runs) return null;
  const save = () => {
    const rows = runs.removed.map((removed, step) => [
      removed,
      runs.mean[step] / graph.nodes,
      runs.mean[step],
      runs.low[step],
      runs.high[step],
    ]);
    const csv = csvOf([["removed", "meanG", "meanLargest", "lowLargest", "highLargest"], ...rows]);
    saveFile(csv, `${fileStem(graphName(graph), label, "mean")}.csv`);
  };
  return el("button", { onclick: save }, "Curve CSV");
}

/** @param {FinishedRun} run */
export function exportPanel(run) {
  const { job, label } = run;
  const status = statusArea();
  const downloads = filesOf(run).map(file =>
    downloadLink(
      {
        label: file.label,
        href: resultUrl(job.id, file.part, file.format),
        name: `${fileStem(graphName(job.graph), label, file.part)}.${file.extension ?? file.format}`,
      },
      job.graph,
      status,
    ),
  );

  const options = repeatOf(run);
  const command = curlCommand(apiUrl("jobs", { wait: 300 }), { graphId: job.graph.id, options }, Boolean(apiKey()));
  const code = el("pre", { tabIndex: 0, role: "group", ariaLabel: "curl command" }, command);

  return card(
    "Take it with you",
    el("div", { className: "row" }, meanCurveButton(run), ...downloads),
    el(
      "small",
      {},
      "The report is one page that opens without this service.",
      run.weakest &&
        " These files are about the failure that leaves the largest piece smallest, " +
          "which need not be the first of the list.",
    ),
    status.element,
    el("div", { className: "row spread" }, el("h3", {}, "Repeat this run from a shell"), copyButton(code)),
    code,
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
