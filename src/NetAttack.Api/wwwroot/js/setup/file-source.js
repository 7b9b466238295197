import { el, fill, userText } from "../ui/dom.js";
import { pairUp, secondFileOffer } from "./second-file.js";

/**
 * A file may be dropped anywhere on the page: a near miss would otherwise make the browser open it.
 * @param {import("./reading-fields.js").Upload} upload
 * @param {(isAnother: boolean) => void} onFile Called when there is something to read, and told whether it is another network.
 * @param {AbortSignal} signal
 * @returns {import("./network-picker.js").Source}
 */
export function fileSource(upload, onFile, signal) {
  /** @type {File | null} */
  let file = null;
  /** @type {File | null} */
  let second = null;
  const input = el("input", { type: "file", multiple: true, ariaLabel: "Network file" });
  const prompt = el("strong", {}, "Drop a file here, or choose one");
  const zone = el(
    "label",
    { className: "drop-zone" },
    input,
    prompt,
    el(
      "small",
      {},
      "CSV, Excel, edge lists, GraphML, GeoJSON, MATPOWER, EPANET and many more, compressed or not. " +
        "A second file may list the nodes.",
    ),
  );
  const offer = secondFileOffer({ onToggle: () => onFile(false), onSwap: () => second && hold(second, file) });

  /** @type {(network: File, other: File | null) => void} */
  function hold(network, other) {
    const isAnother = network !== file;
    file = network;
    second = other;
    fill(prompt, userText(network.name));
    zone.classList.add("filled");
    offer.show(other);
    onFile(isAnother);
  }

  /** @param {FileList | null | undefined} files */
  async function take(files) {
    if (!files?.length) return;
    const pair = pairUp([...files, file, second].filter(each => each !== null));
    // Lets the same file be chosen again after it has been mended.
    input.value = "";
    hold(...(await pair));
  }

  /** @param {DragEvent} event */
  function onDrag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    zone.classList.toggle("dragging", event.type === "dragover");
    if (event.target instanceof HTMLInputElement && event.target.type === "file" && event.target !== input) return;
    event.preventDefault();
    if (event.type === "drop") take(event.dataTransfer.files);
  }

  input.onchange = () => take(input.files);
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"]))
    addEventListener(type, onDrag, { signal });

  return {
    element: el("div", { className: "stack" }, zone, offer.element),
    async store(signal) {
      if (!file) throw new Error("Choose a file first, or paste edges, or generate a sample.");
      return upload(file, file.name, signal, offer.isTaken() ? second : null);
    },
  };
}
