import { el, fill, userText } from "../ui/dom.js";

/**
 * A file may be dropped anywhere on the page: a near miss would otherwise make the browser open it.
 * @param {import("./reading-fields.js").Upload} upload
 * @param {() => void} onFile
 * @param {AbortSignal} signal
 * @returns {import("./network-picker.js").Source}
 */
export function fileSource(upload, onFile, signal) {
  /** @type {File | null} */
  let file = null;
  const input = el("input", { type: "file", ariaLabel: "Network file" });
  const prompt = el("strong", {}, "Drop a file here, or choose one");
  const element = el("label", { className: "drop-zone" }, input, prompt,
    el("small", {}, "Edge list, CSV, Excel, GraphML, GML, GEXF, Pajek, Matrix Market, JSON and more, compressed or not"));

  /** @param {FileList | null | undefined} files */
  function take(files) {
    if (!files?.length) return;
    file = files[0];
    fill(prompt, userText(file.name));
    // Lets the same file be chosen again after it has been mended.
    input.value = "";
    onFile();
  }

  /** @param {DragEvent} event */
  function onDrag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    element.classList.toggle("dragging", event.type === "dragover");
    if (event.target instanceof HTMLInputElement && event.target.type === "file" && event.target !== input) return;
    event.preventDefault();
    if (event.type === "drop") take(event.dataTransfer.files);
  }

  input.onchange = () => take(input.files);
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) addEventListener(type, onDrag, { signal });

  return {
    element,
    async store(signal) {
      if (!file) throw new Error("Choose a file first, or paste edges, or generate a sample.");
      return upload(file, file.name, signal);
    },
  };
}
