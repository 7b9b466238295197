import { describe, ServiceError } from "../api/http.js";
import { cancelJob, getJob } from "../api/routes.js";
import { isUnfinished } from "../jobs.js";
import { el, fill } from "../ui/dom.js";
import { words } from "../ui/format.js";
import { errorNotice, statusArea } from "../ui/notices.js";
import { pause } from "../ui/tasks.js";
import { runLabel } from "./runs.js";

const RETRY_MILLISECONDS = 2000;

/**
 * Follows a job to its end, keeping `run.job` current. The row goes if the job succeeds, and otherwise stays to say why not.
 * @param {import("./runs.js").Run} run
 * @param {() => void} onEnd
 * @param {AbortSignal} signal
 */
export function progressRow(run, onEnd, signal) {
  const status = statusArea();
  const trouble = el("div", { className: "status" });
  const bar = el("progress", { ariaLabel: `Progress of ${run.label}` });
  const state = el("span", { className: "muted", role: "status" });
  const cancel = el(
    "button",
    { ariaLabel: `Cancel ${run.label}`, onclick: () => status.run(() => cancelJob(run.job.id)) },
    "Cancel",
  );
  const element = el(
    "div",
    { className: "card stack progress" },
    el("div", { className: "row" }, el("strong", {}, runLabel(run)), bar, state, cancel),
    trouble,
    status.element,
  );

  function draw() {
    const { job } = run;
    const text = words(job.status === "running" && job.progress ? job.progress.phase : job.status);
    // Unchanged text is left alone, or a screen reader would say it at every poll.
    if (state.textContent !== text) state.textContent = text;
    bar.value = job.progress?.fraction ?? 0;
    bar.hidden = cancel.hidden = !isUnfinished(job);
    fill(trouble, job.error && errorNotice(describe(job.error)));
  }

  async function follow() {
    while (isUnfinished(run.job)) {
      try {
        // The service holds each answer for a second, or until the job ends.
        run.job = await getJob(run.job.id, { wait: 1 }, signal);
        draw();
      } catch (error) {
        if (!(error instanceof ServiceError && error.isPassing)) throw error;
        fill(trouble, errorNotice(`${error.message} Trying again…`));
        await pause(RETRY_MILLISECONDS, signal);
      }
    }
    if (run.job.status === "succeeded") element.remove();
    onEnd();
  }

  draw();
  follow().catch(error => fill(trouble, errorNotice(error)));
  return element;
}
