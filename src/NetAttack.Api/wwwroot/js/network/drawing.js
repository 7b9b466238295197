import { textOf } from "../names.js";
import { el } from "../ui/dom.js";
import { onResize } from "../ui/tasks.js";
import { onThemeChange } from "../ui/theme.js";
import { steer, ZOOM_STEP } from "./gestures.js";
import { linkAt } from "./network.js";
import { paint } from "./paint.js";
import { readPalette } from "./palette.js";
import { viewport } from "./viewport.js";

/** @import { Scene } from "./paint.js" */

const POINTING_PIXELS = 10;
const NODES_IN_A_CLOSE_UP = 150;

/**
 * A canvas that pans and zooms, and its buttons.
 * @param {AbortSignal} signal
 * @param {(name: string) => void} [onPick] Called for a click on a node.
 */
export function drawing(signal, onPick) {
  const canvas = el("canvas", {
    className: "drawing",
    role: "img",
    ariaLabel: "The network, coloured as the legend says",
  });
  const area = el(
    "div",
    {
      className: "drawing-area",
      role: "group",
      tabIndex: 0,
      ariaLabel: "Drawing. Arrows move it, plus and minus zoom, 0 resets.",
    },
    canvas,
  );
  const view = viewport(canvas, repaintSoon);
  const closeUp = el("button", {
    onclick: () => scene && centreOnLast(Math.sqrt(scene.network.size / NODES_IN_A_CLOSE_UP)),
  });
  let palette = readPalette();
  /** @type {Scene | null} */
  let scene = null;
  /** @type {import("./pens.js").Pixels | null} */
  let pixels = null;
  let frame = 0;

  function repaint() {
    frame = 0;
    const context = canvas.getContext("2d");
    // Setting the size also clears the canvas.
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    area.classList.toggle("zoomed", view.isZoomed());
    pixels = scene && view.toPixels(scene.positions);
    if (!scene || !pixels || !context || canvas.width === 0) return;
    context.scale(devicePixelRatio, devicePixelRatio);
    paint(context, scene, pixels, palette);
  }

  function repaintSoon() {
    frame ||= requestAnimationFrame(repaint);
  }

  /** @param {number} leastZoom */
  function centreOnLast(leastZoom) {
    if (!scene?.step) return;
    const { positions, attack, step } = scene;
    const [a, b] = attack.order[step - 1];
    view.centreOn(
      (positions[2 * a] + positions[2 * b]) / 2,
      (positions[2 * a + 1] + positions[2 * b + 1]) / 2,
      leastZoom,
    );
  }

  /** @param {MouseEvent} event */
  function nodeUnder({ offsetX, offsetY }) {
    return scene && pixels ? scene.network.names[nodeAt(pixels, offsetX, offsetY)] : undefined;
  }

  /** @param {MouseEvent} event */
  function linkUnder({ offsetX, offsetY }) {
    if (!scene?.network.linkIds || !pixels) return undefined;
    const link = linkNear(scene.network, pixels, offsetX, offsetY);
    return link < 0 ? undefined : textOf(linkAt(scene.network, link));
  }

  canvas.onpointermove = event => {
    canvas.title = nodeUnder(event) ?? linkUnder(event) ?? "";
  };
  steer(area, view, event => {
    const name = nodeUnder(event);
    if (name !== undefined) onPick?.(name);
  });
  onResize(canvas, repaintSoon, signal);
  onThemeChange(() => {
    palette = readPalette();
    repaintSoon();
  }, signal);

  return {
    element: el(
      "div",
      { className: "drawing-frame" },
      area,
      el(
        "div",
        { className: "row drawing-tools" },
        el("button", { ariaLabel: "Magnify the drawing", onclick: () => view.zoomBy(ZOOM_STEP) }, "+"),
        el("button", { ariaLabel: "Shrink the drawing", onclick: () => view.zoomBy(1 / ZOOM_STEP) }, "−"),
        el("button", { onclick: view.reset }, "Whole network"),
        closeUp,
      ),
    ),
    showWhole: view.reset,
    /** Keeps the last removal in sight, if the view is zoomed. */
    followLast: () => centreOnLast(1),
    /**
     * @param {Scene | null} next
     * @param {boolean} isFinal
     */
    show(next, isFinal) {
      if (next && next.positions !== scene?.positions) view.frame(next.positions);
      scene = next;
      canvas.ariaBusy = String(!isFinal);
      closeUp.textContent = `Zoom to the last ${next?.attack.cutsLinks ? "cut" : "removal"}`;
      closeUp.hidden = !next || next.attack.order.length === 0 || next.network.size <= NODES_IN_A_CLOSE_UP;
      closeUp.ariaDisabled = String(!next?.step);
      repaintSoon();
    },
  };
}

/**
 * The node nearest to a pixel, or −1 if none is near.
 * @param {import("./pens.js").Pixels} pixels
 * @param {number} x
 * @param {number} y
 */
function nodeAt({ xs, ys }, x, y) {
  let nearest = -1;
  let least = POINTING_PIXELS ** 2;
  for (let node = 0; node < xs.length; node++) {
    const squared = (xs[node] - x) ** 2 + (ys[node] - y) ** 2;
    if (squared < least) {
      nearest = node;
      least = squared;
    }
  }
  return nearest;
}

/**
 * The link nearest to a pixel, or −1 if none is near.
 * @param {import("./network.js").Network} network
 * @param {import("./pens.js").Pixels} pixels
 * @param {number} x
 * @param {number} y
 */
function linkNear({ sources, targets }, { xs, ys }, x, y) {
  let nearest = -1;
  let least = POINTING_PIXELS ** 2;
  for (let link = 0; link < sources.length; link++) {
    const fromX = xs[sources[link]] - x;
    const fromY = ys[sources[link]] - y;
    const dx = xs[targets[link]] - xs[sources[link]];
    const dy = ys[targets[link]] - ys[sources[link]];
    const along = Math.max(0, Math.min(1, -(fromX * dx + fromY * dy) / (dx * dx + dy * dy || 1)));
    const squared = (fromX + along * dx) ** 2 + (fromY + along * dy) ** 2;
    if (squared >= least) continue;
    nearest = link;
    least = squared;
  }
  return nearest;
}
