import { apiKey, askForKey } from "./key.js";

/** @import { Problem } from "./types.js" */
/** @typedef {Record<string, string | number | boolean | null | undefined>} Query */

const UNREACHABLE = 0;

export class ServiceError extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may work a little later. */
  get isPassing() {
    return this.status === UNREACHABLE || this.status === 429 || this.status >= 500;
  }
}

/**
 * Relative to the page, so that a proxy may serve both under any path.
 * @param {string} path
 * @param {Query} [query]
 */
export function apiUrl(path, query = {}) {
  const url = new URL(`v1/${path}`, document.baseURI);
  for (const [name, value] of Object.entries(query))
    if ((value ?? "") !== "") url.searchParams.set(name, String(value));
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

  const response = await fetch(url, { ...request, headers }).catch(() => {
    request.signal?.throwIfAborted();
    throw new ServiceError(UNREACHABLE, "The service did not answer. Check that it is running.");
  });
  if (response.ok) return response;

  /** @type {Problem | null} */
  const problem = await response.json().catch(() => null);
  const error = new ServiceError(
    response.status,
    problem?.detail ? describe(problem) : `The service answered ${response.status}.`,
  );
  if (response.status === 401 && (apiKey() !== key || (await askForKey(key ? error : null)))) return send(url, request);
  throw error;
}

/** @param {Problem} problem */
export function describe({ detail, line }) {
  return line && !/\bline \d/i.test(detail) ? `Line ${line}: ${detail}` : detail;
}
