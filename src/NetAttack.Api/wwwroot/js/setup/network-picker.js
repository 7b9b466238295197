import { ServiceError } from "../api/http.js";
import { hasDirection } from "../goals.js";
import { links, replaceLink } from "../router.js";
import { el, fill } from "../ui/dom.js";
import { segmented } from "../ui/fields.js";
import { statusArea, warningNotice } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { columnPreview } from "./column-preview.js";
import { fileSource } from "./file-source.js";
import { reportWithRemedies } from "./graph-report.js";
import { pasteSource } from "./paste-source.js";
import { readingFields } from "./reading-fields.js";
import { sampleSource } from "./sample-source.js";
import { suggestions } from "./suggestions.js";

/** @import { Graph, Warning } from "../api/types.js" */

const PLAIN_FORMATS = ["edgelist", "adjlist", "matrix", "json"];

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
  const report = el("div", { className: "stack", ariaLive: "polite" });
  const tabs = el("div");
  const nextSignal = latestOnly(signal);
  const reading = readingFields(load);
  const preview = columnPreview(readWith);
  /** @type {Record<string, Source>} */
  const sources = {
    File: fileSource(reading.upload, onFile, signal),
    Paste: pasteSource(reading.upload, { onSubmit: load, onAnother: reading.clearForAnother }),
    Sample: sampleSource(load),
  };
  let chosen = "File";
  let lastSent = "";
  /** @type {Promise<Graph | null> | null} Null once the user has entered something else. */
  let current = null;
  /** @type {Graph | null} The last network that was read, to notice what a mended file has lost. */
  let previous = null;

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
        withdraw();
      }),
    );
  }

  /** @param {boolean} isAnother */
  function onFile(isAnother) {
    if (isAnother) preview.hide();
    if (isAnother && lastSent === "File") reading.clearForAnother();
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

  function withdraw() {
    forget();
    preview.hide();
  }

  /** @param {import("./suggestions.js").Choice} choice */
  function readWith(choice) {
    reading.choose(choice);
    load();
  }

  /** @param {Warning} warning */
  function remedyFor({ code, detail }) {
    return suggestions(code === "node_table_unused" ? "useNodes=true" : detail, readWith);
  }

  /**
   * A plain list cannot say whether its links have a direction, so the user is asked.
   * @param {Graph} graph
   */
  function directionOffer(graph) {
    if (hasDirection(graph) || !PLAIN_FORMATS.includes(graph.format)) return null;
    return el(
      "div",
      { className: "row" },
      el("small", {}, "Each link is read as leading both ways."),
      el("button", { onclick: () => readWith({ directed: "true" }) }, "Make them one-way"),
    );
  }

  /** @param {Graph} graph */
  function show(graph) {
    // Of a stored network the page no longer has the file.
    const canReadAgain = graph !== stored;
    fill(
      report,
      reportWithRemedies(graph, canReadAgain ? remedyFor : () => null),
      canReadAgain && directionOffer(graph),
      lossWarning(previous, graph),
    );
    previous = graph;
    preview.show(graph.reading ?? null, canReadAgain);
    if (canReadAgain) replaceLink(links.graph(graph.id));
    onGraph(graph);
    return graph;
  }

  function load() {
    forget();
    if (chosen !== lastSent && chosen !== "Sample") reading.clearForAnother();
    lastSent = chosen;
    const loading = sources[chosen].store(nextSignal()).then(show);
    status.run(() => loading, "Reading the network…");
    current = loading.catch(error => {
      if (error instanceof ServiceError) fill(report, suggestions(error.problem?.detail ?? "", readWith));
      return null;
    });
    return current;
  }

  for (const entry of [sources.Paste.element, sources.Sample.element]) entry.addEventListener("input", withdraw);
  reading.element.addEventListener("input", withdraw);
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

/**
 * A mended file must not lose its table of nodes unnoticed, as it would after a reload, when the page holds no files.
 * @param {Graph | null} before
 * @param {Graph} now
 */
function lossWarning(before, now) {
  if (!before || before.name !== now.name) return null;
  const lost = [
    before.protectedNodes > 0 && now.protectedNodes === 0 && "protected nodes",
    before.hasCosts && !now.hasCosts && "node costs",
    before.demand && !now.demand && "demand",
  ].filter(Boolean);
  if (lost.length === 0) return null;
  return warningNotice(
    `The earlier version of this network had ${lost.join(" and ")}, and this one has none. ` +
      "To keep them, add its table of nodes again.",
  );
}
