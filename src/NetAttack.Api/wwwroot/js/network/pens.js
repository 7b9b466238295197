/** @import { Network } from "./network.js" */

/** @typedef {{xs: Float32Array, ys: Float32Array, width: number, height: number}} Pixels Each node's place. */

/**
 * @typedef {object} Pen
 * @property {(links: number[], colour: string, thickness: number, opacity: number) => void} lines
 * @property {(nodes: number[], colour: string, radius: number) => void} dots
 * @property {() => void} finish
 */

/** A canvas takes longer over one path of many crossing lines than over the same lines in short paths. */
const SHAPES_PER_PATH = 64;

/** Beyond this many pixels in one call, lines are dotted, so that long links cannot stall the slider. */
const MOST_LINE_PIXELS = 4_000_000;

/**
 * Draws with the canvas's own smooth shapes.
 * @param {CanvasRenderingContext2D} context
 * @param {Network} network
 * @param {Pixels} pixels
 * @returns {Pen}
 */
export function smoothPen(context, { sources, targets }, { xs, ys }) {
  /** @type {(items: number[], trace: (item: number) => void, paint: () => void) => void} */
  function inShortPaths(items, trace, paint) {
    for (let first = 0; first < items.length; first += SHAPES_PER_PATH) {
      context.beginPath();
      items.slice(first, first + SHAPES_PER_PATH).forEach(trace);
      paint();
    }
  }

  return {
    lines(links, colour, thickness, opacity) {
      Object.assign(context, { strokeStyle: colour, lineWidth: thickness, globalAlpha: opacity });
      inShortPaths(
        links,
        link => {
          context.moveTo(xs[sources[link]], ys[sources[link]]);
          context.lineTo(xs[targets[link]], ys[targets[link]]);
        },
        () => context.stroke(),
      );
      context.globalAlpha = 1;
    },
    dots(nodes, colour, radius) {
      context.fillStyle = colour;
      inShortPaths(
        nodes,
        node => {
          context.moveTo(xs[node] + radius, ys[node]);
          context.arc(xs[node], ys[node], radius, 0, 2 * Math.PI);
        },
        () => context.fill(),
      );
    },
    finish() {},
  };
}

/**
 * Sets pixels itself, which is many times faster for the hundreds of thousands of short links on a map.
 * Lines are one pixel thick.
 * @param {CanvasRenderingContext2D} context
 * @param {Network} network
 * @param {Pixels} pixels
 * @param {string} background
 * @returns {Pen}
 */
export function fastPen(context, { sources, targets }, { xs, ys, width: cssWidth }, background) {
  const { width, height } = context.canvas;
  const density = width / cssWidth;
  const image = context.createImageData(width, height);
  const buffer = new Uint32Array(image.data.buffer).fill(packed(background, background, 1));

  /** @type {(x: number, y: number, value: number) => void} */
  function set(x, y, value) {
    if (x >= 0 && x < width && y >= 0 && y < height) buffer[Math.floor(y) * width + Math.floor(x)] = value;
  }

  /** @type {(x: number, y: number, dx: number, dy: number, stride: number, phase: number, value: number) => void} */
  function line(x, y, dx, dy, stride, phase, value) {
    // Only the stretch on the canvas is walked. On an axis that the line does not move along, the bounds are infinite.
    const from = Math.max(0, Math.min(-x / dx, (width - x) / dx) || 0, Math.min(-y / dy, (height - y) / dy) || 0);
    const to = Math.min(1, Math.max(-x / dx, (width - x) / dx) || 0, Math.max(-y / dy, (height - y) / dy) || 0);
    const step = stride / Math.max(Math.abs(dx), Math.abs(dy), 1);
    for (let along = from + phase * step; along <= to; along += step) set(x + along * dx, y + along * dy, value);
  }

  return {
    lines(links, colour, _, opacity) {
      const value = packed(colour, background, opacity);
      let length = 0;
      for (const link of links) {
        const span = Math.max(
          Math.abs(xs[targets[link]] - xs[sources[link]]),
          Math.abs(ys[targets[link]] - ys[sources[link]]),
        );
        length += Math.min(width, density * span);
      }
      const stride = Math.ceil(length / MOST_LINE_PIXELS) || 1;
      for (const link of links) {
        const x = density * xs[sources[link]];
        const y = density * ys[sources[link]];
        const dx = density * xs[targets[link]] - x;
        const dy = density * ys[targets[link]] - y;
        if (Math.abs(dx) < 2 && Math.abs(dy) < 2) set(x + dx / 2, y + dy / 2, value);
        else line(x, y, dx, dy, stride, (link % stride) / stride, value);
      }
    },
    dots(nodes, colour, radius) {
      const value = packed(colour, background, 1);
      const side = Math.max(1, Math.round(2 * radius * density));
      for (const node of nodes) {
        const left = Math.round(density * xs[node] - side / 2);
        const top = Math.round(density * ys[node] - side / 2);
        for (let y = top; y < top + side; y++) for (let x = left; x < left + side; x++) set(x, y, value);
      }
    },
    finish: () => context.putImageData(image, 0, 0),
  };
}

/**
 * A colour laid over a background, as one pixel of an image.
 * @param {string} colour As `rgb(…)`, like the background.
 * @param {string} background
 * @param {number} opacity
 */
function packed(colour, background, opacity) {
  const [over, under] = [colour, background].map(text => text.match(/[\d.]+/g)?.map(Number) ?? []);
  const channels = [0, 1, 2].map(channel => opacity * over[channel] + (1 - opacity) * under[channel]);
  return new Uint32Array(Uint8ClampedArray.of(...channels, 255).buffer)[0];
}
