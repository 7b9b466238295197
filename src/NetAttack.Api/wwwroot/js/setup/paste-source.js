import { el } from "../ui/dom.js";
import { field, form } from "../ui/fields.js";

/**
 * @param {import("./reading-fields.js").Upload} upload
 * @param {() => void} onSubmit
 * @returns {import("./network-picker.js").Source}
 */
export function pasteSource(upload, onSubmit) {
  const edges = el("textarea", { rows: 7, spellcheck: false, placeholder: "north hub\nsouth hub\nnorth south" });
  return {
    element: form(
      onSubmit,
      field("Edges", edges, "Two node names a line. Cells copied from a spreadsheet work too."),
      el("button", {}, "Read edges"),
    ),
    store: signal => upload(new Blob([edges.value]), "Pasted edges", signal),
  };
}
