// The service's warnings say which option to send. The page words them by their code, and names its own controls.
import { costText } from "../ui/format.js";
import { withFieldNames } from "./reading-options.js";

/** @import { Job, Warning } from "../api/types.js" */

/** @type {Record<string, (detail: string) => string>} */
const ABOUT_A_RUN = {
  limit_is_one: detail =>
    `The limit is one node, so ${detail.includes("cycle") ? "every cycle must be broken" : "every link must go"}. ` +
    "For larger pieces, start a new run and raise “Largest piece allowed”.",
  weak_for_budget: () => "This attack does not search for the worst case, which may be far worse.",
  nothing_affordable: nothingFailed,
  limit_not_reached: () => "Your list ended before the goal was reached.",
  time_ran_out: () => "The time limit ended the search early. With more time it may find a stronger attack.",
  parallel_links: () =>
    "The file repeats some links, and each repeated link counts as one failure here. " +
    "If they are separate circuits, drop the file again with “Repeated links” set to “Each must fail”.",
  protection_ignored: () =>
    "The network has protected nodes, but their links may still fail. " +
    "To keep a link, list it under “Protected links”.",
  supply_ignored: () =>
    "This network has sources and demand, but this answer does not measure who loses supply. " +
    "For that, start a new run with “Lost supply” as the harm.",
  demand_assumed: () => "The network gives no demand, so each node that is not a source counts as a demand of 1.",
  direction_ignored: directionIgnored,
  self_loops_ignored: () =>
    "The file has self-loops, which this answer leaves out. They count as cycles only where links are one-way.",
};

/** @param {string} detail Says how to follow direction, unless the question cannot. */
function directionIgnored(detail) {
  const fact = "The file's links have a direction, but this answer takes each link to run both ways.";
  if (!detail.includes("directed=true")) return fact;
  if (detail.includes("upload the file again")) return `${fact} To follow it, drop the file again.`;
  return `${fact} To change that, start a new run with “Direction of links” set to “Follow”.`;
}

/** @param {string} detail Gives the cheapest cost if the budget is below it. */
function nothingFailed(detail) {
  const cheapest = Number(detail.match(/cheapest costs (\S+)\. /)?.[1]);
  if (!cheapest) return "Nothing failed in this run, so it has no targets to show.";
  return (
    `The cheapest failure costs ${costText(cheapest)}, which is more than this run could spend. ` +
    "Start a new run with more to spend, or with another “Weight of a failure”."
  );
}

/**
 * @param {Warning} warning
 * @param {Job} [job] The job that it came with. A warning about a network has none.
 */
export function warningText({ code, detail }, job) {
  return job && Object.hasOwn(ABOUT_A_RUN, code) ? ABOUT_A_RUN[code](detail) : withFieldNames(detail);
}

/** @param {Job} job */
export const warningsOf = job => job.warnings.map(warning => warningText(warning, job));
