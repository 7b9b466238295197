import { pause } from "../ui/tasks.js";
import { errorText } from "../wording/errors.js";
import { apiKey, askForKey } from "./key.js";

/** @import { Problem } from "./types.js" */
/** @typedef {Record<string, string | string[] | number | boolean | null | undefined>} Query */

const UNREACHABLE = 0;

/** How long to wait before each further try of a request that only reads. */
const RETRY_MILLISECONDS = [300, 1000, 3000];

/** A refusal by the service, or a lost connection. Its message is in the page's own words. */
export class ServiceError extends Error {
  /**
   * @param {number} status
   * @param {Problem | null} problem
   */
  constructor(status, problem) {
    super(problem?.code ? errorText(problem) : textWithoutProblem(status));
    this.status = status;
    this.problem = problem;
  }

  /** Whether the same request may work a little later. */
  get isTransient() {
    return this.status === UNREACHABLE || this.status === 429 || this.status >= 500;
  }

  /** Whether the job was refused because its protection makes the goal impossible. */
  get isGoodNews() {
    return this.problem?.code === "protected_infeasible";
  }
}

/** @param {number} status */
function textWithoutProblem(status) {
  return status === UNREACHABLE
    ? "The service did not answer. Check that it is running."
    : `The service could not answer (error ${status}).`;
}

/**
 * Relative to the page, so that a proxy may serve both under any path.
 * @param {string} path
 * @param {Query} [query]
 */
export function apiUrl(path, query = {}) {
  const url = new URL(`v1/${path}`, document.baseURI);
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) {
      if ((value ?? "") !== "") url.searchParams.append(name, String(value));
    }
  }
  return url.href;
}

/**
 * Asks for a key whenever the service wants one, and throws a ServiceError for any other refusal.
 * @param {string} url
 * @param {RequestInit} [request]
 * @returns {Promise<Response>}
 */
export async function send(url, request = {}) {
  const key = apiKey();
  const headers = new Headers(request.headers);
  if (key) headers.set("Authorization", `Bearer ${key}`);

  const response = await fetch(url, { ...request, headers }).catch(() => connectionLost(request.signal));
  if (response.ok) return response;

  if (response.status === 401) {
    // Another request may have got a new key while this one was under way.
    const hasNewKey = apiKey() !== key || (await askForKey(Boolean(key)));
    if (hasNewKey) return send(url, request);
  }
  throw new ServiceError(response.status, await response.json().catch(() => null));
}

/**
 * @param {string} url
 * @param {AbortSignal} [signal]
 */
export async function readOnce(url, signal) {
  const response = await send(url, { signal });
  return response.text().catch(() => connectionLost(signal));
}

/**
 * Gets the text at an address, and tries again after a failure that may pass.
 * @param {string} url
 * @param {AbortSignal} [signal]
 */
export async function read(url, signal) {
  for (const milliseconds of RETRY_MILLISECONDS) {
    try {
      return await readOnce(url, signal);
    } catch (error) {
      if (!isTransient(error)) throw error;
      await pause(milliseconds, signal);
    }
  }
  return readOnce(url, signal);
}

/** @param {unknown} error */
export const isTransient = error => error instanceof ServiceError && error.isTransient;

/** @param {unknown} error */
export const isNotFound = error => error instanceof ServiceError && error.status === 404;

/**
 * @param {AbortSignal | null} [signal]
 * @returns {never}
 */
function connectionLost(signal) {
  signal?.throwIfAborted();
  throw new ServiceError(UNREACHABLE, null);
}
