import { hasDirection } from "../goals.js";
import { el, userText } from "../ui/dom.js";
import { demandText, graphName, number, words } from "../ui/format.js";
import { warningNotice } from "../ui/notices.js";
import { READING_CHOICES, READING_LABELS } from "../wording/reading-options.js";
import { warningText } from "../wording/warnings.js";

/**
 * How the service read a network, so that a misreading is seen before it is trusted.
 * @param {import("../api/types.js").Graph} graph
 */
export function graphReport(graph) {
  return reportWithRemedies(graph, () => null);
}

/**
 * @param {import("../api/types.js").Graph} graph
 * @param {(warning: import("../api/types.js").Warning) => HTMLElement | null} remedyFor Goes under each warning.
 */
export function reportWithRemedies(graph, remedyFor) {
  const reading = Object.entries(graph.reading ?? {}).filter(([name]) => name !== "preview");
  const dropped = {
    "Self-loops dropped": graph.selfLoopsDropped,
    [graph.hasCircuits ? "Further circuits" : "Repeated links merged"]: graph.duplicateEdgesDropped,
  };
  const facts = {
    "Nodes": graph.nodes,
    [hasDirection(graph) ? "Linked pairs" : "Links"]: graph.edges,
    "One-way links": graph.arcs ?? null,
    "Sources": graph.sources || null,
    "Demand": graph.demand ? demandText(graph.demand, graph) : null,
    "Format": graph.format,
    ...Object.fromEntries(
      reading.map(([name, value]) => [
        READING_LABELS[name] ?? words(name),
        name === "parallel" && value ? READING_CHOICES.parallel[String(value)] : value,
      ]),
    ),
    "Isolated nodes": graph.isolatedNodes,
    ...(hasDirection(graph) ? { "Self-loops": graph.selfLoops } : dropped),
    "Node costs": graph.hasCosts || null,
    "Link costs": graph.hasLinkCosts || null,
    "Protected nodes": graph.protectedNodes || null,
    "Nodes with a position": graph.positionedNodes || null,
  };

  return el(
    "div",
    { className: "report stack" },
    el("h3", {}, userText(graphName(graph))),
    el(
      "dl",
      {},
      ...Object.entries(facts)
        .filter(([, value]) => value !== null)
        .map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, factText(value)))),
    ),
    ...graph.warnings.flatMap(warning => [warningNotice(warningText(warning)), remedyFor(warning)]),
  );
}

/** @param {unknown} value */
function factText(value) {
  if (typeof value === "number") return number(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  return String(value);
}
