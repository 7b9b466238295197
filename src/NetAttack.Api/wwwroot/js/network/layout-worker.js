// Lays a network out off the page's thread, and posts the positions as they settle.
// It fails to load if d3 was not restored.
import "../../lib/d3-dispatch.min.js";
import "../../lib/d3-quadtree.min.js";
import "../../lib/d3-timer.min.js";
import "../../lib/d3-force.min.js";
import { firstGuess } from "./first-guess.js";
import { neighbourLists } from "./network.js";

const EDGE_LENGTH = 20;
const PULL_TO_MIDDLE = 0.055;
const TICKS = 120;
const TICKS_PER_POST = 8;

/** @param {MessageEvent<{size: number, sources: Int32Array, targets: Int32Array}>} message */
onmessage = ({ data: network }) => {
  const nodes = firstGuess(neighbourLists(network), 2 * EDGE_LENGTH);
  const edges = Array.from(network.sources, (source, link) => ({ source, target: network.targets[link] })).filter(
    edge => edge.source !== edge.target,
  );
  const simulation = d3
    .forceSimulation(nodes)
    .force("edges", d3.forceLink(edges).distance(EDGE_LENGTH).iterations(2))
    .force("repulsion", d3.forceManyBody().theta(1.2))
    // Without a pull to the middle, separate pieces drift out of sight.
    .force("x", d3.forceX().strength(PULL_TO_MIDDLE))
    .force("y", d3.forceY().strength(PULL_TO_MIDDLE))
    .alphaDecay(1 - 0.005 ** (1 / TICKS))
    .stop();

  for (let tick = TICKS_PER_POST; tick <= TICKS; tick += TICKS_PER_POST) {
    simulation.tick(TICKS_PER_POST);
    postMessage({ positions: Float64Array.from(nodes.flatMap(node => [node.x, node.y])), isSettled: tick === TICKS });
  }
  close();
};
