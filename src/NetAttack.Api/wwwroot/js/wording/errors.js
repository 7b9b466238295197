// The service words its errors for programmers. The page words them by their code and the option at fault.
import { words } from "../ui/format.js";
import { withFieldNames } from "./reading-options.js";

/** @import { Problem } from "../api/types.js" */

const BUSY = "The service is busy with other work. Wait a moment, and try again.";

/** @type {Record<string, string>} */
const BY_CODE = {
  unauthorized: "This service needs a key. Reload the page to enter one.",
  job_not_found: "This run has been deleted, or it belongs to someone else.",
  graph_not_found: "This network has been deleted, or it belongs to someone else.",
  deleted: "This was deleted while it was being read.",
  job_finished: "The run had already ended.",
  graph_in_use: "A new run has started on this network, so the network was kept.",
  no_costs: "The data has no costs. Choose another “Weight of a failure”.",
  no_sources: "This network has no source of supply. Pick at least one under “Sources”.",
  protected_infeasible:
    "The protection holds: no failures of the rest of the network can reach this goal. " +
    "To see what they can still do, ask for the worst that a few failures can do.",
  share_unreachable: "No failures of this kind can cut off that much of the demand. Lower “Demand to cut off”.",
  reads_busy: BUSY,
  database_busy: BUSY,
  queue_full: "Too many of your runs are waiting. Try again when some have ended.",
  too_many_requests: "The service is getting too many requests. Wait a moment, and try again.",
  memory_busy: BUSY,
  run_time_exceeded:
    "The run took longer than this service allows. " +
    "Under “More options”, choose a lower “Effort” or set a “Time limit”.",
  worker_lost: "The service was interrupted each time that it tried this run.",
  internal_error: "The service failed. Whoever runs it can find the cause in its log.",
  database_unavailable: "The service cannot use its database just now.",
  schema_outdated: "The service is being upgraded.",
};

/** @type {Record<string, (field: string, problem: Problem) => string>} */
const BY_CODE_AND_FIELD = {
  invalid_option: (field, { expected, value }) => `${field} must be ${expected}, not “${value}”.`,
  unknown_node: (field, { value }) => `${field} has “${value}”, which is not a node of this network.`,
  unknown_link: (field, { value }) => `${field} has “${value}”, which is not a link of this network.`,
  repeated_node: (field, { value }) => `${field} has “${value}” twice. List each node once.`,
  repeated_link: (field, { value }) => `${field} has “${value}” twice. List each link once.`,
  protected_target: (field, { value }) => `${field} has “${value}”, which is protected. Take it out of one list.`,
};

/** @param {Problem} problem */
export function errorText(problem) {
  const { code, option, detail, line } = problem;
  if (Object.hasOwn(BY_CODE, code)) return BY_CODE[code];
  if (option && Object.hasOwn(BY_CODE_AND_FIELD, code)) return BY_CODE_AND_FIELD[code](`“${labelOf(option)}”`, problem);

  // What is left is mostly about a file, and only the service knows what is wrong with that.
  const text = withFieldNames(detail);
  return line && !/\bline \d/i.test(text) ? `Line ${line}: ${text}` : text;
}

/**
 * The label of the field that sets an option. Each field is named after its option.
 * @param {string} option
 */
function labelOf(option) {
  const controls = /** @type {NodeListOf<HTMLInputElement>} */ (document.getElementsByName(option));
  const inUse = [...controls].find(control => !control.closest("[hidden]"));
  return inUse?.labels?.[0]?.textContent ?? words(option);
}
