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

/** @param {string[]} parts */
export function fileStem(...parts) {
  return parts.map(part => part.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "")).filter(Boolean).join("-");
}
