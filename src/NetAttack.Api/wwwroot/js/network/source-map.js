import { el, fill } from "../ui/dom.js";
import { missingLibraryNotice, statusArea } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { attackOn } from "./attack.js";
import { sourceLegend, supplyLegend } from "./captions.js";
import { downloadNetwork } from "./downloads.js";
import { drawing } from "./drawing.js";
import { canBeDrawn, layOut } from "./layout.js";
import { replay } from "./pieces.js";
import { supplyOf, supplyState } from "./supply.js";

/** @import { Graph } from "../api/types.js" */

/**
 * The intact network, on which a click makes a node a source, and a second click undoes that.
 * @param {(sources: string[]) => void} onPick
 * @param {AbortSignal} signal
 */
export function sourceMap(onPick, signal) {
  const status = statusArea();
  const picture = drawing(signal, toggle);
  const legend = el("ul", { className: "drawing-legend" });
  const body = el("div", { className: "stack network", hidden: true }, picture.element, legend);
  const nextLoad = latestOnly(signal);
  let shownKey = "";
  /** @type {string[]} */
  let namedSources = [];
  /** @type {{network: import("./network.js").Network, layout: import("./layout.js").Layout} | null} */
  let loaded = null;

  /**
   * A name that is still being typed is no node yet.
   * @param {import("./network.js").Network} network
   */
  const supplyIn = network =>
    supplyOf(
      network,
      namedSources.filter(name => network.indexOf.has(name)),
    );

  function draw() {
    if (!loaded) return;
    const { network, layout } = loaded;
    const attack = attackOn(network, [], false);
    const supply = supplyIn(network);
    const { shades } = supplyState(supply, network, attack, 0, replay(network, attack)(0).pieceOf);
    picture.show(
      { network, positions: layout.positions, attack, step: 0, shades, sourceNodes: supply.sourceNodes },
      layout.isSettled,
    );
    fill(legend, sourceLegend(), ...supplyLegend(supply));
  }

  /** @param {string} name */
  function toggle(name) {
    if (!loaded) return;
    const { network } = loaded;
    const sources = new Set(supplyIn(network).sourceNodes.map(node => network.names[node]));
    if (!sources.delete(name)) sources.add(name);
    onPick([...sources]);
  }

  /**
   * @param {Graph} graph
   * @param {boolean} directed
   */
  async function load(graph, directed) {
    const whileCurrent = nextLoad();
    loaded = null;
    picture.show(null, false);
    body.hidden = !canBeDrawn(graph);
    if (body.hidden) return;
    const network = await downloadNetwork(graph, directed);
    whileCurrent.throwIfAborted();
    picture.showWhole();
    layOut(
      graph,
      network,
      {
        onLayout(layout) {
          loaded = { network, layout };
          draw();
        },
        onMissingLibrary: () => fill(body, missingLibraryNotice("The drawing")),
      },
      whileCurrent,
    );
  }

  return {
    element: el("div", { className: "stack source-map" }, status.element, body),
    /**
     * @param {Graph} graph
     * @param {string[]} sources Empty for the network's own.
     * @param {boolean} directed
     */
    show(graph, sources, directed) {
      const key = `${graph.id} ${directed}`;
      namedSources = sources;
      if (key !== shownKey) status.run(() => load(graph, directed), "Loading the drawing…");
      shownKey = key;
      draw();
    },
  };
}
