/** @import { Network } from "./network.js" */
/** @import { Pixels } from "./pens.js" */

const SPREAD = 0.4;
const SHORTEST_HEAD = 4;

/** An arrowhead stands this far from its node where there is room, to be clear of the node's name. */
const CLEARANCE = 24;

/**
 * Draws an arrowhead near the target of each arc, and a ring beside the node of each self-loop.
 * @param {CanvasRenderingContext2D} context
 * @param {Network} network
 * @param {Pixels} pixels
 * @param {number[]} links
 * @param {{colour: string, radius: number, length: number}} style The radius is that of the nodes.
 */
export function drawArrows(context, { sources, targets }, { xs, ys }, links, { colour, radius, length }) {
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: length / 6 });
  for (const link of links) {
    const head = targets[link];
    const dx = xs[sources[link]] - xs[head];
    const dy = ys[sources[link]] - ys[head];
    context.beginPath();
    if (sources[link] === head) {
      context.arc(xs[head], ys[head] - radius - length / 2, length * 0.7, 0, 2 * Math.PI);
      context.stroke();
      continue;
    }

    // On a short arc the arrowhead shrinks, and then goes, so that it never hides the other end.
    const span = Math.hypot(dx, dy) - 2 * radius;
    const size = Math.min(length, span / 2);
    if (size < SHORTEST_HEAD) continue;
    const back = Math.atan2(dy, dx);
    const gap = radius + Math.max(1, Math.min(CLEARANCE, span / 2 - 1.5 * size));
    const x = xs[head] + gap * Math.cos(back);
    const y = ys[head] + gap * Math.sin(back);
    context.moveTo(x, y);
    for (const angle of [back - SPREAD, back + SPREAD])
      context.lineTo(x + size * Math.cos(angle), y + size * Math.sin(angle));
    context.fill();
  }
}
