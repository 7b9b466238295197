import { ServiceError } from "../api/http.js";
import { links, replaceLink } from "../router.js";
import { el, fill } from "../ui/dom.js";
import { segmented } from "../ui/fields.js";
import { statusArea } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { columnPreview } from "./column-preview.js";
import { fileSource } from "./file-source.js";
import { reportWithRemedies } from "./graph-report.js";
import { pasteSource } from "./paste-source.js";
import { readingFields } from "./reading-fields.js";
import { sampleSource } from "./sample-source.js";
import { suggestions } from "./suggestions.js";

/** @import { Graph, Problem } from "../api/types.js" */

/**
 * @typedef {object} Source One way to bring a network.
 * @property {HTMLElement} element
 * @property {(signal: AbortSignal) => Promise<Graph>} store Sends what the user has entered to the service.
 */

/**
 * @param {Graph | null} stored The network that the link names.
 * @param {(graph: Graph) => void} onGraph
 * @param {AbortSignal} signal
 */
export function networkPicker(stored, onGraph, signal) {
  const status = statusArea();
  const report = el("div", { ariaLive: "polite" });
  const tabs = el("div");
  const nextSignal = latestOnly(signal);
  const reading = readingFields(load);
  const preview = columnPreview(readWith);
  /** @type {Record<string, Source>} */
  const sources = {
    File: fileSource(reading.upload, onFile, signal),
    Paste: pasteSource(reading.upload, load),
    Sample: sampleSource(load),
  };
  let chosen = "File";
  /** @type {Promise<Graph | null> | null} Null once the user has entered something else. */
  let current = null;

  /** @param {string} name */
  function choose(name) {
    chosen = name;
    for (const [each, source] of Object.entries(sources)) source.element.hidden = each !== name;
    reading.element.hidden = name === "Sample";
  }

  function drawTabs() {
    const choices = Object.keys(sources).map(name => ({ value: name, label: [name] }));
    fill(
      tabs,
      segmented("Where the network comes from", choices, chosen, name => {
        choose(name);
        startOver();
      }),
    );
  }

  /** @param {boolean} isAnother */
  function onFile(isAnother) {
    if (isAnother || chosen !== "File") startOver();
    choose("File");
    drawTabs();
    load();
  }

  /** The preview stays, so that a choice of columns that is refused can be put right. */
  function forget() {
    if (current) replaceLink(links.home);
    current = null;
    nextSignal();
    fill(report);
    fill(status.element);
  }

  function startOver() {
    forget();
    preview.hide();
    reading.forgetChoices();
  }

  /** @param {import("./suggestions.js").Choice} choice */
  function readWith(choice) {
    reading.choose(choice);
    load();
  }

  /** @param {Problem} warning */
  function remedyFor({ code, detail }) {
    return suggestions(code === "node_table_unused" ? "useNodes=true" : detail, readWith);
  }

  /** @param {Graph} graph */
  function show(graph) {
    // Of a stored network the page no longer has the file.
    const canReadAgain = graph !== stored;
    fill(report, reportWithRemedies(graph, canReadAgain ? remedyFor : () => null));
    preview.show(graph.reading, canReadAgain);
    replaceLink(links.graph(graph.id));
    onGraph(graph);
    return graph;
  }

  function load() {
    forget();
    const loading = sources[chosen].store(nextSignal()).then(show);
    status.run(() => loading, "Reading the network…");
    current = loading.catch(error => {
      if (error instanceof ServiceError) fill(report, suggestions(error.message, readWith));
      return null;
    });
    return current;
  }

  for (const entry of [sources.Paste.element, sources.Sample.element]) entry.addEventListener("input", startOver);
  reading.element.addEventListener("input", () => {
    forget();
    preview.hide();
  });
  choose(chosen);
  drawTabs();
  if (stored) current = Promise.resolve(show(stored));

  return {
    element: el(
      "div",
      { className: "stack" },
      tabs,
      ...Object.values(sources).map(source => source.element),
      preview.element,
      status.element,
      report,
      reading.element,
    ),
    /** The network as it is entered now, or null after showing why there is none. */
    async graph() {
      const graph = (await current) ?? (await load());
      if (!graph) status.element.scrollIntoView({ block: "nearest" });
      return graph;
    },
  };
}
