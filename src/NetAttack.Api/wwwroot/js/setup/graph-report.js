import { el, userText } from "../ui/dom.js";
import { graphName, number, words } from "../ui/format.js";
import { warningNotice } from "../ui/notices.js";

/**
 * How the service read a network, so that a misreading is seen before it is trusted.
 * @param {import("../api/types.js").Graph} graph
 */
export function graphReport(graph) {
  return reportWithRemedies(graph, () => null);
}

/**
 * @param {import("../api/types.js").Graph} graph
 * @param {(warning: import("../api/types.js").Problem) => HTMLElement | null} remedyFor Goes under each warning.
 */
export function reportWithRemedies(graph, remedyFor) {
  const reading = Object.entries(graph.reading ?? {}).filter(([name]) => name !== "preview");
  const facts = {
    "Nodes": graph.nodes,
    "Edges": graph.edges,
    "Format": graph.format,
    ...Object.fromEntries(reading.map(([name, value]) => [words(name), value])),
    "Isolated nodes": graph.isolatedNodes,
    "Self-loops dropped": graph.selfLoopsDropped,
    "Repeated edges dropped": graph.duplicateEdgesDropped,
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
    ...graph.warnings.flatMap(warning => [warningNotice(warning.detail), remedyFor(warning)]),
  );
}

/** @param {unknown} value */
function factText(value) {
  if (typeof value === "number") return number(value);
  if (typeof value === "boolean") return value ? "yes" : "no";
  return String(value);
}
