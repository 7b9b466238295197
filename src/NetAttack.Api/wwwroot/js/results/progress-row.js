import { ServiceError } from "../api/http.js";
import { cancelJob, pollJob } from "../api/routes.js";
import { isUnfinished } from "../jobs.js";
import { el, fill } from "../ui/dom.js";
import { words } from "../ui/format.js";
import { errorNotice, statusArea } from "../ui/notices.js";
import { oneAtATime } from "../ui/tasks.js";
import { keepTrying } from "./retry.js";
import { runLabel } from "./runs.js";

/**
 * Follows a job to its end, and keeps `run.job` current. The row is removed if the job succeeds.
 * @param {import("./runs.js").Run} run
 * @param {{onEnd: () => void, runAgain: () => Promise<void>}} actions
 * @param {AbortSignal} signal
 */
export function progressRow(run, { onEnd, runAgain }, signal) {
  const status = statusArea();
  const trouble = el("div", { className: "status" });
  const bar = el("progress", { ariaLabel: `Progress of ${run.label}` });
  const state = el("span", { className: "muted", role: "status" });
  const cancel = el(
    "button",
    { ariaLabel: `Cancel ${run.label}`, onclick: () => status.run(() => cancelJob(run.job.id)) },
    "Cancel",
  );
  const again = el(
    "button",
    { ariaLabel: `Run again: ${run.label}`, onclick: oneAtATime(() => status.run(runAgain)) },
    "Run again",
  );
  const element = el(
    "div",
    { className: "card stack progress" },
    el("div", { className: "row" }, el("strong", {}, runLabel(run)), bar, state, cancel, again),
    trouble,
    status.element,
  );

  function draw() {
    const { job } = run;
    const text = words(job.status === "running" && job.progress ? job.progress.phase : job.status);
    // Unchanged text is left alone, or a screen reader would say it at every poll.
    if (state.textContent !== text) state.textContent = text;
    bar.value = job.progress?.fraction ?? 0;
    bar.hidden = !isUnfinished(job);
    cancel.hidden = !isUnfinished(job);
    again.hidden = isUnfinished(job);
    fill(trouble, job.error && errorNotice(new ServiceError(job.error.status, job.error)));
  }

  async function follow() {
    while (isUnfinished(run.job)) {
      run.job = await keepTrying(() => pollJob(run.job.id, signal), trouble, signal);
      draw();
    }
    if (run.job.status === "succeeded") element.remove();
    onEnd();
  }

  draw();
  follow().catch(error => fill(trouble, errorNotice(error)));
  return element;
}
