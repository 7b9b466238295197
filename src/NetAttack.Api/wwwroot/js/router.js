// A view and its settings are kept in the address, as #/name/id?setting=value, so a reload or a link shows the same.
import { el } from "./ui/dom.js";
import { errorNotice } from "./ui/notices.js";

/** @typedef {(id: string, signal: AbortSignal) => Promise<HTMLElement>} View The signal ends when the view is left. */

export const links = {
  home: "#/",
  history: "#/history",
  graph: (/** @type {string} */ id) => `#/graphs/${id}`,
  jobs: (/** @type {{id: string}[]} */ jobs) => `#/jobs/${idsOf(jobs)}`,
  /** @type {(id: string, jobs: {id: string}[]) => string} A new run, with the form filled in as for these jobs. */
  graphFrom: (id, jobs) => `#/graphs/${id}?from=${idsOf(jobs)}`,
};

/** @param {{id: string}[]} jobs */
const idsOf = jobs => jobs.map(job => job.id).join(",");

/**
 * @param {Record<string, View>} views
 * @param {(signal: AbortSignal) => Promise<void>} prepare Fetches what every view needs.
 */
export function startRouter(views, prepare) {
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  let visit = new AbortController();

  async function show() {
    visit.abort();
    visit = new AbortController();
    const { signal } = visit;
    const [, name = "", id = ""] = address().path.split("/");
    main.replaceChildren(el("p", { className: "loading", role: "status" }, "Loading…"));

    const view = Object.hasOwn(views, name)
      ? await prepare(signal)
          .then(() => views[name](id, signal))
          .catch(failedView)
      : failedView(new Error("There is no such view."));
    if (signal.aborted) return;

    main.replaceChildren(view);
    document.title = `${view.querySelector("h1")?.textContent} · NetAttack`;
    for (const link of document.querySelectorAll("nav a"))
      link.ariaCurrent = link.getAttribute("href") === `#/${name}` ? "page" : null;
  }

  addEventListener("hashchange", () => {
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
    show();
  });
  show();
}

/** @param {string} link */
export function go(link) {
  location.hash = link;
}

/**
 * Changes the address without drawing the view again.
 * @param {string} link
 */
export function replaceLink(link) {
  history.replaceState(null, "", link);
}

/** @param {string} name */
export function setting(name) {
  return address().settings.get(name) ?? "";
}

/**
 * A setting that counts something, held within 0 to `most`.
 * @param {string} name
 * @param {number} most
 */
export function countSetting(name, most) {
  return Math.max(0, Math.min(most, Math.floor(Number(setting(name))) || 0));
}

/** @param {Record<string, string | number>} changes An empty text or a zero removes its setting. */
export function saveSettings(changes) {
  const { path, settings } = address();
  for (const [name, value] of Object.entries(changes)) {
    if (value) settings.set(name, String(value));
    else settings.delete(name);
  }
  replaceLink(settings.size ? `#${path}?${settings}` : `#${path}`);
}

function address() {
  const [path, ...query] = location.hash.slice(1).split("?");
  return { path, settings: new URLSearchParams(query.join("?")) };
}

/** @param {unknown} error */
function failedView(error) {
  return el(
    "div",
    { className: "stack" },
    el("h1", {}, "This cannot be shown"),
    errorNotice(error),
    el(
      "div",
      { className: "row" },
      el("button", { onclick: () => location.reload() }, "Try again"),
      el("a", { href: links.history }, "Earlier runs"),
    ),
  );
}
