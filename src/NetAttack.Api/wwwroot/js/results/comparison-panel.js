import { card, el, fill, userText } from "../ui/dom.js";
import { duration, number, percent } from "../ui/format.js";
import { warningNotice } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { swatch } from "../ui/theme.js";

/** @import { FinishedRun } from "./runs.js" */

export function comparisonPanel() {
  const body = el("div", { className: "stack" });
  return {
    element: card("Comparison", body,
      el("small", {}, "Less is better, and the least is in bold. Area lies under the g(t) curve: a small one means early harm. "
        + "Time includes the eigenvalue, if it was tracked.")),
    /** @param {FinishedRun[]} runs */
    show(runs) {
      const figures = table("Results", columnsFor(runs));
      figures.show(runs);
      fill(body, figures.element,
        ...runs.flatMap(run => run.job.warnings.map(warning => warningNotice(`${run.label}: ${warning.detail}`))));
    },
  };
}

/**
 * @param {FinishedRun[]} runs
 * @returns {import("../ui/table.js").Column<FinishedRun>[]}
 */
function columnsFor(runs) {
  /**
   * @param {string} heading
   * @param {keyof FinishedRun["summary"]} figure
   * @param {(value: number) => string} format
   */
  function column(heading, figure, format) {
    const values = runs.map(run => run.summary[figure]);
    const isBest = (/** @type {number} */ value) => value === Math.min(...values) && value < Math.max(...values);
    const cell = (/** @type {FinishedRun} */ { summary }) =>
      el(isBest(summary[figure]) ? "strong" : "span", {}, format(summary[figure]));
    return { heading, numeric: true, cell };
  }

  // Where the user set the limit, the piece that is left says nothing about the algorithm.
  const allHadLimits = runs.every(({ job }) => job.options.theta ?? job.options.maxComponent);
  return [
    { heading: "Algorithm", cell: run => el("span", { className: "run-name" }, swatch(run.colour), userText(run.label)) },
    column("Targets", "targetCount", number),
    column("Share", "rho", percent),
    column("Cost", "cost", number),
    column("Area", "area", number),
    ...(allHadLimits ? [] : [column("Piece left", "largestComponent", number)]),
    column("Time", "solveSeconds", duration),
  ];
}
