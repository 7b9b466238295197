// Small networks whose answers can be seen by eye.

/** @typedef {string[][]} Links */

/** @type {(name: string, size: number) => Links} */
export const ring = (name, size) =>
  Array.from({ length: size }, (_, index) => [`${name}${index}`, `${name}${(index + 1) % size}`]);

/**
 * 40 nodes: rings of 20, 12 and 7, each held to the gate by two links, and the last by one.
 *
 *     north ═══ gate ═══ south
 *                │
 *               isle
 */
export const TOWNS = [
  ...ring("north", 20),
  ...ring("south", 12),
  ...ring("isle", 7),
  ["gate", "north0"],
  ["gate", "north10"],
  ["gate", "south0"],
  ["gate", "south6"],
  ["gate", "isle0"],
];

/** @param {Links} links */
export const asCsv = links => ["source,target", ...links.map(link => link.join(","))].join("\n");
