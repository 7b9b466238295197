import { el } from "./dom.js";

/**
 * @param {Blob} content
 * @param {string} fileName
 */
export function saveFile(content, fileName) {
  const href = URL.createObjectURL(content);
  el("a", { href, download: fileName }).click();
  // Some browsers read the address only after the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * The start of a file's name, from a network's name, less its own extensions, and whatever else tells the file apart.
 * @param {string} network
 * @param {string[]} others
 */
export function fileStem(network, ...others) {
  const parts = [network.replace(/(?<=.)(\.[a-z][a-z\d]{0,6}){1,2}$/i, ""), ...others];
  return parts
    .map(part =>
      part
        .replace(/[^\p{L}\p{N}]+/gu, "-")
        .slice(0, 60)
        .replace(/^-|-$/g, ""),
    )
    .filter(Boolean)
    .join("-");
}
