import { uploadGraph } from "../api/routes.js";
import { el, fill, folded } from "../ui/dom.js";
import { field, fieldGrid, form, numberInput, select } from "../ui/fields.js";
import { statusArea } from "../ui/notices.js";
import { READING_CHOICES, READING_LABELS } from "../wording/reading-options.js";
import { listFormats, offerValue } from "./format-list.js";

/** @import { Graph } from "../api/types.js" */
/** @typedef {(content: Blob, name: string, signal: AbortSignal, nodes?: File | null) => Promise<Graph>} Upload */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

const TITLE = "Reading options and node costs";

/**
 * Overrules what the service would detect, and adds a table of nodes. A value belongs to the network that it is first
 * sent with, and is cleared when another network replaces that one.
 * @param {() => void} onSubmit
 */
export function readingFields(onSubmit) {
  /** @type {(control: Control, hint?: string) => HTMLElement} */
  const labelled = (control, hint) => field(READING_LABELS[control.name], control, hint);
  const text = (/** @type {string} */ name, placeholder = "Detect") =>
    el("input", { name, placeholder, spellcheck: false });
  const choice = (/** @type {string} */ name, usual = "Detect") =>
    select(name, { "": usual, ...READING_CHOICES[name] });
  const format = choice("format");
  const formatStatus = statusArea();
  const nodesTable = el("input", { type: "file" });
  const overrides = form(
    onSubmit,
    fieldGrid(
      field("Name", el("input", { name: "name" })),
      labelled(numberInput("nodeCount"), "If isolated nodes are not listed."),
      labelled(format),
      labelled(text("delimiter")),
      labelled(choice("header")),
      labelled(text("encoding")),
      labelled(text("sourceColumn"), "A name, or a position from 1."),
      labelled(text("targetColumn")),
      labelled(text("costColumn", "None"), "What it costs to cut a link."),
      labelled(text("idColumn"), "What you call each link."),
      labelled(choice("parallel", "As the format has it"), "Two pipes or circuits between the same nodes."),
      labelled(choice("directed", "As the file declares"), "For dependencies and one-way streets."),
      labelled(numberInput("snap"), "Joins lines whose ends are this near: metres, or the map's own units."),
      labelled(choice("useNodes", "Positions only"), "A second sheet, or a file in the archive."),
    ),
    formatStatus.element,
    field(
      "Table of nodes",
      nodesTable,
      "Columns id, and optionally cost, protected, demand, supply, x and y (or lon and lat).",
    ),
    el("button", {}, "Read again"),
  );
  const options = folded(TITLE, overrides);
  const clearedNote = el("small", { role: "status", hidden: true });
  const controls = /** @type {Control[]} */ ([...overrides.querySelectorAll("input, select")]);
  const filled = () => controls.filter(control => control.value !== "");
  /** @type {Set<EventTarget | null>} The fields whose values have been sent with the current network. */
  const sent = new Set();

  /** A folded option changes how a file is read, so the fold says how many are set. */
  function showCount() {
    const count = filled().length;
    fill(options.children[0], count > 0 ? `${TITLE} (${count} set)` : TITLE);
  }

  options.addEventListener("toggle", () => formatStatus.run(() => listFormats(format)), { once: true });
  overrides.addEventListener("input", ({ target }) => {
    sent.delete(target);
    showCount();
  });

  return {
    element: el("div", { className: "stack" }, clearedNote, options),
    /** @type {Upload} */
    upload(content, name, signal, nodes) {
      const files = new FormData();
      files.append("graph", content, "graph");
      const table = nodes ?? nodesTable.files?.[0];
      if (table) files.append("nodes", table);
      for (const control of filled()) sent.add(control);
      const entered = [...new FormData(overrides)].filter(([, value]) => value !== "");
      return uploadGraph(files, { name, ...Object.fromEntries(entered) }, signal);
    },
    /** @param {import("./suggestions.js").Choice} chosen */
    choose(chosen) {
      for (const [name, value] of Object.entries(chosen)) {
        const control = /** @type {Control} */ (overrides.elements.namedItem(name));
        if (control instanceof HTMLSelectElement) offerValue(control, value);
        control.value = value;
      }
      showCount();
    },
    /** Clears what was sent with the earlier network, and keeps what has been entered since. */
    clearForAnother() {
      const stale = filled().filter(control => sent.has(control));
      for (const control of stale) control.value = "";
      sent.clear();
      clearedNote.hidden = stale.length === 0;
      const labels = stale.map(control => control.labels?.[0].textContent);
      clearedNote.textContent = `Cleared, because they belonged to the earlier network: ${labels.join(", ")}.`;
      showCount();
    },
  };
}
