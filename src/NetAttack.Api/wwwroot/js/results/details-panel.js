import { SEARCH } from "../algorithms.js";
import { asksForWeakest } from "../goals.js";
import { networkPanel } from "../network/network-panel.js";
import { saveSettings, setting } from "../router.js";
import { el, fill } from "../ui/dom.js";
import { segmented } from "../ui/fields.js";
import { latestOnly } from "../ui/tasks.js";
import { exportPanel } from "./export-panel.js";
import { runLabel } from "./runs.js";
import { targetsPanel } from "./targets-panel.js";
import { weakPointsPanel } from "./weak-points-panel.js";

/** @import { FinishedRun } from "./runs.js" */

/**
 * One run at a time: its drawing, its targets and its files.
 * @param {AbortSignal} signal
 */
export function detailsPanel(signal) {
  const picker = el("div");
  const targets = el("div", { className: "contents" });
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
    fill(
      targets,
      options.algorithm === SEARCH && asksForWeakest(options)
        ? weakPointsPanel(run, whileOpen)
        : targetsPanel(run, network.moveTo, whileOpen),
    );
    fill(exports, exportPanel(run));
  }

  return {
    element: el(
      "div",
      { className: "stack" },
      picker,
      el("div", { className: "columns even details" }, network.element, targets),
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
