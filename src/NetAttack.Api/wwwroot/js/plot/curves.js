import { getTrajectory } from "../api/routes.js";
import { totalOf } from "../goals.js";
import { POINTS } from "../results/runs.js";
import { number } from "../ui/format.js";

/** @import { FinishedRun, Look } from "../results/runs.js" */
/** @typedef {[from: number, to: number]} Span A range of t. */
/** @typedef {Look & import("./metrics.js").Points & {t: number[]}} Curve */

export const BAND_OPACITY = 0.18;

/**
 * Each run's curve thinned, and finer within a span that is zoomed into.
 * @param {FinishedRun[]} runs
 * @param {import("./metrics.js").Metric} metric
 * @param {Span | null} span
 * @param {AbortSignal} signal
 * @returns {Promise<Curve[]>} Of the runs that have the metric.
 */
export async function loadCurves(runs, metric, span, signal) {
  const all = await Promise.all(runs.map(run => trajectory(run, span, signal)));
  signal.throwIfAborted();
  return runs.flatMap((run, index) => {
    const { job, label, colour, dash } = run;
    const points = metric.read(all[index], run);
    if (!points) return [];
    const remark = remarkOn(points, job.options.runs ?? 1);
    return [
      { label: label + remark, colour, dash, ...points, t: points.removed.map(removed => removed / totalOf(job)) },
    ];
  });
}

/**
 * @param {import("./metrics.js").Points} points
 * @param {number} repeats How many times a random attack was run.
 */
function remarkOn(points, repeats) {
  if (points.band) return `, mean of ${number(repeats)}`;
  return `${repeats > 1 ? ", first run" : ""}${points.sampled ? ", estimated" : ""}`;
}

/**
 * The top of the y axis: a little above all that lies within a span. The plot and its file share it.
 * @param {Curve[]} curves
 * @param {Span} span
 */
export function axisTop(curves, [from, to]) {
  let highest = 0;
  for (const { t, value, band } of curves) {
    const heights = band?.high ?? value;
    t.forEach((_, index) => {
      // A point just outside the span counts, since the line to it is partly in view.
      const isInView = (t[index + 1] ?? t[index]) >= from && (t[index - 1] ?? t[index]) <= to;
      if (isInView) highest = Math.max(highest, heights[index], value[index]);
    });
  }
  return 1.03 * (highest || 1);
}

/**
 * @param {FinishedRun} run
 * @param {Span | null} span
 * @param {AbortSignal} signal
 */
async function trajectory({ job, summary, overview }, span, signal) {
  if (!span || overview.removed.length > summary.targetCount) return overview;
  const from = Math.floor(span[0] * totalOf(job));
  const to = Math.ceil(span[1] * totalOf(job));
  if (from >= summary.targetCount) return overview;
  const detail = await getTrajectory(job.id, { points: POINTS, from, to: Math.min(to, summary.targetCount) }, signal);
  return { ...detail, eigenvalue: overview.eigenvalue, efficiency: overview.efficiency, runs: overview.runs };
}

/**
 * The corners of a curve's band as [t, value]: along its top, and back along its bottom.
 * @param {Curve} curve
 */
export function bandOutline({ t, band }) {
  const edge = (/** @type {number[]} */ values) => values.map((value, index) => [t[index], value]);
  return band ? [...edge(band.high), ...edge(band.low).reverse()] : [];
}

/**
 * The index of a curve's point nearest to t, or null if the curve has ended by then.
 * @param {Curve} curve
 * @param {number} t
 */
export function nearestPoint(curve, t) {
  const after = curve.t.findIndex(each => each >= t);
  if (after < 0) return null;
  return after > 0 && t - curve.t[after - 1] < curve.t[after] - t ? after - 1 : after;
}

/**
 * Where a curve falls most in one step, within a span.
 * @param {Pick<Curve, "t" | "value">} curve
 * @param {Span} span
 */
export function steepestFall({ t, value }, [from, to]) {
  let where = (from + to) / 2;
  let steepest = 0;
  for (let index = 1; index < t.length; index++) {
    const fall = value[index - 1] - value[index];
    if (t[index] >= from && t[index] <= to && fall > steepest) {
      where = t[index];
      steepest = fall;
    }
  }
  return where;
}
