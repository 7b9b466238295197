import { getEdgesCsv, getTargets } from "../api/routes.js";
import { countSetting, saveSettings } from "../router.js";
import { card, el, fill, userText } from "../ui/dom.js";
import { counted, number } from "../ui/format.js";
import { missingLibraryNotice, statusArea } from "../ui/notices.js";
import { latestOnly } from "../ui/tasks.js";
import { drawing } from "./drawing.js";
import { nodeNamed, parseNetwork, piecesWithout } from "./network.js";
import { stepSlider } from "./step-slider.js";

/** @import { Network } from "./network.js" */

const MOST_NODES = 7000;
const MOST_EDGES = 50_000;

/**
 * The network as a run's targets are removed from it. Runs on one network share its layout.
 * @param {AbortSignal} signal
 */
export function networkPanel(signal) {
  const status = statusArea();
  const picture = drawing(signal);
  const slider = stepSlider(draw, step => saveSettings({ step }), signal);
  const caption = el("p", { className: "muted caption" });
  const body = el("div", { className: "stack" }, picture.element, slider.element, caption,
    el("small", {}, "The largest piece is blue, lone nodes are grey, and removed ones are crosses."));
  const tooLarge = el("p", { className: "muted" },
    `Networks are drawn up to ${counted(MOST_NODES, "node")} and ${counted(MOST_EDGES, "edge")}. This one is larger.`);
  const element = card("The network", status.element, tooLarge, body);
  const nextLayout = latestOnly(signal);
  /** @type {{graphId: string, network: Network, positions: Float32Array | null} | null} */
  let laidOut = null;
  /** @type {string[]} */
  let targets = [];

  function draw() {
    if (!laidOut) return;
    const { network, positions } = laidOut;
    const step = slider.step();
    const pieces = piecesWithout(network, targets.slice(0, step).map(name => nodeNamed(network, name)));
    if (positions) picture.show({ network, positions, pieces });
    fill(caption,
      `${number(step)} of ${counted(targets.length, "target")} removed: ${counted(pieces.count, "piece")}, `,
      `the largest of ${counted(pieces.sizes[pieces.largest], "node")}.`,
      ...(step > 0 ? [" Last removed: ", userText(targets[step - 1])] : []));
    slider.describe(caption.textContent);
  }

  /**
   * @param {string} graphId
   * @param {Network} network
   */
  function layOut(graphId, network) {
    const worker = new Worker(new URL("layout-worker.js", import.meta.url), { type: "module" });
    nextLayout().addEventListener("abort", () => worker.terminate());
    laidOut = { graphId, network, positions: null };
    picture.element.ariaBusy = "true";
    worker.onerror = () => fill(body, missingLibraryNotice("The drawing"));
    worker.onmessage = ({ data: { positions, isSettled } }) => {
      laidOut = { graphId, network, positions };
      picture.element.ariaBusy = String(!isSettled);
      draw();
    };
    worker.postMessage({ size: network.size, edges: network.edges });
  }

  return {
    element,
    /**
     * @param {import("../results/runs.js").FinishedRun} run
     * @param {AbortSignal} whileShown
     */
    show({ job: { id, graph } }, whileShown) {
      body.hidden = graph.nodes > MOST_NODES || graph.edges > MOST_EDGES;
      tooLarge.hidden = !body.hidden;
      element.classList.toggle("unused", body.hidden);
      if (body.hidden) return;
      status.run(async () => {
        const { items } = await getTargets(id, { limit: MOST_NODES }, whileShown);
        if (laidOut?.graphId !== graph.id) layOut(graph.id, parseNetwork(await getEdgesCsv(graph.id, whileShown), graph.nodes));
        targets = items.map(target => target.node);
        slider.reset(countSetting("step", targets.length), targets.length);
        draw();
      });
    },
  };
}
