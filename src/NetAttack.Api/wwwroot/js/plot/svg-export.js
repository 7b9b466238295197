import { svg } from "../ui/dom.js";
import { tickLabel } from "../ui/format.js";
import { colour } from "../ui/theme.js";
import { axisTop, BAND_OPACITY, bandOutline } from "./curves.js";
import { ticks } from "./time-axis.js";

const WIDTH = 720;
const LEFT = 84;
const RIGHT = 692;
const TOP = 56;
const BOTTOM = 360;
const LEGEND_TOP = BOTTOM + 70;
const LEGEND_LINE = 20;
const MOST_TICKS = 10;
const LONGEST_TEXT = 72;

/**
 * The plot as it stands, with every curve. It has its own light background, so it reads on any page.
 * @param {import("./chart.js").Picture} picture
 * @param {string} title
 */
export function svgOf({ curves, axis, time, span: [from, to] }, title) {
  const top = axisTop(curves, [from, to]);
  const x = (/** @type {number} */ t) => (LEFT + ((t - from) / (to - from)) * (RIGHT - LEFT)).toFixed(1);
  const y = (/** @type {number} */ value) => (BOTTOM - (value / top) * (BOTTOM - TOP)).toFixed(1);
  const light = (/** @type {string} */ name) => colour(name, "light");
  const height = LEGEND_TOP + curves.length * LEGEND_LINE;

  const root = svg(
    "svg",
    {
      "viewBox": `0 0 ${WIDTH} ${height}`,
      "width": WIDTH,
      height,
      "role": "img",
      "fill": light("ink"),
      "font-family": "system-ui, sans-serif",
      "font-size": 13,
    },
    svg("title", {}, printable(title)),
    svg("rect", { width: WIDTH, height, rx: 10, fill: light("surface") }),
    svg("text", { "x": LEFT, "y": 34, "font-size": 16, "font-weight": 600 }, printable(title)),
    ...time
      .ticks([from, to], MOST_TICKS)
      .flatMap(t => [
        svg("path", { d: `M${x(t)} ${TOP}V${BOTTOM}`, stroke: light("line") }),
        svg("text", { "x": x(t), "y": BOTTOM + 20, "text-anchor": "middle" }, time.tickLabel(t)),
      ]),
    ...ticks([0, top], MOST_TICKS).flatMap(value => [
      svg("path", { d: `M${LEFT} ${y(value)}H${RIGHT}`, stroke: light("line") }),
      svg("text", { "x": LEFT - 8, "y": y(value), "dy": 4, "text-anchor": "end" }, tickLabel(value)),
    ]),
    svg("text", { "x": (LEFT + RIGHT) / 2, "y": BOTTOM + 44, "text-anchor": "middle" }, time.title),
    svg("text", { "x": -(TOP + BOTTOM) / 2, "y": 22, "transform": "rotate(-90)", "text-anchor": "middle" }, axis),
    svg("clipPath", { id: "plot" }, svg("rect", { x: LEFT, y: TOP, width: RIGHT - LEFT, height: BOTTOM - TOP + 2 })),
    ...curves.flatMap((curve, index) => {
      const stroke = light(curve.colour);
      const line = {
        "fill": "none",
        stroke,
        "stroke-width": 2.25,
        "stroke-linejoin": "round",
        "stroke-dasharray": curve.dash.join(" ") || "none",
      };
      const band = bandOutline(curve)
        .map(([t, value]) => `${x(t)} ${y(value)}`)
        .join("L");
      const points = new Set(curve.t.map((t, point) => `${x(t)},${y(curve.value[point])}`));
      const legendY = LEGEND_TOP + index * LEGEND_LINE;
      return [
        band && svg("path", { "d": `M${band}Z`, "fill": stroke, "opacity": BAND_OPACITY, "clip-path": "url(#plot)" }),
        svg("polyline", { ...line, "clip-path": "url(#plot)", "points": [...points].join(" ") }),
        svg("path", { ...line, d: `M${LEFT} ${legendY - 4}h32` }),
        svg("text", { x: LEFT + 40, y: legendY }, printable(curve.label)),
      ];
    }),
  );
  return new Blob([new XMLSerializer().serializeToString(root), "\n"], { type: "image/svg+xml" });
}

/**
 * Shortened to fit, and without the characters that XML cannot hold.
 * @param {string} text
 */
function printable(text) {
  const letters = [...text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")];
  return letters.slice(0, LONGEST_TEXT).join("") + (letters.length > LONGEST_TEXT ? "…" : "");
}
