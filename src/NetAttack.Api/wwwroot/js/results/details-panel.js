import { networkPanel } from "../network/network-panel.js";
import { saveSettings, setting } from "../router.js";
import { el, fill, userText } from "../ui/dom.js";
import { segmented } from "../ui/fields.js";
import { latestOnly } from "../ui/tasks.js";
import { swatch } from "../ui/theme.js";
import { exportPanel } from "./export-panel.js";
import { targetsPanel } from "./targets-panel.js";

/** @import { FinishedRun } from "./runs.js" */

/**
 * One run at a time: its drawing, its targets and its files.
 * @param {AbortSignal} signal
 */
export function detailsPanel(signal) {
  const [picker, targets, exports] = [el("div"), el("div", { className: "contents" }), el("div")];
  const network = networkPanel(signal);
  const nextSignal = latestOnly(signal);
  let openId = "";

  /** @param {FinishedRun} run */
  function open(run) {
    if (run.job.id === openId) return;
    openId = run.job.id;
    const whileOpen = nextSignal();
    network.show(run, whileOpen);
    fill(targets, targetsPanel(run, whileOpen));
    fill(exports, exportPanel(run));
  }

  return {
    element: el("div", { className: "stack" }, picker, el("div", { className: "columns even" }, network.element, targets), exports),
    /** @param {FinishedRun[]} runs */
    show(runs) {
      const chosen = (/** @type {string} */ id) => runs.find(run => run.job.id === id) ?? runs[0];
      open(chosen(setting("job")));
      picker.hidden = runs.length === 1;
      const choices = runs.map(run => ({ value: run.job.id, label: [swatch(run.colour), userText(run.label)] }));
      fill(picker, segmented("Run to look into", choices, openId, id => {
        saveSettings({ job: id, page: 0 });
        open(chosen(id));
      }));
    },
  };
}
