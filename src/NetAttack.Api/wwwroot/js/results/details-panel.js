import { isAboutSupply } from "../goals.js";
import { networkPanel } from "../network/network-panel.js";
import { saveSettings, setting } from "../router.js";
import { el, fill } from "../ui/dom.js";
import { segmented } from "../ui/fields.js";
import { latestOnly } from "../ui/tasks.js";
import { alternativesPanel } from "./alternatives-panel.js";
import { exportPanel } from "./export-panel.js";
import { runLabel } from "./runs.js";
import { targetsPanel } from "./targets-panel.js";
import { searchesForWeakest } from "./weak-points.js";
import { weakPointsPanel } from "./weak-points-panel.js";

/** @import { FinishedRun } from "./runs.js" */

/**
 * One run at a time: its drawing, its lists and its files.
 * @param {AbortSignal} signal
 */
export function detailsPanel(signal) {
  const picker = el("div");
  const besideDrawing = el("div", { className: "contents" });
  const belowDrawing = el("div", { className: "columns even lists" });
  const exports = el("div", { className: "contents" });
  const network = networkPanel(signal);
  const nextSignal = latestOnly(signal);
  let openId = "";

  /** @param {FinishedRun} run */
  function open(run) {
    if (run.job.id === openId) return;
    openId = run.job.id;
    const whileOpen = nextSignal();
    const { options } = run.job;
    network.show(run, whileOpen);
    const listsOnlySingles = Boolean(run.weakest) || (isAboutSupply(options) && searchesForWeakest(run.job));
    const [first, ...others] = [
      !listsOnlySingles && options.alternatives ? alternativesPanel(run, network.showLoss, whileOpen) : null,
      (listsOnlySingles || isAboutSupply(options)) && weakPointsPanel(run, network.showLoss, whileOpen),
      !listsOnlySingles && targetsPanel(run, network.moveTo, whileOpen),
    ].filter(Boolean);
    fill(besideDrawing, first);
    fill(belowDrawing, ...others);
    fill(exports, exportPanel(run));
  }

  return {
    element: el(
      "div",
      { className: "stack" },
      picker,
      el("div", { className: "columns even details" }, network.element, besideDrawing),
      belowDrawing,
    ),
    exports,
    /**
     * @param {FinishedRun[]} runs
     * @param {FinishedRun} best Opened unless the link names another.
     */
    show(runs, best) {
      const chosen = (/** @type {string} */ id) => runs.find(run => run.job.id === id) ?? best;
      open(chosen(setting("job")));
      picker.hidden = runs.length === 1;
      fill(
        picker,
        segmented(
          "Run to look into",
          runs.map(run => ({ value: run.job.id, label: [runLabel(run)] })),
          openId,
          id => {
            saveSettings({ job: id, page: 0, step: 0 });
            open(chosen(id));
          },
        ),
      );
    },
  };
}
