import { getTrajectory } from "../api/routes.js";

/** @import { Trajectory } from "../api/types.js" */
/** @import { FinishedRun } from "../results/runs.js" */
/** @typedef {[from: number, to: number]} Span A range of t. */
/** @typedef {{label: string, colour: string, removed: number[], t: number[], value: number[]}} Curve */

/** About two points for each pixel of the widest plot. */
const POINTS = 1500;

/**
 * Fetches each run's curve thinned, and finer within a span that is zoomed into.
 * @param {AbortSignal} lifetime
 */
export function curveSource(lifetime) {
  /** @type {Map<string, Trajectory>} */
  const overviews = new Map();

  /**
   * @param {FinishedRun} run
   * @param {Span | null} span
   * @param {AbortSignal} signal
   */
  async function trajectory({ job, summary }, span, signal) {
    const overview = overviews.get(job.id) ?? await getTrajectory(job.id, { points: POINTS }, lifetime);
    overviews.set(job.id, overview);
    if (!span || overview.removed.length > summary.targetCount) return overview;

    const [from, to] = [Math.floor(span[0] * job.graph.nodes), Math.ceil(span[1] * job.graph.nodes)];
    if (from >= summary.targetCount) return overview;
    const detail = await getTrajectory(job.id, { points: POINTS, from, to: Math.min(to, summary.targetCount) }, signal);
    return { ...detail, eigenvalue: overview.eigenvalue };
  }

  /**
   * @param {FinishedRun[]} runs
   * @param {import("./metrics.js").Metric} metric
   * @param {Span | null} span
   * @param {AbortSignal} signal
   * @returns {Promise<Curve[]>} Of the runs that have the metric.
   */
  return async (runs, metric, span, signal) => {
    const all = await Promise.all(runs.map(run => trajectory(run, span, signal)));
    signal.throwIfAborted();
    return runs.flatMap(({ job, label, colour }, index) => {
      const points = metric.read(all[index]);
      return points ? [{ label, colour, ...points, t: points.removed.map(removed => removed / job.graph.nodes) }] : [];
    });
  };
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
  let [where, steepest] = [(from + to) / 2, 0];
  for (let index = 1; index < t.length; index++) {
    const fall = value[index - 1] - value[index];
    if (t[index] >= from && t[index] <= to && fall > steepest) [where, steepest] = [t[index], fall];
  }
  return where;
}
