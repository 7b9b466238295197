// Small random networks, and what failures do to them, worked out without the service.

/** @import { Links } from "./networks.js" */

/**
 * Lehmer's generator, so that a failing network can be drawn again.
 * @param {number} seed
 * @returns {(bound: number) => number} Draws a whole number below the bound.
 */
export function seeded(seed) {
  let state = seed;
  return bound => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/**
 * One to three pieces, each a random tree with a few more links.
 * @param {(bound: number) => number} draw
 * @returns {Links}
 */
export function smallNetwork(draw) {
  /** @type {Map<string, string[]>} */
  const links = new Map();
  for (const piece of "abc".slice(0, 1 + draw(3))) {
    const size = 3 + draw(5);
    const count = size - 1 + draw(2 * size);
    for (let index = 0; index < count; index++) {
      const high = index < size - 1 ? index + 1 : 1 + draw(size - 1);
      const ends = [`${piece}${draw(high)}`, `${piece}${high}`];
      links.set(ends.join(), ends);
    }
  }
  return [...links.values()];
}

/**
 * The pieces that are left, largest first.
 * @param {Links} links
 * @param {string[]} failed Nodes, and links as their two ends with a comma between.
 */
export function piecesWithout(links, failed) {
  let pieces = [...new Set(links.flat())].filter(node => !failed.includes(node)).map(node => [node]);
  for (const ends of links) {
    if ([ends.join(), ...ends].some(item => failed.includes(item))) continue;
    const joined = pieces.filter(piece => ends.some(end => piece.includes(end)));
    pieces = [joined.flat(), ...pieces.filter(piece => !joined.includes(piece))];
  }
  return pieces.sort((first, second) => second.length - first.length);
}

/**
 * How many nodes one failure parts from the largest part of their own piece.
 * @param {Links} links
 * @param {string} failed
 */
export function cutOffBy(links, failed) {
  const home = piecesWithout(links, []).find(piece => piece.includes(failed.split(",")[0])) ?? [];
  const parts = piecesWithout(links, [failed]).filter(part => home.includes(part[0]));
  return parts.slice(1).flat().length;
}
