import { boundsOf } from "./projection.js";

/** @typedef {ReturnType<typeof viewport>} Viewport */

const MARGIN = 36;
const MOST_ZOOM = 100_000;

/**
 * Which part of a layout a canvas shows. Both axes have one scale.
 * @param {HTMLCanvasElement} canvas
 * @param {() => void} onChange
 */
export function viewport(canvas, onChange) {
  let bounds = { left: 0, top: 0, width: 0, height: 0 };
  let zoom = 1;
  // From the layout's middle, so that the view holds while a layout still grows.
  let offsetX = 0;
  let offsetY = 0;

  function scale() {
    const fitting = Math.min(
      (canvas.clientWidth - 2 * MARGIN) / bounds.width,
      (canvas.clientHeight - 2 * MARGIN) / bounds.height,
    );
    return zoom * (Number.isFinite(fitting) && fitting > 0 ? fitting : 1);
  }

  /**
   * The middle of the view never leaves the layout, so the network cannot be lost.
   * @param {number} x
   * @param {number} y
   */
  function moveTo(x, y) {
    offsetX = Math.max(-bounds.width / 2, Math.min(bounds.width / 2, x));
    offsetY = Math.max(-bounds.height / 2, Math.min(bounds.height / 2, y));
    onChange();
  }

  function reset() {
    zoom = 1;
    moveTo(0, 0);
  }

  return {
    reset,
    isZoomed: () => zoom > 1,
    /** @param {Float64Array} positions */
    frame(positions) {
      bounds = boundsOf(positions);
    },
    /** @type {(right: number, down: number) => void} In pixels. */
    pan: (right, down) => moveTo(offsetX + right / scale(), offsetY + down / scale()),
    /**
     * @param {number} factor
     * @param {number} [x] With y, the pixel that stays where it is.
     * @param {number} [y]
     */
    zoomBy(factor, x = canvas.clientWidth / 2, y = canvas.clientHeight / 2) {
      const before = scale();
      zoom = Math.min(MOST_ZOOM, zoom * factor);
      const shift = 1 / before - 1 / scale();
      if (zoom <= 1) reset();
      else moveTo(offsetX + (x - canvas.clientWidth / 2) * shift, offsetY + (y - canvas.clientHeight / 2) * shift);
    },
    /**
     * @param {number} x With y, a place in the layout.
     * @param {number} y
     * @param {number} leastZoom
     */
    centreOn(x, y, leastZoom) {
      zoom = Math.max(zoom, leastZoom);
      if (zoom > 1) moveTo(x - bounds.left - bounds.width / 2, y - bounds.top - bounds.height / 2);
    },
    /** @param {Float64Array} positions */
    toPixels(positions) {
      const factor = scale();
      const middleX = canvas.clientWidth / 2;
      const middleY = canvas.clientHeight / 2;
      const centreX = bounds.left + bounds.width / 2 + offsetX;
      const centreY = bounds.top + bounds.height / 2 + offsetY;
      const xs = new Float32Array(positions.length / 2);
      const ys = new Float32Array(positions.length / 2);
      for (let node = 0; node < xs.length; node++) {
        xs[node] = middleX + (positions[2 * node] - centreX) * factor;
        ys[node] = middleY + (positions[2 * node + 1] - centreY) * factor;
      }
      return { xs, ys, width: canvas.clientWidth, height: canvas.clientHeight };
    },
  };
}
