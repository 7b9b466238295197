import { el } from "../ui/dom.js";
import { onResize } from "../ui/tasks.js";
import { colour, onThemeChange, seriesColour } from "../ui/theme.js";
import { REMOVED } from "./network.js";

/** @import { Network, piecesWithout } from "./network.js" */
/** @typedef {{network: Network, positions: Float32Array, pieces: ReturnType<typeof piecesWithout>}} Scene */

const MARGIN = 14;
const SMALL_PIECE_COLOURS = 7;
const POINTING_PIXELS = 10;

/**
 * A canvas with the largest piece in the first colour, the other pieces in the rest, and a cross for each removed node.
 * @param {AbortSignal} signal
 */
export function drawing(signal) {
  const canvas = el("canvas", { className: "drawing", role: "img", ariaLabel: "The network, with each piece in its own colour" });
  let palette = readPalette();
  /** @type {Scene | null} */
  let scene = null;
  /** @type {[number, number][]} */
  let pixels = [];

  function paint() {
    const context = canvas.getContext("2d");
    if (!scene || !context) return;
    const { network, pieces: { pieceOf, sizes, largest } } = scene;
    const { clientWidth: width, clientHeight: height } = canvas;
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    context.scale(devicePixelRatio, devicePixelRatio);
    pixels = fit(scene.positions, width, height);
    const radius = Math.max(1.5, Math.min(7, 0.2 * Math.min(width, height) / Math.sqrt(network.size)));

    /** @param {number} piece */
    function colourOf(piece) {
      if (sizes[piece] === 1) return palette.alone;
      return piece === largest ? palette.largest : palette.small[piece % SMALL_PIECE_COLOURS];
    }

    context.globalAlpha = network.edges.length > 500 ? 0.25 : 0.6;
    for (const [a, b] of network.edges)
      if (pieceOf[a] !== REMOVED && pieceOf[b] !== REMOVED) line(context, colourOf(pieceOf[a]), pixels[a], pixels[b]);

    context.globalAlpha = 1;
    pixels.forEach(([x, y], node) => {
      if (pieceOf[node] === REMOVED) return;
      context.fillStyle = colourOf(pieceOf[node]);
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    });

    const arm = radius + 0.75;
    for (const [x, y] of pixels.filter((_, node) => pieceOf[node] === REMOVED)) {
      line(context, palette.removed, [x - arm, y - arm], [x + arm, y + arm]);
      line(context, palette.removed, [x - arm, y + arm], [x + arm, y - arm]);
    }
  }

  canvas.onpointermove = ({ offsetX, offsetY }) => {
    let [nearestName, nearest] = ["", POINTING_PIXELS];
    for (const [name, node] of scene?.network.indexOf ?? []) {
      const distance = Math.hypot(pixels[node][0] - offsetX, pixels[node][1] - offsetY);
      if (distance < nearest) [nearestName, nearest] = [name, distance];
    }
    canvas.title = nearestName;
  };
  onResize(canvas, paint, signal);
  onThemeChange(() => { palette = readPalette(); paint(); }, signal);

  let frame = 0;
  return {
    element: canvas,
    /** @param {Scene} next */
    show(next) {
      scene = next;
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(paint);
    },
  };
}

function readPalette() {
  return {
    largest: colour(seriesColour(0)),
    small: Array.from({ length: SMALL_PIECE_COLOURS }, (_, index) => colour(seriesColour(index + 1))),
    alone: colour("border"),
    removed: colour("ink"),
  };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {string} style
 * @param {[number, number]} from
 * @param {[number, number]} to
 */
function line(context, style, from, to) {
  context.strokeStyle = style;
  context.beginPath();
  context.moveTo(...from);
  context.lineTo(...to);
  context.stroke();
}

/**
 * @param {Float32Array} positions x and y of each node in turn.
 * @param {number} width
 * @param {number} height
 * @returns {[number, number][]}
 */
function fit(positions, width, height) {
  const [xs, ys] = [0, 1].map(axis => positions.filter((_, index) => index % 2 === axis));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const scale = Math.min((width - 2 * MARGIN) / (right - left || 1), (height - 2 * MARGIN) / (bottom - top || 1));
  return Array.from(xs, (x, node) =>
    [width / 2 + (x - (left + right) / 2) * scale, height / 2 + (ys[node] - (top + bottom) / 2) * scale]);
}
