import { totalOf } from "../goals.js";
import { el } from "../ui/dom.js";

/** @import { FinishedRun } from "../results/runs.js" */
/** @import { Span } from "./curves.js" */

/** Zooming stops when this many removals fill the plot. */
const FEWEST_STEPS = 4;

/**
 * @param {string} text Two values of t, as in "0.1_0.2".
 * @returns {Span | null}
 */
export function parseSpan(text) {
  const [from, to] = text.split("_").map(Number);
  return Number.isFinite(from) && Number.isFinite(to) && from < to ? [from, to] : null;
}

/**
 * The last step to plot. A band goes on until every node is gone, so it is shown whole only where it dwarfs no curve.
 * @param {FinishedRun} run
 * @param {FinishedRun[]} runs All on the plot.
 */
export function lastStep({ job, summary, overview }, runs) {
  const showsWholeBand = job.options.budget === undefined && runs.every(run => run.overview.runs);
  return (showsWholeBand && overview.runs?.removed.at(-1)) || summary.targetCount;
}

/**
 * The nearest span that lies within the curves. Null asks for all of them.
 * @param {Span | null} wanted
 * @param {FinishedRun[]} runs
 * @returns {{range: Span, isWhole: boolean}}
 */
export function fitted(wanted, runs) {
  const step = 1 / Math.max(1, ...runs.map(run => totalOf(run.job)));
  // The margin keeps a collapse at the very end clear of the plot's edge.
  const end = Math.max(step, ...runs.map(run => lastStep(run, runs) / (totalOf(run.job) || 1))) * 1.02;
  const width = wanted ? Math.max(wanted[1] - wanted[0], FEWEST_STEPS * step) : end;
  if (!wanted || width >= end * 0.999) return { range: [0, end], isWhole: true };
  const from = Math.max(0, Math.min((wanted[0] + wanted[1] - width) / 2, end - width));
  return { range: [from, from + width], isWhole: false };
}

/**
 * Gives the plot its keys, and returns the buttons that do the same on a touch screen.
 * @param {{element: HTMLElement, moveCursor: (share: number) => void}} plot
 * @param {() => Span} current
 * @param {() => number} centre The t to zoom in on.
 * @param {(span: Span | null) => void} zoomTo
 */
export function zoomControls(plot, current, centre, zoomTo) {
  const width = () => current()[1] - current()[0];
  const middle = () => current()[0] + width() / 2;
  const show = (/** @type {number} */ t, /** @type {number} */ span) => zoomTo([t - span / 2, t + span / 2]);
  const zoomIn = () => show(centre(), width() / 2);
  const zoomOut = () => show(middle(), width() * 2);
  const reset = () => zoomTo(null);

  /** @type {(direction: number) => (event: KeyboardEvent) => void} */
  const move = direction => event =>
    event.shiftKey ? show(middle() + (direction * width()) / 4, width()) : plot.moveCursor(direction / 100);

  /** @type {Record<string, (event: KeyboardEvent) => void>} */
  const keys = {
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    "0": reset,
    "ArrowLeft": move(-1),
    "ArrowRight": move(1),
    "Home": () => plot.moveCursor(-1),
    "End": () => plot.moveCursor(1),
  };
  plot.element.onkeydown = event => {
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in keys)) return;
    event.preventDefault();
    keys[event.key](event);
  };

  return [
    el("button", { ariaLabel: "Zoom in", onclick: zoomIn }, "+"),
    el("button", { ariaLabel: "Zoom out", onclick: zoomOut }, "−"),
    el("button", { ariaLabel: "Reset zoom", onclick: reset }, "Reset"),
  ];
}
