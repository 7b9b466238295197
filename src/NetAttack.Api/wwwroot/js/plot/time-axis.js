import { nounOf, totalOf } from "../goals.js";
import { counted, number, percent, tickLabel, words } from "../ui/format.js";
import { lastStep } from "./zoom.js";

/** @import { Span } from "./curves.js" */

/**
 * @typedef {object} TimeAxis How t is written.
 * @property {string} title
 * @property {(span: Span, most: number) => number[]} ticks
 * @property {(t: number) => string} tickLabel
 * @property {(t: number) => string} amount
 */

const FEW_STEPS = 100;
const SMALL_SHARE = 0.02;

/**
 * Counts the removals where they are few. Otherwise, or where the runs count different things, it gives their share.
 * @param {import("../results/runs.js").FinishedRun[]} runs
 * @returns {TimeAxis}
 */
export function timeAxis(runs) {
  const nouns = [...new Set(runs.map(run => nounOf(run.job.options)))];
  const [total, ...otherTotals] = new Set(runs.map(run => totalOf(run.job)));
  const areFew = runs.every(run => lastStep(run, runs) <= Math.max(FEW_STEPS, SMALL_SHARE * total));
  if (!total || otherTotals.length > 0 || nouns.length > 1 || !areFew)
    return {
      title: `Fraction of ${nouns.map(noun => `${noun}s`).join(" or ")} removed, t`,
      ticks,
      tickLabel,
      amount: percent,
    };

  return {
    title: `${words(nouns[0])}s removed`,
    ticks: ([from, to], most) =>
      ticks([from * total, to * total], Math.min(most, (to - from) * total)).map(step => step / total),
    tickLabel: t => number(Math.round(t * total)),
    amount: t => counted(Math.round(t * total), nouns[0]),
  };
}

/**
 * Round values within a range.
 * @param {Span} range
 * @param {number} most About how many at most.
 */
export function ticks([from, to], most) {
  const least = (to - from) / Math.max(1, most);
  const power = 10 ** Math.floor(Math.log10(least));
  const interval = [1, 2, 5].map(multiple => multiple * power).find(each => each >= least * 0.999) ?? 10 * power;
  const first = Math.ceil(from / interval);
  return Array.from({ length: Math.floor(to / interval) - first + 1 }, (_, index) => (first + index) * interval);
}
