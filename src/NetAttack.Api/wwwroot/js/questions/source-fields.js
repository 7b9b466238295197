import { isAboutSupply } from "../goals.js";
import { sourceMap } from "../network/source-map.js";
import { el } from "../ui/dom.js";
import { field, linesOf } from "../ui/fields.js";
import { counted } from "../ui/format.js";

/** @import { Graph, Options } from "../api/types.js" */

/**
 * The sources for a question about supply: the file's own, or nodes that the user names or clicks.
 * @param {AbortSignal} signal
 */
export function sourceFields(signal) {
  /** @type {Graph | null} */
  let graph = null;
  let directed = false;
  const names = el("textarea", { name: "sources", rows: 2, spellcheck: false });
  const map = sourceMap(sources => {
    names.value = sources.join("\n");
    refresh();
  }, signal);
  const summary = el("summary");
  const hint =
    "Click nodes on the drawing, or type one a line. They have no limit, and replace any sources in the file.";
  const picker = el(
    "details",
    {},
    summary,
    el("div", { className: "stack" }, field("Sources", names, hint), map.element),
  );
  const caveat = el("small", {}, "Links are taken to carry any amount, so real losses can be larger.");
  const element = el("div", { className: "stack sources" }, picker, caveat);

  function refresh() {
    const named = linesOf(names);
    if (named.length > 0) summary.textContent = `Supplied from ${counted(named.length, "source")} of your choice`;
    else if (graph?.sources)
      summary.textContent = `Supplied from the file's ${counted(graph.sources, "source")}: choose others`;
    else summary.textContent = "Choose the sources";
    if (graph && picker.open && !element.hidden) map.show(graph, named, directed);
  }

  names.oninput = refresh;
  picker.ontoggle = refresh;
  return {
    element,
    /** @param {Options} goal */
    show(goal) {
      element.hidden = !isAboutSupply(goal);
      directed = Boolean(goal.directed);
      refresh();
    },
    /** @param {Graph} next */
    suit(next) {
      graph = next;
      picker.open = !graph.sources || linesOf(names).length > 0;
    },
    /** @param {Options} options An earlier run's. */
    restore(options) {
      names.value = (options.sources ?? []).join("\n");
    },
    /** @returns {Options} */
    read() {
      const sources = linesOf(names);
      if (element.hidden) return {};
      if (sources.length > 0) return { sources };
      if (graph?.sources) return {};
      picker.open = true;
      throw new Error("This network names no sources. Click at least one on the drawing, or type it under “Sources”.");
    },
  };
}
