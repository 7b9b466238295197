import { allRows, getTargets } from "../api/routes.js";
import { goalOf, isAboutSupply } from "../goals.js";
import { totalDemand } from "../jobs.js";
import { countSetting, saveSettings, setting } from "../router.js";
import { card, el, fill } from "../ui/dom.js";
import { counted, demandText, percent } from "../ui/format.js";
import { missingLibraryNotice, statusArea } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { attackOn } from "./attack.js";
import { caption, cyclesLegend, piecesLegend, removalLegend, sourceLegend, supplyLegend } from "./captions.js";
import { downloadNetwork } from "./downloads.js";
import { drawing } from "./drawing.js";
import { canBeDrawn, layOut, LIMITS_NOTE } from "./layout.js";
import { cycleState, replay } from "./pieces.js";
import { stepSlider } from "./step-slider.js";
import { supplyOf, supplyState } from "./supply.js";

/** @import { Job, NodeOrLink } from "../api/types.js" */
/** @import { FinishedRun } from "../results/runs.js" */
/** @import { Network } from "./network.js" */

/**
 * The network as a run's nodes or links are removed from it. Runs on one network share its layout.
 * @param {AbortSignal} signal
 */
export function networkPanel(signal) {
  const status = statusArea();
  const picture = drawing(signal);
  const slider = stepSlider(draw, saveStep, signal);
  const words = el("p", { className: "caption" });
  const legend = el("ul", { className: "drawing-legend" });
  const note = el("small");
  const body = el("div", { className: "stack network" }, picture.element, legend, slider.element, words, note);
  const tooLarge = el("p", { className: "muted" }, `${LIMITS_NOTE} This one is larger.`);
  const element = card("The network", status.element, tooLarge, body);
  const nextLayout = latestOnly(signal);
  /** @type {{graphId: string, network: Network, layout: import("./layout.js").Layout | null} | null} */
  let loaded = null;
  /** @type {{run: FinishedRun, own: Playback, current: Playback} | null} Null while a run loads. */
  let shown = null;

  function draw() {
    if (!loaded || !shown) return;
    const { network, layout } = loaded;
    const { attack, removals, sourceNodes, stateAt } = shown.current;
    const step = slider.step();
    const { shades, harm } = stateAt(step);
    const scene = layout && { network, positions: layout.positions, attack, step, shades, sourceNodes };
    picture.show(scene, layout?.isSettled ?? false);
    fill(words, shown.current !== shown.own && "The chosen row. ", ...caption(removals, attack.cutsLinks, step, harm));
    fill(note, layout?.note);
    slider.describe(words.textContent);
  }

  /**
   * @param {Job} job
   * @param {AbortSignal} whileShown
   */
  async function networkOf({ graph, options }, whileShown) {
    const directed = Boolean(options.directed);
    if (loaded?.graphId === graph.id && loaded.network.isDirected === directed) return loaded.network;
    const network = await downloadNetwork(graph, directed);
    whileShown.throwIfAborted();
    loaded = { graphId: graph.id, network, layout: null };
    picture.showWhole();
    layOut(
      graph,
      network,
      {
        onLayout(layout) {
          loaded = { graphId: graph.id, network, layout };
          draw();
        },
        onMissingLibrary: () => fill(body, missingLibraryNotice("The drawing")),
      },
      nextLayout(),
    );
    return network;
  }

  /**
   * @param {FinishedRun} run
   * @param {AbortSignal} whileShown
   */
  async function open(run, whileShown) {
    const [network, removals] = await Promise.all([
      networkOf(run.job, whileShown),
      run.weakest ?? allRows(page => getTargets(run.job, page, whileShown)),
    ]);
    whileShown.throwIfAborted();
    const own = playback(network, run, removals);
    shown = { run, own, current: own };
    fill(legend, ...own.legend);
    // The first picture shows the damage, unless the link asks for an earlier step.
    slider.reset(setting("step") ? countSetting("step", removals.length) : removals.length, removals.length);
    draw();
  }

  /**
   * @param {Playback} next
   * @param {number} step
   */
  function switchTo(next, step) {
    if (!shown) return;
    shown.current = next;
    slider.reset(step, next.removals.length);
    draw();
    picture.followLast();
    picture.element.scrollIntoView({ block: "nearest" });
  }

  return {
    element,
    /**
     * @param {FinishedRun} run
     * @param {AbortSignal} whileShown
     */
    show(run, whileShown) {
      shown = null;
      picture.show(null, false);
      fill(words);
      body.hidden = !canBeDrawn(run.job.graph);
      tooLarge.hidden = !body.hidden;
      element.classList.toggle("unused", body.hidden);
      status.run(async () => body.hidden || open(run, whileShown), "Loading the drawing…");
    },
    /** @param {number} step How many of the run's removals to show. */
    moveTo(step) {
      if (body.hidden) return;
      saveStep(step);
      if (shown) switchTo(shown.own, step);
    },
    /** @param {NodeOrLink[]} removals Shown in place of the run's own. */
    showLoss(removals) {
      if (loaded && shown) switchTo(playback(loaded.network, shown.run, removals), removals.length);
    },
  };
}

/** @typedef {ReturnType<typeof playback>} Playback */

/**
 * What to draw and say after each of some removals, by the measure of harm that the run was asked about.
 * @param {Network} network
 * @param {FinishedRun} run
 * @param {NodeOrLink[]} removals
 */
function playback(network, run, removals) {
  const { options, graph } = run.job;
  const attack = attackOn(network, removals, options.remove === "links");
  const piecesAt = replay(network, attack);
  const supply = supplyOf(network, run.lists.sources ?? []);
  const { sourceNodes } = supply;
  const showsCycles = network.isDirected && goalOf(options) === "cycles";
  const pieceNoun = network.isDirected ? "strong component" : "piece";

  /** @param {number} step */
  function stateAt(step) {
    const pieces = piecesAt(step);
    if (showsCycles) {
      const { shades, nodesOnCycles } = cycleState(network, attack, step, pieces);
      return { shades, harm: nodesOnCycles > 0 ? `${counted(nodesOnCycles, "node")} on cycles` : "no cycle is left" };
    }
    if (!isAboutSupply(options)) {
      const harm = `${counted(pieces.pieceCount, pieceNoun)}, the largest of ${counted(pieces.largestSize, "node")}`;
      return { shades: pieces.shades, harm };
    }
    const { shades, unserved } = supplyState(supply, network, attack, step, pieces.pieceOf);
    const share = percent(unserved / totalDemand(run));
    return { shades, harm: `${share} of the demand is unserved (${demandText(unserved, graph)})` };
  }

  function shadesLegend() {
    if (showsCycles) return cyclesLegend();
    return isAboutSupply(options) ? supplyLegend(supply) : piecesLegend(piecesAt(0).pieceCount > 1);
  }

  const legend = [removalLegend(attack.cutsLinks), sourceNodes.length > 0 && sourceLegend(), ...shadesLegend()];
  return { attack, removals, sourceNodes, legend, stateAt };
}

/**
 * As text, since a setting of zero would be left out of the link.
 * @param {number} step
 */
function saveStep(step) {
  saveSettings({ step: String(step) });
}
