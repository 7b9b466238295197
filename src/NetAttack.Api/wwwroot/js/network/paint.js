import { drawArrows } from "./arrows.js";
import { markRemovals, markSources, writeNames } from "./marks.js";
import { fastPen, smoothPen } from "./pens.js";
import { SHADE } from "./pieces.js";

/** @import { Palette } from "./palette.js" */
/** @import { Pixels } from "./pens.js" */

/**
 * @typedef {object} Scene
 * @property {import("./network.js").Network} network
 * @property {Float64Array} positions
 * @property {import("./attack.js").Attack} attack
 * @property {number} step
 * @property {Uint8Array} shades Of each node.
 * @property {number[]} sourceNodes The nodes that have a supply.
 */

const MOST_SMOOTH_SHAPES = 20_000;
const MOST_NAMES = 60;
const MOST_MARKS = 2500;
const MOST_ARROWS = 2500;
const LARGEST_RADIUS = 6;
const ENLARGED_DOTS_SHARE = 0.01;

/**
 * Paints what is in view, in more detail the less of it there is.
 * @param {CanvasRenderingContext2D} context
 * @param {Scene} scene
 * @param {Pixels} pixels
 * @param {Palette} palette
 */
export function paint(context, scene, pixels, palette) {
  const { network, attack } = scene;
  const { nodes, links } = inViewByShade(scene, pixels, palette.shades.length);
  const [nodeCount, linkCount] = [nodes, links].map(lists => lists.reduce((sum, list) => sum + list.length, 0));
  const radius = Math.min(LARGEST_RADIUS, (0.15 * Math.min(pixels.width, pixels.height)) / Math.sqrt(nodeCount));
  const isCrowded = nodeCount + linkCount > MOST_SMOOTH_SHAPES;
  const pen = isCrowded ? fastPen(context, network, pixels, palette.surface) : smoothPen(context, network, pixels);
  const thickness = Math.max(1, radius / 3);
  const opacity = linkCount > 3 * nodeCount ? 0.25 : 0.6;
  // A few cut-off or removed nodes among thousands get larger dots, which cover at most a set share of the canvas.
  const radiusFor = (/** @type {number[]} */ kind) =>
    Math.max(radius, Math.min(2, Math.sqrt((ENLARGED_DOTS_SHARE * pixels.width * pixels.height) / kind.length) / 2));

  context.fillStyle = palette.surface;
  context.fillRect(0, 0, pixels.width, pixels.height);
  palette.shades.forEach((colour, shade) =>
    pen.lines(links[shade], colour, thickness, shade === SHADE.lost ? opacity / 2 : opacity),
  );
  palette.shades.forEach((colour, shade) => {
    if (shade !== SHADE.lost) pen.dots(nodes[shade], colour, shade < SHADE.cutOff ? radius : radiusFor(nodes[shade]));
  });

  const removed = attack.cutsLinks ? links[SHADE.lost] : nodes[SHADE.lost];
  const isMarkedOneByOne = removed.length <= MOST_MARKS;
  if (!isMarkedOneByOne && attack.cutsLinks) pen.lines(removed, palette.removed, 1.5, 1);
  if (!isMarkedOneByOne && !attack.cutsLinks) pen.dots(removed, palette.removed, radiusFor(removed));
  pen.finish();

  const hasArrows = network.isDirected && linkCount <= MOST_ARROWS;
  const length = Math.max(5, 1.8 * radius);
  palette.shades.forEach((colour, shade) => {
    if (hasArrows && shade !== SHADE.lost)
      drawArrows(context, network, pixels, links[shade], { colour, radius, length });
  });
  markSources(context, scene, pixels, palette, radius);
  markRemovals(context, scene, pixels, palette, { inView: isMarkedOneByOne ? removed : [], radius });
  if (nodeCount <= MOST_NAMES) writeNames(context, scene, pixels, palette, { nodes: nodes.flat(), radius });
  if (hasArrows && attack.cutsLinks) {
    drawArrows(context, network, pixels, removed, { colour: palette.removed, radius, length: 1.5 * length });
  }
}

/**
 * @param {Scene} scene
 * @param {Pixels} pixels
 * @param {number} shadeCount
 */
function inViewByShade(
  { network: { size, sources, targets }, attack, step, shades },
  { xs, ys, width, height },
  shadeCount,
) {
  const [nodes, links] = [0, 1].map(() => Array.from({ length: shadeCount }, () => /** @type {number[]} */ ([])));
  // A bit for each side of the canvas that a node lies beyond. A link is out of view if its ends share one.
  const beyond = new Uint8Array(size);
  for (let node = 0; node < size; node++) {
    beyond[node] =
      (xs[node] < 0 ? 1 : 0) | (xs[node] > width ? 2 : 0) | (ys[node] < 0 ? 4 : 0) | (ys[node] > height ? 8 : 0);
    if (beyond[node] === 0) nodes[shades[node]].push(node);
  }
  for (let link = 0; link < sources.length; link++) {
    if (beyond[sources[link]] & beyond[targets[link]]) continue;
    // Only an arc can join two shades, and it then belongs to neither.
    const shade = shades[sources[link]] === shades[targets[link]] ? shades[sources[link]] : SHADE.apart;
    links[attack.linkLostAt[link] <= step ? SHADE.lost : shade].push(link);
  }
  return { nodes, links };
}
