import { card, el, fill, userText } from "../ui/dom.js";
import { duration, number, percent } from "../ui/format.js";
import { warningNotice } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { swatch } from "../ui/theme.js";

/** @import { FinishedRun } from "./runs.js" */

export function comparisonPanel() {
  /** @type {FinishedRun[]} */
  let shown = [];

  /**
   * A column in which less is better.
   * @param {string} heading
   * @param {keyof FinishedRun["summary"]} figure
   * @param {(value: number) => string} format
   * @returns {import("../ui/table.js").Column<FinishedRun>}
   */
  const column = (heading, figure, format) => ({
    heading,
    numeric: true,
    cell({ summary }) {
      const values = shown.map(run => run.summary[figure]);
      const isBest = summary[figure] === Math.min(...values) && summary[figure] < Math.max(...values);
      return el(isBest ? "strong" : "span", {}, format(summary[figure]));
    },
  });

  const figures = table("Results", [
    { heading: "Algorithm", cell: run => el("span", { className: "run-name" }, swatch(run.colour), userText(run.label)) },
    column("Targets", "targetCount", number),
    column("Share", "rho", percent),
    column("Cost", "cost", number),
    column("Area", "area", number),
    column("Left", "largestComponent", number),
    column("Time", "solveSeconds", duration),
  ]);
  const warnings = el("div", { className: "stack status" });

  return {
    element: card("Comparison", figures.element, warnings,
      el("small", {}, "Less is better, and the least is in bold. Area lies under the g(t) curve: a small one means early harm. "
        + "Left is the number of nodes in the largest piece at the end. Time includes the eigenvalue, if tracked.")),
    /** @param {FinishedRun[]} runs */
    show(runs) {
      shown = runs;
      figures.show(runs);
      fill(warnings, ...runs.flatMap(run => run.job.warnings.map(warning => warningNotice(`${run.label}: ${warning.detail}`))));
    },
  };
}
