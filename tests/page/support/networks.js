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

/** @type {(name: string, size: number) => Links} */
export const path = (name, size) => ring(name, size).slice(0, -1);

/** @type {(name: string, size: number) => Links} */
export const star = (name, size) => Array.from({ length: size - 1 }, (_, index) => [name, `${name}${index}`]);

/**
 * An EPANET file with 100 L/s of demand. Two mains side by side feed a ring, and one pipe feeds the hill.
 *
 *     lake ══ works ── east ── hill
 *               └─ west ─┘
 */
export const VILLAGE = `[JUNCTIONS]
works 0 5
east 0 15
west 0 20
hill 0 60
[RESERVOIRS]
lake 50
[PIPES]
main-1 lake works 100 300 100 0 Open
main-2 lake works 100 300 100 0 Open
P-east works east 100 300 100 0 Open
P-west works west 100 300 100 0 Open
P-ring west east 100 300 100 0 Open
P-hill east hill 100 300 100 0 Open
[OPTIONS]
Units LPS
[COORDINATES]
lake 0 0
works 10 0
east 20 0
west 15 -5
hill 30 0
[END]
`;
