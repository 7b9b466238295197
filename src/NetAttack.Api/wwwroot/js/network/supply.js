import { reachedFrom } from "./directed.js";
import { nodeNamed } from "./network.js";
import { REMOVED, SHADE } from "./pieces.js";

/** @import { Network } from "./network.js" */

/**
 * @typedef {object} Supply Who needs and who supplies, by the rules that the service uses.
 * @property {Float64Array} demand Of each node.
 * @property {Float64Array} capacity Of each node. Infinity where it is unlimited.
 * @property {number[]} sourceNodes
 */

/** The shades of a drawing about supply. */
export const SUPPLY_SHADE = { supplied: SHADE.largest, cutOff: SHADE.cutOff, short: SHADE.cutOff + 2 };

/** A shortfall below this share of a piece's demand is only rounding. */
const ROUNDING = 1e-9;

/**
 * @param {Network} network
 * @param {string[]} namedSources If there are any, they are unlimited and replace the network's own.
 * @returns {Supply}
 */
export function supplyOf(network, namedSources) {
  const capacity = (namedSources.length === 0 && network.supply) || new Float64Array(network.size);
  for (const name of namedSources) capacity[nodeNamed(network, name)] = Infinity;
  const demand = network.demand ?? capacity.map(amount => (amount > 0 ? 0 : 1));
  const sourceNodes = [...capacity.keys()].filter(node => capacity[node] > 0);
  // Where direction is followed, every source is unlimited.
  const limits = network.isDirected ? capacity.map(amount => amount && Infinity) : capacity;
  return { demand, capacity: limits, sourceNodes };
}

/**
 * Shades each node by whether it is supplied after a step, and adds up the demand that is not.
 * @param {Supply} supply
 * @param {Network} network
 * @param {import("./attack.js").Attack} attack
 * @param {number} step
 * @param {Int32Array} pieceOf
 */
export function supplyState(supply, network, attack, step, pieceOf) {
  if (!network.isDirected) return stateOfPieces(supply, pieceOf);
  const isReached = reachedFrom(network, attack, step, supply.sourceNodes);
  const shades = Uint8Array.from(pieceOf, (piece, node) => {
    if (piece === REMOVED) return SHADE.lost;
    return isReached[node] ? SUPPLY_SHADE.supplied : SUPPLY_SHADE.cutOff;
  });
  const unserved = supply.demand.reduce(
    (sum, amount, node) => sum + (shades[node] === SUPPLY_SHADE.supplied ? 0 : amount),
    0,
  );
  return { shades, unserved };
}

/**
 * Without direction, the sources of a piece share its demand.
 * @param {Supply} supply
 * @param {Int32Array} pieceOf
 */
function stateOfPieces({ demand, capacity }, pieceOf) {
  const pieceDemand = new Float64Array(pieceOf.length);
  const pieceCapacity = new Float64Array(pieceOf.length);
  let unserved = 0;
  pieceOf.forEach((piece, node) => {
    if (piece === REMOVED) {
      unserved += demand[node];
      return;
    }
    pieceDemand[piece] += demand[node];
    pieceCapacity[piece] += capacity[node];
  });
  pieceDemand.forEach((needed, piece) => {
    unserved += Math.max(0, needed - pieceCapacity[piece]);
  });

  const shades = Uint8Array.from(pieceOf, piece => {
    if (piece === REMOVED) return SHADE.lost;
    if (pieceCapacity[piece] === 0) return SUPPLY_SHADE.cutOff;
    return pieceCapacity[piece] < pieceDemand[piece] * (1 - ROUNDING) ? SUPPLY_SHADE.short : SUPPLY_SHADE.supplied;
  });
  return { shades, unserved };
}
