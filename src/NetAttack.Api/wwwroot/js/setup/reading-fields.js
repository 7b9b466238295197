import { uploadGraph } from "../api/routes.js";
import { el, folded } from "../ui/dom.js";
import { field, fieldGrid, form, numberInput, select } from "../ui/fields.js";

/** @typedef {(content: Blob, name: string, signal: AbortSignal) => Promise<import("../api/types.js").Graph>} Upload */

/**
 * Overrules what the service would detect, and adds a table of costs.
 * @param {() => void} onSubmit
 */
export function readingFields(onSubmit) {
  const detected = (/** @type {string} */ name) => el("input", { name, placeholder: "Detect", spellcheck: false });
  const nodesTable = el("input", { type: "file" });
  const overrides = form(onSubmit,
    fieldGrid(
      field("Name", el("input", { name: "name" })),
      field("Node count", numberInput("nodeCount"), "If isolated nodes are not listed."),
      field("Format", detected("format"), "Such as edgelist or metis."),
      field("Delimiter", detected("delimiter")),
      field("Header", select("header", { "": "Detect", true: "First row is a header", false: "No header" })),
      field("Encoding", detected("encoding")),
      field("Source column", detected("sourceColumn"), "A name, or a position from 1."),
      field("Target column", detected("targetColumn"))),
    field("Table of nodes", nodesTable, "Columns id, and optionally cost and protected."),
    el("button", {}, "Read again"));

  return {
    element: folded("Reading options and node costs", overrides),
    /** @type {Upload} */
    upload(content, name, signal) {
      const files = new FormData();
      files.append("graph", content, "graph");
      if (nodesTable.files?.length) files.append("nodes", nodesTable.files[0]);
      const entered = [...new FormData(overrides)].filter(([, value]) => value !== "");
      return uploadGraph(files, { name, ...Object.fromEntries(entered) }, signal);
    },
  };
}
