// Searches that follow the direction of links.

/** @import { Attack } from "./attack.js" */
/** @import { Network } from "./network.js" */

const NONE = -1;

/**
 * The links that are left after a step, as a linked list for each node at one of their ends.
 * @param {number} size
 * @param {Int32Array} owners That end of each link.
 * @param {Attack} attack
 * @param {number} step
 */
function linksLeft(size, owners, { linkLostAt }, step) {
  const first = new Int32Array(size).fill(NONE);
  const next = new Int32Array(owners.length);
  owners.forEach((owner, link) => {
    if (linkLostAt[link] <= step) return;
    next[link] = first[owner];
    first[owner] = link;
  });
  return { first, next };
}

/**
 * A depth-first search that uses up the lists, so that each node is found once over all its calls.
 * @param {ReturnType<typeof linksLeft>} lists
 * @param {Int32Array} farEnds Where each link leads.
 * @returns {(root: number) => number[]} The nodes that a root newly reaches, in the order in which they are left.
 */
function depthFirst({ first, next }, farEnds) {
  const isSeen = new Uint8Array(first.length);
  return root => {
    /** @type {number[]} */
    const left = [];
    const path = isSeen[root] ? [] : [root];
    isSeen[root] = 1;
    while (path.length > 0) {
      const node = path[path.length - 1];
      const link = first[node];
      if (link === NONE) {
        left.push(node);
        path.pop();
        continue;
      }
      first[node] = next[link];
      if (!isSeen[farEnds[link]]) path.push(farEnds[link]);
      isSeen[farEnds[link]] = 1;
    }
    return left;
  };
}

/**
 * The strong component of each node after a step, by Kosaraju's algorithm. Each is known by one of its nodes, and a
 * removed node is a component of its own.
 * @param {Network} network
 * @param {Attack} attack
 * @param {number} step
 */
export function strongComponents({ size, sources, targets }, attack, step) {
  const forwards = depthFirst(linksLeft(size, sources, attack, step), targets);
  const backwards = depthFirst(linksLeft(size, targets, attack, step), sources);
  const componentOf = new Int32Array(size);
  const order = Array.from(componentOf.keys()).flatMap(node => forwards(node));
  for (const root of order.reverse()) {
    for (const node of backwards(root)) componentOf[node] = root;
  }
  return componentOf;
}

/**
 * Marks the nodes that some roots still reach after a step.
 * @param {Network} network
 * @param {Attack} attack
 * @param {number} step
 * @param {number[]} roots
 */
export function reachedFrom({ size, sources, targets }, attack, step, roots) {
  const forwards = depthFirst(linksLeft(size, sources, attack, step), targets);
  const isReached = new Uint8Array(size);
  for (const node of roots.flatMap(root => forwards(root))) isReached[node] = 1;
  return isReached;
}
