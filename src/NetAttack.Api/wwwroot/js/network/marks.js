// What is drawn over the network: the sources, a mark on each removal, its rank, and the nodes' names.
import { SHADE } from "./pieces.js";

/** @import { Scene } from "./paint.js" */
/** @import { Palette } from "./palette.js" */
/** @import { Pixels } from "./pens.js" */

const MOST_RANKS = 20;
const MOST_BOLD_MARKS = 200;
const RING_RADIUS = 12;
const BADGE_RADIUS = 9;
const BADGE_DIRECTIONS = 8;
const HALO = 2.5;
const LONGEST_NAME = 20;

/**
 * Draws a square on each source.
 * @param {CanvasRenderingContext2D} context
 * @param {Scene} scene
 * @param {Pixels} pixels
 * @param {Palette} palette
 * @param {number} radius The size that nodes are drawn in.
 */
export function markSources(context, { sourceNodes }, { xs, ys }, palette, radius) {
  const half = Math.max(sourceNodes.length <= MOST_BOLD_MARKS ? 5 : 1.5, radius + 1);
  Object.assign(context, { fillStyle: palette.ink, strokeStyle: palette.surface, lineWidth: half / 3 });
  for (const node of sourceNodes) {
    context.fillRect(xs[node] - half, ys[node] - half, 2 * half, 2 * half);
    context.strokeRect(xs[node] - half, ys[node] - half, 2 * half, 2 * half);
  }
}

/**
 * Crosses out removed nodes and dashes cut links. A few are also ringed and numbered. Of many, the last is ringed.
 * @param {CanvasRenderingContext2D} context
 * @param {Scene} scene
 * @param {Pixels} pixels
 * @param {Palette} palette
 * @param {{inView: number[], radius: number}} removed Nodes or links, and the size that nodes are drawn in.
 */
export function markRemovals(
  context,
  { network: { sources, targets }, attack, step },
  { xs, ys },
  palette,
  { inView, radius },
) {
  const isRanked = step <= MOST_RANKS;
  const middles = attack.order
    .slice(isRanked ? 0 : step - 1, step)
    .map(([a, b]) => ({ x: (xs[a] + xs[b]) / 2, y: (ys[a] + ys[b]) / 2 }));
  const rings = middles.map(middle => circle(middle, RING_RADIUS));
  strokeWithHalo(context, rings.slice(0, -1), palette.removed, 1.5, palette);
  strokeWithHalo(context, rings.slice(-1), palette.ink, 2, palette);

  const isBold = inView.length <= MOST_BOLD_MARKS;
  const arm = Math.max(isBold ? 4.5 : 2.5, radius);
  const marks = inView.map(
    item =>
      new Path2D(
        attack.cutsLinks
          ? `M${xs[sources[item]]} ${ys[sources[item]]}L${xs[targets[item]]} ${ys[targets[item]]}`
          : `M${xs[item] - arm} ${ys[item] - arm}l${2 * arm} ${2 * arm}m${-2 * arm} 0l${2 * arm} ${-2 * arm}`,
      ),
  );
  context.lineCap = "round";
  // A solid line would look like a strong link, not a broken one.
  context.setLineDash(attack.cutsLinks && isBold ? [5, 8] : []);
  strokeWithHalo(context, marks, palette.removed, (attack.cutsLinks ? 4 : 2.5) * (isBold ? 1 : 0.6), palette);
  context.setLineDash([]);
  if (isRanked) writeRanks(context, middles, palette);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Scene} scene
 * @param {Pixels} pixels
 * @param {Palette} palette
 * @param {{nodes: number[], radius: number}} inView
 */
export function writeNames(
  context,
  { network: { names }, shades, sourceNodes },
  { xs, ys, width },
  palette,
  { nodes, radius },
) {
  Object.assign(context, {
    font: "11px system-ui, sans-serif",
    textAlign: "center",
    textBaseline: "top",
    lineJoin: "round",
  });
  Object.assign(context, { fillStyle: palette.ink, strokeStyle: palette.surface, lineWidth: HALO });
  /** @type {{x: number, y: number, half: number}[]} */
  const written = [];
  // A name is left out where it would cover an earlier one, so the sources go first.
  const sources = new Set(sourceNodes);
  for (const node of nodes.toSorted((first, second) => Number(sources.has(second)) - Number(sources.has(first)))) {
    const name =
      names[node]?.length > LONGEST_NAME ? `${names[node].slice(0, LONGEST_NAME - 1)}…` : (names[node] ?? "");
    const half = context.measureText(name).width / 2 + 2;
    const x = Math.max(half, Math.min(width - half, xs[node]));
    const y = ys[node] + (shades[node] === SHADE.lost ? RING_RADIUS : radius) + 3;
    if (written.some(other => Math.abs(other.x - x) < other.half + half && Math.abs(other.y - y) < 12)) continue;
    written.push({ x, y, half });
    context.strokeText(name, x, y);
    context.fillText(name, x, y);
  }
}

/**
 * The worst failures are often neighbours, so each number goes on the side of its ring that has most room.
 * @param {CanvasRenderingContext2D} context
 * @param {{x: number, y: number}[]} middles
 * @param {Palette} palette
 */
function writeRanks(context, middles, palette) {
  const reach = RING_RADIUS + BADGE_RADIUS;
  const taken = [...middles];
  Object.assign(context, { font: "600 11px system-ui, sans-serif", textAlign: "center", textBaseline: "middle" });
  middles.forEach((middle, index) => {
    const places = Array.from({ length: BADGE_DIRECTIONS }, (_, turn) => {
      const angle = (2 * Math.PI * (turn - 1)) / BADGE_DIRECTIONS;
      const x = middle.x + reach * Math.cos(angle);
      const y = middle.y + reach * Math.sin(angle);
      return { x, y, room: Math.min(reach - 1, ...taken.map(other => Math.hypot(other.x - x, other.y - y))) };
    });
    const place = places.reduce((best, each) => (each.room > best.room ? each : best));
    taken.push(place);
    const badge = circle(place, BADGE_RADIUS);
    stroke(context, [badge], palette.surface, HALO);
    context.fillStyle = palette.removed;
    context.fill(badge);
    context.fillStyle = palette.surface;
    context.fillText(String(index + 1), place.x, place.y + 0.5);
  });
}

/** @type {(middle: {x: number, y: number}, radius: number) => Path2D} */
function circle({ x, y }, radius) {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

/** @type {(context: CanvasRenderingContext2D, paths: Path2D[], colour: string, thickness: number) => void} */
function stroke(context, paths, colour, thickness) {
  Object.assign(context, { strokeStyle: colour, lineWidth: thickness });
  for (const path of paths) context.stroke(path);
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Path2D[]} paths
 * @param {string} colour
 * @param {number} thickness
 * @param {Palette} palette
 */
function strokeWithHalo(context, paths, colour, thickness, palette) {
  stroke(context, paths, palette.surface, thickness + HALO);
  stroke(context, paths, colour, thickness);
}
