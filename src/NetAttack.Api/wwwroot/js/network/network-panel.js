import { countSetting, saveSettings, setting } from "../router.js";
import { card, el, fill } from "../ui/dom.js";
import { missingLibraryNotice, statusArea } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { attackOn } from "./attack.js";
import { caption, legend } from "./captions.js";
import { cutsLinks, downloadNetwork, downloadRemovals } from "./downloads.js";
import { drawing } from "./drawing.js";
import { canBeDrawn, layOut, LIMITS_NOTE } from "./layout.js";
import { replay } from "./pieces.js";
import { stepSlider } from "./step-slider.js";

/** @import { Graph, Job } from "../api/types.js" */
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
  const keys = el("ul", { className: "drawing-legend" });
  const note = el("small");
  const body = el("div", { className: "stack network" }, picture.element, keys, slider.element, words, note);
  const tooLarge = el("p", { className: "muted" }, `${LIMITS_NOTE} This one is larger.`);
  const element = card("The network", status.element, tooLarge, body);
  const nextLayout = latestOnly(signal);
  /** @type {{graphId: string, network: Network, layout: import("./layout.js").Layout | null} | null} */
  let loaded = null;
  /** @type {{attack: import("./attack.js").Attack, stateAt: ReturnType<typeof replay>} | null} Null while a run loads. */
  let shown = null;

  function draw() {
    if (!loaded || !shown) return;
    const { network, layout } = loaded;
    const { attack, stateAt } = shown;
    const step = slider.step();
    const state = stateAt(step);
    picture.show(
      layout && { network, positions: layout.positions, attack, step, shades: state.shades },
      layout?.isSettled ?? false,
    );
    fill(words, ...caption(network, attack, step, state));
    fill(note, layout?.note);
    slider.describe(words.textContent);
  }

  /**
   * @param {Graph} graph
   * @param {AbortSignal} whileShown
   */
  async function networkOf(graph, whileShown) {
    if (loaded?.graphId === graph.id) return loaded.network;
    const network = await downloadNetwork(graph, whileShown);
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
   * @param {Job} job
   * @param {AbortSignal} whileShown
   */
  async function open(job, whileShown) {
    const [network, removals] = await Promise.all([
      networkOf(job.graph, whileShown),
      downloadRemovals(job, whileShown),
    ]);
    whileShown.throwIfAborted();
    const attack = attackOn(network, removals, cutsLinks(job));
    shown = { attack, stateAt: replay(network, attack) };
    fill(keys, ...legend(attack, shown.stateAt(0)));
    // The first picture shows the damage, unless the link asks for an earlier one.
    slider.reset(setting("step") ? countSetting("step", removals.length) : removals.length, removals.length);
    draw();
  }

  return {
    element,
    /**
     * @param {{job: Job}} run
     * @param {AbortSignal} whileShown
     */
    show({ job }, whileShown) {
      shown = null;
      picture.show(null, false);
      fill(words);
      body.hidden = !canBeDrawn(job.graph);
      tooLarge.hidden = !body.hidden;
      element.classList.toggle("unused", body.hidden);
      status.run(async () => body.hidden || open(job, whileShown), "Loading the drawing…");
    },
    /** @param {number} step How many removals to show. */
    moveTo(step) {
      if (body.hidden) return;
      saveStep(step);
      if (shown) slider.reset(step, shown.attack.order.length);
      draw();
      picture.followLast();
      picture.element.scrollIntoView({ block: "nearest" });
    },
  };
}

/**
 * As text, since a setting of zero would be left out of the link.
 * @param {number} step
 */
function saveStep(step) {
  saveSettings({ step: String(step) });
}
