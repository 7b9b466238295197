// How the page writes a node or a link. Searching and pasting accept the same spelling.
import { el, userText } from "./ui/dom.js";
import { number } from "./ui/format.js";

/** @import { Link, NodeOrLink } from "./api/types.js" */

export const BETWEEN_ENDS = " – ";
export const ALONG_ARC = " → ";

const between = (/** @type {Link} */ link) => (link.isArc ? ALONG_ARC : BETWEEN_ENDS);

/**
 * A node's name, or a link as "P-12 (north – south)". A link without a name of its own is only its two ends.
 * @param {NodeOrLink} item
 */
export function textOf(item) {
  if ("node" in item) return item.node;
  const ends = item.source + between(item) + item.target;
  return item.ids?.length ? `${item.ids.join(", ")} (${ends})` : ends;
}

/**
 * The same text as an element.
 * @param {NodeOrLink} item
 */
export function nameOf(item) {
  if ("node" in item) return userText(item.node);
  const ends = [userText(item.source), between(item), userText(item.target)];
  if (!item.ids?.length) return el("span", {}, ...ends);
  return el("span", {}, userText(item.ids.join(", ")), " ", el("span", { className: "muted" }, "(", ...ends, ")"));
}

/**
 * Equal for the same node, the same arc, and the same undirected link from either end.
 * @param {NodeOrLink} item
 */
export function keyOf(item) {
  if ("node" in item) return JSON.stringify(item.node);
  const ends = [item.source, item.target];
  return JSON.stringify(item.isArc ? ends : ends.sort());
}

/**
 * @param {string[]} ends
 * @param {Pick<import("./api/types.js").Options, "directed">} question
 * @returns {Link}
 */
export const linkOf = ([source, target], { directed }) => ({ source, target, isArc: Boolean(directed) });

/**
 * Whether a search finds an item. Letter case is ignored, a hyphen may stand for the dash between a link's ends, and
 * the ends may come in either order. For an arc, "->" may stand for the arrow.
 * @param {NodeOrLink} item
 * @param {string} search
 */
export function matches(item, search) {
  const plain = (/** @type {string} */ text) =>
    text.toLowerCase().replaceAll(BETWEEN_ENDS, " - ").replaceAll(ALONG_ARC, " -> ");
  const spellings =
    "node" in item || item.isArc ? [item] : [item, { ...item, source: item.target, target: item.source }];
  return spellings.some(spelling => plain(textOf(spelling)).includes(plain(search)));
}

/**
 * The first names of a list, as "a, b and 7 more".
 * @param {string[]} names
 * @param {number} most
 */
export function someOf(names, most) {
  const first = names.slice(0, most).join(", ");
  return names.length > most ? `${first} and ${number(names.length - most)} more` : first;
}
