import { hasSupply, isAboutSupply } from "../goals.js";
import { runLabel } from "../results/runs.js";
import { saveSettings, setting } from "../router.js";
import { card, el, fill } from "../ui/dom.js";
import { fileStem, saveFile } from "../ui/download.js";
import { segmented } from "../ui/fields.js";
import { graphName, graphSize } from "../ui/format.js";
import { missingLibraryNotice, statusArea } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { chart } from "./chart.js";
import { loadCurves, steepestFall } from "./curves.js";
import { METRICS } from "./metrics.js";
import { svgOf } from "./svg-export.js";
import { timeAxis } from "./time-axis.js";
import { trackingOffer } from "./tracking-offer.js";
import { fitted, parseSpan, zoomControls } from "./zoom.js";

/** @import { FinishedRun } from "../results/runs.js" */
/** @import { Span } from "./curves.js" */

const TITLE = "As the targets are removed";

/**
 * @param {import("../results/runs.js").Run[]} onView Finished or not.
 * @param {AbortSignal} signal
 * @returns {{element: HTMLElement, show: (runs: FinishedRun[]) => void}}
 */
export function plotPanel(onView, signal) {
  if (!("uPlot" in globalThis)) return { element: card(TITLE, missingLibraryNotice("The plot")), show() {} };

  const status = statusArea();
  const legend = el("div", { className: "row legend" });
  const about = el("small");
  const lacking = el("div", { className: "status" });
  const plot = chart(zoomTo, signal);
  const nextSignal = latestOnly(signal);
  const hasSources = onView.some(
    ({ job, lists }) => hasSupply(job.graph) || lists.sources || isAboutSupply(job.options),
  );
  const isDirected = onView.every(run => run.job.options.directed);
  const offered = Object.keys(METRICS)
    .filter(name => name !== "unserved" || hasSources)
    .filter(name => !isDirected || !METRICS[name].option);
  const usual = onView.some(run => isAboutSupply(run.job.options)) ? "unserved" : "largest";
  const metricName = () => (offered.includes(setting("plot")) ? setting("plot") : usual);
  /** @type {FinishedRun[]} */
  let runs = [];
  /** @type {import("./chart.js").Picture} */
  let picture = { curves: [], axis: "", time: timeAxis([]), span: [0, 1] };

  const zoomed = () => fitted(parseSpan(setting("zoom")), runs);

  function refresh() {
    const metric = METRICS[metricName()];
    const span = zoomed();
    plot.element.ariaBusy = "true";
    status.run(async () => {
      const curves = await loadCurves(runs, metric, span.isWhole ? null : span.range, nextSignal());
      picture = { curves, axis: metric.axis, time: timeAxis(runs), span: span.range };
      plot.element.hidden = curves.length === 0;
      plot.show(picture);
      plot.element.ariaBusy = "false";
      const band = curves.some(curve => curve.band) ? " The band holds the middle 90% of the random runs." : "";
      about.textContent = `${(isDirected && metric.aboutDirected) || metric.about}${band} Drag to zoom.`;
      fill(legend, ...curves.map(runLabel));
      fill(lacking, curves.length < runs.length && trackingOffer(runs, metricName(), signal));
    });
  }

  /** @param {Span | null} wanted */
  function zoomTo(wanted) {
    const { range, isWhole } = fitted(wanted, runs);
    saveSettings({ zoom: isWhole ? "" : range.map(t => Number(t.toPrecision(9))).join("_") });
    refresh();
  }

  function saveSvg() {
    const { graph } = runs[0].job;
    const title = runs.every(run => run.job.graph.id === graph.id) ? `${graphName(graph)}: ${graphSize(graph)}` : TITLE;
    saveFile(
      svgOf(picture, title),
      `${fileStem(graphName(graph), runs.map(run => run.label).join(" vs "), metricName())}.svg`,
    );
  }

  const tabs = offered.map(value => ({ value, label: [METRICS[value].tab] }));
  const centre = () => plot.cursor() ?? steepestFall(picture.curves[0] ?? { t: [], value: [] }, zoomed().range);
  return {
    element: card(
      TITLE,
      segmented("What to plot", tabs, metricName(), name => {
        saveSettings({ plot: name });
        refresh();
      }),
      status.element,
      lacking,
      plot.element,
      legend,
      el(
        "div",
        { className: "row spread" },
        about,
        el(
          "div",
          { className: "row" },
          ...zoomControls(plot, () => zoomed().range, centre, zoomTo),
          el("button", { onclick: saveSvg }, "Plot SVG"),
        ),
      ),
    ),
    show(finished) {
      runs = finished;
      refresh();
    },
  };
}
