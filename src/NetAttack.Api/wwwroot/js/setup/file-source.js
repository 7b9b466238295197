import { el, fill, userText } from "../ui/dom.js";
import { looksLikeNodes, pairUp, secondFileOffer } from "./second-file.js";

/**
 * @typedef {object} Files What the user has brought.
 * @property {File} network
 * @property {File | null} second
 * @property {boolean} usesSecond Whether it is sent as the table of nodes.
 */

/**
 * A file may be dropped anywhere on the page: a near miss would otherwise make the browser open it.
 * @param {import("./reading-fields.js").Upload} upload
 * @param {(isAnother: boolean) => void} onFile Called when there is something to read.
 * @param {AbortSignal} signal
 * @returns {import("./network-picker.js").Source}
 */
export function fileSource(upload, onFile, signal) {
  /** @type {Files | null} */
  let held = null;
  let wasRefused = false;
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
      "CSV, Excel, edge lists, GraphML, GeoJSON, zipped shapefiles, EPANET, SWMM, MATPOWER, PyPSA, GMNS, " +
        "CycloneDX and more, compressed or not. A second file may list the nodes.",
    ),
  );
  const offer = secondFileOffer({
    onToggle: () => held && hold({ ...held, usesSecond: !held.usesSecond }),
    onSwap: () => held?.second && hold({ network: held.second, second: held.network, usesSecond: false }),
  });

  /** @param {Files} files */
  function hold(files) {
    const isAnother = files.network.name !== held?.network.name;
    held = files;
    fill(prompt, userText(files.network.name));
    zone.classList.add("filled");
    offer.show(files.second, files.usesSecond);
    onFile(isAnother);
  }

  /** @param {FileList | null | undefined} list */
  async function take(list) {
    const files = [...(list ?? [])];
    // Lets the same file be chosen again after it has been mended.
    input.value = "";
    if (files.length === 1) hold(await withOneMore(held, files[0], wasRefused));
    if (files.length < 2) return;
    const [network, second] = await pairUp(files);
    hold({ network, second, usesSecond: Boolean(held?.usesSecond) && second.name === held?.second?.name });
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
      if (!held) throw new Error("Choose a file first, or paste edges, or generate a sample.");
      wasRefused = false;
      try {
        return await upload(held.network, held.network.name, signal, held.usesSecond ? held.second : null);
      } catch (error) {
        if (!signal.aborted) wasRefused = true;
        throw error;
      }
    },
  };
}

/**
 * Decides whether a new file is a mended version, a table of nodes or another network.
 * @param {Files | null} held
 * @param {File} file
 * @param {boolean} wasRefused Whether the held network could not be read.
 * @returns {Promise<Files>}
 */
async function withOneMore(held, file, wasRefused) {
  if (!held) return { network: file, second: null, usesSecond: false };
  if (file.name === held.network.name) return { ...held, network: file };
  if (file.name === held.second?.name) return { ...held, second: file };

  const heldListsNodes = await looksLikeNodes(held.network);
  const hasNetwork = !wasRefused && !heldListsNodes;
  if (hasNetwork && (await looksLikeNodes(file))) return { network: held.network, second: file, usesSecond: false };

  // The earlier network's table is not applied to this one, but it stays on offer in case the file was only renamed.
  const tableInUse = held.usesSecond ? held.second : null;
  return { network: file, second: tableInUse ?? (heldListsNodes ? held.network : null), usesSecond: false };
}
