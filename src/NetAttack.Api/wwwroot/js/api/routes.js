import { apiUrl, read, readOnce, send } from "./http.js";

/** @import { Query } from "./http.js" */
/** @import { Algorithm, AlternativeList, Finding, Graph, Job, JobLists, Options, Recipe } from "./types.js" */
/** @import { Page, Slice, Target, Trajectory, WeakPoint } from "./types.js" */

/** The most rows that the service gives in one page. */
export const LARGEST_PAGE = 100_000;

const graphPath = (/** @type {string} */ id) => `graphs/${encodeURIComponent(id)}`;
const weakPointsPath = (/** @type {string} */ id, /** @type {string} */ noun) => `${graphPath(id)}/weak-${noun}s`;
const jobPath = (/** @type {string} */ id) => `jobs/${encodeURIComponent(id)}`;

/** @type {(path: string, query: Query, signal: AbortSignal) => Promise<any>} */
const get = async (path, query, signal) => JSON.parse(await read(apiUrl(path, query), signal));

/** @type {(url: string, request?: RequestInit) => Promise<any>} */
const post = async (url, request) => (await send(url, { ...request, method: "POST" })).json();

const json = (/** @type {object} */ value) => ({
  body: JSON.stringify(value),
  headers: { "Content-Type": "application/json" },
});

/**
 * A row of the service does not say whether its link is an arc, so that is added from the question.
 * @template Row
 * @param {Slice<Row>} slice
 * @param {unknown} directed
 * @returns {Slice<Row>}
 */
const withArcs = (slice, directed) =>
  directed ? { ...slice, items: slice.items.map(row => ({ ...row, isArc: true })) } : slice;

/** @type {(signal: AbortSignal) => Promise<{items: Algorithm[]}>} */
export const listAlgorithms = signal => get("algorithms", {}, signal);

/** @type {(files: FormData, reading: Query, signal: AbortSignal) => Promise<Graph>} */
export const uploadGraph = (files, reading, signal) => post(apiUrl("graphs", reading), { body: files, signal });

/** @type {(generate: Recipe, name: string, signal: AbortSignal) => Promise<Graph>} */
export const generateGraph = (generate, name, signal) =>
  post(apiUrl("graphs", { name }), { ...json({ generate }), signal });

/** @type {(id: string, signal: AbortSignal) => Promise<Graph>} */
export const getGraph = (id, signal) => get(graphPath(id), {}, signal);

/** @type {(query: Query, signal: AbortSignal) => Promise<Page<Graph>>} */
export const listGraphs = (query, signal) => get("graphs", query, signal);

/** @type {(id: string, directed: boolean) => Promise<string>} With the links' names. */
export const getEdgesCsv = (id, directed) =>
  read(apiUrl(`${graphPath(id)}/edges`, { escape: false, details: true, directed }));

/** @type {(id: string) => Promise<string>} */
export const getNodesCsv = id => read(apiUrl(`${graphPath(id)}/nodes`, { escape: false }));

/** @type {(id: string, noun: "node" | "link", query: Query, signal: AbortSignal) => Promise<Slice<WeakPoint>>} */
export const getWeakPoints = async (id, noun, query, signal) =>
  withArcs(await get(weakPointsPath(id, noun), query, signal), query.directed);

/** @type {(id: string, noun: "node" | "link", query: Query) => string} */
export const weakPointsCsvUrl = (id, noun, query) => apiUrl(weakPointsPath(id, noun), { ...query, format: "csv" });

/** @type {(id: string) => Promise<unknown>} */
export const deleteGraph = id => send(apiUrl(graphPath(id)), { method: "DELETE" });

/** @type {(graphId: string, options: Options) => Promise<Job>} */
export const createJob = (graphId, options) => post(apiUrl("jobs"), json({ graphId, options }));

/** @type {(id: string, signal: AbortSignal) => Promise<Job>} */
export const getJob = (id, signal) => get(jobPath(id), {}, signal);

/**
 * The service holds its answer for a second, or until the job ends.
 * @type {(id: string, signal: AbortSignal) => Promise<Job>}
 */
export const pollJob = async (id, signal) => JSON.parse(await readOnce(apiUrl(jobPath(id), { wait: 1 }), signal));

/** @type {(id: string, signal: AbortSignal) => Promise<JobLists>} */
export const getLists = (id, signal) => get(`${jobPath(id)}/lists`, {}, signal);

/** @type {(id: string, signal: AbortSignal) => Promise<Finding>} */
export const getFinding = (id, signal) => get(`${jobPath(id)}/finding`, {}, signal);

/** @type {(id: string, query: Query, signal: AbortSignal) => Promise<AlternativeList>} */
export const getAlternatives = (id, query, signal) => get(`${jobPath(id)}/alternatives`, query, signal);

/** @type {(query: Query, signal: AbortSignal) => Promise<Page<Job>>} */
export const listJobs = (query, signal) => get("jobs", query, signal);

/** @type {(id: string) => Promise<Job>} */
export const cancelJob = id => post(apiUrl(`${jobPath(id)}/cancel`));

/** @type {(id: string) => Promise<unknown>} */
export const deleteJob = id => send(apiUrl(jobPath(id)), { method: "DELETE" });

/** @param {Job} job */
export const targetsPart = job => (job.options.remove === "links" ? "links" : "targets");

/** @type {(job: Job, query: Query, signal: AbortSignal) => Promise<Slice<Target>>} */
export const getTargets = async (job, query, signal) =>
  withArcs(await get(`${jobPath(job.id)}/${targetsPart(job)}`, query, signal), job.options.directed);

/** @type {(id: string, query: Query, signal: AbortSignal) => Promise<Trajectory>} */
export const getTrajectory = (id, query, signal) => get(`${jobPath(id)}/trajectory`, query, signal);

/** @type {(id: string, part: string, format?: string) => string} */
export const resultUrl = (id, part, format) => apiUrl(`${jobPath(id)}/${part}`, { format });

/**
 * Every row of a list that the service gives in pages.
 * @template Row
 * @param {(page: {offset: number, limit: number}) => Promise<Slice<Row>>} getPage
 */
export async function allRows(getPage) {
  /** @type {Row[]} */
  let rows = [];
  for (;;) {
    const { total, items } = await getPage({ offset: rows.length, limit: LARGEST_PAGE });
    rows = rows.concat(items);
    if (items.length === 0 || rows.length >= total) return rows;
  }
}
