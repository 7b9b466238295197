import { isTransient } from "../api/http.js";
import { fill } from "../ui/dom.js";
import { errorNotice } from "../ui/notices.js";
import { pause } from "../ui/tasks.js";

const RETRY_MILLISECONDS = 2000;

/**
 * Repeats some work for as long as it fails in a way that may pass, so that an outage does not lose a long run.
 * @template Result
 * @param {() => Promise<Result>} work
 * @param {HTMLElement} notices Says so meanwhile.
 * @param {AbortSignal} signal
 */
export async function keepTrying(work, notices, signal) {
  for (;;) {
    try {
      const result = await work();
      fill(notices);
      return result;
    } catch (error) {
      if (!(error instanceof Error && isTransient(error))) throw error;
      fill(notices, errorNotice(`${error.message} Trying again…`));
      await pause(RETRY_MILLISECONDS, signal);
    }
  }
}
