import { el } from "../ui/dom.js";
import { field, form, linesOf } from "../ui/fields.js";

/**
 * @param {import("./reading-fields.js").Upload} upload
 * @param {{onSubmit: () => void, onAnother: () => void}} listeners The second is called before other edges are sent.
 * @returns {import("./network-picker.js").Source}
 */
export function pasteSource(upload, { onSubmit, onAnother }) {
  const edges = el("textarea", { rows: 7, spellcheck: false, placeholder: "north hub\nsouth hub\nnorth south" });
  /** @type {Set<string>} */
  let sentLines = new Set();
  return {
    element: form(
      onSubmit,
      field("Edges", edges, "Two node names a line. Cells copied from a spreadsheet work too."),
      el("button", {}, "Read edges"),
    ),
    store(signal) {
      // A text that keeps most of its lines is the same network, mended.
      const lines = new Set(linesOf(edges));
      const kept = [...sentLines].filter(line => lines.has(line)).length;
      if (sentLines.size > 0 && 2 * kept <= sentLines.size) onAnother();
      sentLines = lines;
      return upload(new Blob([edges.value]), "Pasted edges", signal);
    },
  };
}
