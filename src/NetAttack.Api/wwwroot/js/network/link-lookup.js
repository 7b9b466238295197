// The API's lists give a link as its two ends. Users know it by its name. This module translates both ways.
import { ALONG_ARC, BETWEEN_ENDS, keyOf, linkOf, textOf } from "../names.js";
import { downloadNetwork } from "./downloads.js";
import { linkAt } from "./network.js";

/** @import { Graph, Link, Options } from "../api/types.js" */

/** A larger network is not downloaded for its names, so its links go by their ends. */
const MOST_LINKS = 1_000_000;

/** What may stand between the two ends of a pasted link. The first that splits it in two is taken. */
const SEPARATORS = [BETWEEN_ENDS, ALONG_ARC, "->", /\t+/, " - ", ",", /\s+/];

/**
 * @param {Graph} graph
 * @param {Options} options
 * @returns {Promise<Link[]>} Empty unless some have names.
 */
async function namedLinks(graph, options) {
  if (!graph.hasLinkNames || graph.edges > MOST_LINKS) return [];
  const network = await downloadNetwork(graph, Boolean(options.directed));
  return Array.from(network.sources, (_, link) => linkAt(network, link));
}

/**
 * @param {Graph} graph
 * @param {string[][]} pairs
 * @param {Options} options
 * @returns {Promise<Link[]>}
 */
export async function withLinkNames(graph, pairs, options) {
  if (pairs.length === 0) return [];
  const idsByKey = new Map((await namedLinks(graph, options)).map(link => [keyOf(link), link.ids]));
  return pairs.map(ends => linkOf(ends, options)).map(link => ({ ...link, ids: idsByKey.get(keyOf(link)) }));
}

/**
 * The two ends of each pasted link. A line may hold a link's name, its ends, or both as a table shows them.
 * @param {Graph} graph
 * @param {string[]} lines
 * @param {Options} options
 */
export async function pairsOf(graph, lines, options) {
  /** @type {Map<string, Link[]>} */
  const linksByLine = new Map(lines.map(line => [line, []]));
  for (const link of await namedLinks(graph, options)) {
    const ids = link.ids ?? [];
    const reversed = { source: link.target, target: link.source, ids };
    const spellings = new Set([...ids, ids.join(", "), textOf(link), textOf(reversed)]);
    for (const spelling of spellings) linksByLine.get(spelling)?.push(link);
  }
  const pairs = lines.flatMap(line => {
    // One name may cover several links, such as a road that was split at its junctions.
    const named = linksByLine.get(line) ?? [];
    return named.length > 0 ? named.map(link => [link.source, link.target]) : [endsIn(line)];
  });
  // Two circuits of one link have two names, and the service refuses a link that is listed twice.
  return [...new Map(pairs.map(ends => [keyOf(linkOf(ends, options)), ends])).values()];
}

/** @param {string} line */
function endsIn(line) {
  const ends = SEPARATORS.map(separator => line.split(separator)).find(parts => parts.length === 2);
  if (!ends)
    throw new Error(`“${line}” is not a link of this network. Give its name, or its two ends with a comma between.`);
  return ends.map(end => end.trim());
}
