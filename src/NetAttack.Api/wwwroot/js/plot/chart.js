import { runLabel } from "../results/runs.js";
import { el, fill } from "../ui/dom.js";
import { number, tickLabel } from "../ui/format.js";
import { onResize } from "../ui/tasks.js";
import { colour, onThemeChange } from "../ui/theme.js";
import { axisTop, BAND_OPACITY, bandOutline, nearestPoint } from "./curves.js";

/** @import { Curve, Span } from "./curves.js" */
/** @typedef {{curves: Curve[], axis: string, time: import("./time-axis.js").TimeAxis, span: Span}} Picture */

const FONT = "13px system-ui, sans-serif";
const PIXELS_FOR_A_TICK = 90;

/**
 * Draws curves with uPlot, and reads out their values under the pointer.
 * @param {(span: Span | null) => void} onZoom
 * @param {AbortSignal} signal
 */
export function chart(onZoom, signal) {
  const readout = el("div", { className: "readout", role: "status", hidden: true });
  const element = el("div", { className: "chart", tabIndex: 0, role: "application", ondblclick: () => onZoom(null) });
  const size = () => ({ width: element.clientWidth, height: element.clientHeight });
  /** @type {import("uplot") | null} */
  let plot = null;
  /** @type {Picture | null} */
  let picture = null;

  function draw() {
    plot?.destroy();
    if (!picture) return;
    const { curves, axis, time, span } = picture;
    plot = new uPlot(
      {
        ...size(),
        padding: [12, 16, 0, 0],
        legend: { show: false },
        scales: { x: { time: false, range: () => span }, y: { range: () => [0, axisTop(curves, span)] } },
        axes: [
          {
            ...axisStyle(time.title, 34, time.tickLabel),
            splits: () => time.ticks(span, element.clientWidth / PIXELS_FOR_A_TICK),
          },
          axisStyle(axis, Math.max(...curves.map(labelRoom), 44), tickLabel),
        ],
        series: [{}, ...curves.map(seriesStyle)],
        cursor: { y: false, drag: { setScale: false, dist: 4 }, bind: { dblclick: () => null } },
        hooks: { drawAxes: [each => drawBands(each, curves)], setCursor: [readOut], setSelect: [zoomToSelection] },
      },
      curves.length > 0 ? uPlot.join(curves.map(curve => [curve.t, curve.value])) : [[]],
      element,
    );
    readout.hidden = true;
    plot.over.append(readout);
  }

  /** @param {import("uplot")} plot */
  function readOut(plot) {
    const { idx: index, left = -1 } = plot.cursor;
    readout.hidden = left < 0 || typeof index !== "number";
    if (typeof index !== "number" || !picture) return;
    const t = plot.data[0][index];
    readout.classList.toggle("left", left > plot.over.clientWidth / 2);
    fill(
      readout,
      el("strong", {}, `${picture.time.amount(t)} removed`),
      ...picture.curves.map(curve => readoutLine(curve, t)),
    );
  }

  /** @param {import("uplot")} plot */
  function zoomToSelection(plot) {
    const { left, width } = plot.select;
    if (width > 0) onZoom([plot.posToVal(left, "x"), plot.posToVal(left + width, "x")]);
  }

  onResize(element, () => plot?.setSize(size()), signal);
  onThemeChange(draw, signal);
  signal.addEventListener("abort", () => plot?.destroy());

  return {
    element,
    /** @param {Picture} next */
    show(next) {
      picture = next;
      element.ariaLabel =
        `Plot of ${next.axis} against ${next.time.title}. Arrow keys read values, plus and minus zoom, ` +
        "Shift and an arrow pans, 0 resets.";
      draw();
    },
    /** The t under the cursor, if there is one. */
    cursor() {
      const left = plot?.cursor.left ?? -1;
      return plot && left >= 0 ? plot.posToVal(left, "x") : null;
    },
    /** @param {number} share Of the plot's width; negative is to the left. */
    moveCursor(share) {
      if (!plot) return;
      const width = plot.over.clientWidth;
      plot.setCursor({
        left: Math.max(0, Math.min(width, Math.max(0, plot.cursor.left ?? 0) + share * width)),
        top: 0,
      });
    },
  };
}

/**
 * @param {string} label
 * @param {number} size Pixels for the ticks' labels.
 * @param {(value: number) => string} written
 * @returns {import("uplot").Axis}
 */
function axisStyle(label, size, written) {
  return {
    label,
    size,
    font: FONT,
    labelFont: FONT,
    labelSize: 22,
    stroke: colour("muted"),
    space: 44,
    grid: { stroke: colour("line"), width: 1 },
    ticks: { show: false },
    values: (_plot, ticks) => ticks.map(written),
  };
}

/**
 * @param {Curve} curve
 * @returns {import("uplot").Series}
 */
function seriesStyle(curve) {
  const dash = curve.dash.map(length => length * devicePixelRatio);
  return {
    stroke: colour(curve.colour),
    dash,
    width: 2.25,
    pxAlign: 0,
    spanGaps: true,
    points: { show: curve.t.length < 20 },
  };
}

/**
 * @param {import("uplot")} plot
 * @param {Curve[]} curves
 */
function drawBands(plot, curves) {
  const {
    ctx: pen,
    bbox: { left, top, width, height },
  } = plot;
  pen.save();
  pen.beginPath();
  pen.rect(left, top, width, height);
  pen.clip();
  pen.globalAlpha = BAND_OPACITY;
  for (const curve of curves.filter(each => each.band)) {
    pen.beginPath();
    for (const [t, value] of bandOutline(curve))
      pen.lineTo(plot.valToPos(t, "x", true), plot.valToPos(value, "y", true));
    pen.fillStyle = colour(curve.colour);
    pen.fill();
  }
  pen.restore();
}

/** @param {Curve} curve */
function labelRoom(curve) {
  return 14 + 8 * number(Math.ceil(Math.max(...curve.value))).length;
}

/**
 * @param {Curve} curve
 * @param {number} t
 */
function readoutLine(curve, t) {
  const index = nearestPoint(curve, t);
  const reading =
    index === null
      ? ["has finished"]
      : [el("strong", {}, number(curve.value[index])), ` after ${number(curve.removed[index])}`];
  return el("div", {}, runLabel(curve), " ", ...reading);
}
