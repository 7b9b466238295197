import { uploadGraph } from "../api/routes.js";
import { el, folded } from "../ui/dom.js";
import { field, fieldGrid, form, numberInput, select } from "../ui/fields.js";
import { statusArea } from "../ui/notices.js";
import { listFormats, offerValue } from "./format-list.js";

/** @import { Graph } from "../api/types.js" */
/** @typedef {(content: Blob, name: string, signal: AbortSignal, nodes?: File | null) => Promise<Graph>} Upload */

/**
 * Overrules what the service would detect, and adds a table of nodes.
 * @param {() => void} onSubmit
 */
export function readingFields(onSubmit) {
  const detected = (/** @type {string} */ name) => el("input", { name, placeholder: "Detect", spellcheck: false });
  const format = select("format", { "": "Detect" });
  const formatStatus = statusArea();
  const nodesTable = el("input", { type: "file" });
  const overrides = form(
    onSubmit,
    fieldGrid(
      field("Name", el("input", { name: "name" })),
      field("Node count", numberInput("nodeCount"), "If isolated nodes are not listed."),
      field("Format", format),
      field("Delimiter", detected("delimiter")),
      field("Header", select("header", { "": "Detect", "true": "First row is a header", "false": "No header" })),
      field("Encoding", detected("encoding")),
      field("Source column", detected("sourceColumn"), "A name, or a position from 1."),
      field("Target column", detected("targetColumn")),
      field(
        "Cost column",
        el("input", { name: "costColumn", placeholder: "None", spellcheck: false }),
        "What it costs to cut a link.",
      ),
      field(
        "Nodes inside the file",
        select("useNodes", { "": "Positions only", "true": "Use the whole table" }),
        "A second sheet, or a file in the archive.",
      ),
    ),
    formatStatus.element,
    field("Table of nodes", nodesTable, "Columns id, and optionally cost, protected, x and y (or lon and lat)."),
    el("button", {}, "Read again"),
  );
  const element = folded("Reading options and node costs", overrides);
  /** @type {Set<EventTarget | null>} The fields that a click filled in. They describe one file, so they must not outlast it. */
  const clicked = new Set();

  element.addEventListener("toggle", () => formatStatus.run(() => listFormats(format)), { once: true });
  overrides.addEventListener("input", ({ target }) => clicked.delete(target));

  return {
    element,
    /** @type {Upload} */
    upload(content, name, signal, nodes) {
      const files = new FormData();
      files.append("graph", content, "graph");
      const table = nodes ?? nodesTable.files?.[0];
      if (table) files.append("nodes", table);
      const entered = [...new FormData(overrides)].filter(([, value]) => value !== "");
      return uploadGraph(files, { name, ...Object.fromEntries(entered) }, signal);
    },
    /** @param {import("./suggestions.js").Choice} choice */
    choose(choice) {
      for (const [name, value] of Object.entries(choice)) {
        const control = /** @type {HTMLInputElement | HTMLSelectElement} */ (overrides.elements.namedItem(name));
        if (control instanceof HTMLSelectElement) offerValue(control, value);
        control.value = value;
        clicked.add(control);
      }
    },
    /** Empties what `choose` filled in, and keeps what was typed. */
    forgetChoices() {
      for (const control of clicked) /** @type {HTMLInputElement} */ (control).value = "";
      clicked.clear();
    },
  };
}
