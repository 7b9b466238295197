import { figureOf, goalText, hasUnevenCosts, isAboutSupply, nounOf } from "../goals.js";
import { csvOf } from "../ui/csv.js";
import { card, el, fill } from "../ui/dom.js";
import { fileStem, saveFile } from "../ui/download.js";
import { costText, duration, graphName, number, percent } from "../ui/format.js";
import { warningNotice } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { warningsOf } from "../wording/warnings.js";
import { areasCompare, meetsGoal } from "./contests.js";
import { runLabel } from "./runs.js";

/** @import { Summary } from "../api/types.js" */
/** @import { FinishedRun } from "./runs.js" */

/**
 * @typedef {object} Figure
 * @property {keyof Summary} name
 * @property {string} heading
 * @property {(value: number) => string} [format]
 * @property {boolean} [onlyPriced]
 * @property {string} [about]
 */

/** @type {Figure[]} */
const FIGURES = [
  { name: "targetCount", heading: "Targets" },
  { name: "rho", heading: "Share", format: percent },
  { name: "cost", heading: "Cost", format: costText, onlyPriced: true },
  { name: "unserved", heading: "Demand unserved" },
  { name: "largestComponent", heading: "Largest piece" },
  { name: "connectedPairs", heading: "Pairs joined" },
  {
    name: "area",
    heading: "Area",
    about: "Area lies under the curve of the largest piece: a small one means early harm.",
  },
  { name: "costArea", heading: "Area by cost", onlyPriced: true },
  { name: "robustness", heading: "R", about: "R is Schneider’s robustness." },
  { name: "solveSeconds", heading: "Time", format: duration },
];

/** The other figures are about splitting, which a question about supply did not ask. */
const FIGURES_FOR_SUPPLY = ["targetCount", "cost", "unserved", "solveSeconds"];

export function comparisonPanel() {
  const element = card("Comparison");
  const title = element.firstChild;
  return {
    element,
    /**
     * @param {FinishedRun[]} runs
     * @param {import("./contests.js").Contest[]} contests
     */
    show(runs, contests) {
      const winners = contests.flatMap(contest => contest.winners);
      const isOnlySupply = runs.every(run => isAboutSupply(run.job.options));
      const figures = FIGURES.filter(({ name }) =>
        isOnlySupply ? FIGURES_FOR_SUPPLY.includes(name) : canCompare(name, runs),
      ).filter(({ name, onlyPriced }) =>
        runs.some(run => typeof run.summary[name] === "number" && (!onlyPriced || hasUnevenCosts(run.job))),
      );
      const rows = table("Results", [
        { heading: "Run", cell: run => el("span", {}, runLabel(run), ...verdict(run, winners)) },
        ...figures.map(figure => column(figure, winners)),
      ]);
      rows.show(runs);

      const notes = [
        winners.length > 0 && "The best at the goal that was set is marked, and the figure that decides is in bold.",
        contests.length > 1 &&
          "Runs that differ in goal, protection, sources or network are not ranked against each other.",
        runs.some(run => run.overview.runs) && "Where chance was run many times, these figures are its first run’s.",
        ...figures.map(figure => figure.about),
        !isOnlySupply &&
          !canCompare("area", runs) &&
          "Area is left out, because these runs do not cover the same steps.",
      ];
      const save = () =>
        saveFile(comparisonCsv(runs, winners), `${fileStem(graphName(runs[0].job.graph), "comparison")}.csv`);
      // The answer has the warnings of the best runs.
      const said = new Set(contests.flatMap(({ best }) => warningsOf(best.job)));
      fill(
        element,
        el("div", { className: "row spread" }, title, el("button", { onclick: save }, "Comparison CSV")),
        rows.element,
        el("small", {}, notes.filter(Boolean).join(" ")),
        ...runs.flatMap(run =>
          warningsOf(run.job)
            .filter(warning => !said.has(warning))
            .map(warning => warningNotice(`${run.label}: ${warning}`)),
        ),
      );
    },
  };
}

/**
 * @param {keyof Summary} name
 * @param {FinishedRun[]} runs
 */
function canCompare(name, runs) {
  return (name !== "area" && name !== "costArea") || areasCompare(runs, name);
}

/**
 * @param {FinishedRun} run
 * @param {FinishedRun[]} winners
 */
function verdict(run, winners) {
  if (!meetsGoal(run)) return [" ", el("span", { className: "tag" }, "Falls short")];
  return winners.includes(run) ? [" ", el("span", { className: "tag best" }, "Best")] : [];
}

/**
 * @param {Figure} figure
 * @param {FinishedRun[]} winners
 * @returns {import("../ui/table.js").Column<FinishedRun>}
 */
function column({ name, heading, format = number }, winners) {
  /** @param {FinishedRun} run */
  function cell(run) {
    const value = run.summary[name];
    const decides = winners.includes(run) && figureOf(run.job) === name;
    return el(decides ? "strong" : "span", {}, typeof value === "number" ? format(value) : "–");
  }
  return { heading, numeric: true, cell };
}

/**
 * @param {FinishedRun[]} runs
 * @param {FinishedRun[]} winners
 */
function comparisonCsv(runs, winners) {
  /** @type {(keyof Summary)[]} */
  const names = [...FIGURES.map(figure => figure.name).filter(name => name !== "unserved"), "optimal", "lowerBound"];
  return csvOf([
    ["run", "network", "algorithm", "removes", "goal", "meetsGoal", "best", ...names, "job", "unserved"],
    ...runs.map(run => {
      const { id, graph, options } = run.job;
      return [
        run.label,
        graphName(graph),
        String(options.algorithm),
        `${nounOf(options)}s`,
        goalText(options),
        meetsGoal(run),
        winners.includes(run),
        ...names.map(name => (canCompare(name, runs) ? run.summary[name] : null)),
        id,
        run.summary.unserved,
      ];
    }),
  ]);
}
