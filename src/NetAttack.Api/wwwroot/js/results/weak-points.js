// "Where is it weakest?" is answered from the list of single points of failure. The job's own target minimises the
// largest piece, which on a network in several pieces may be a failure that cuts nothing off.
import { SEARCH } from "../algorithms.js";
import { getWeakPoints, LARGEST_PAGE } from "../api/routes.js";
import { asksForWeakest, nounOf } from "../goals.js";
import { keyOf, linkOf, textOf } from "../names.js";
import { downloadProtectedNodes } from "../network/downloads.js";
import { counted, number, roughPercent } from "../ui/format.js";

/** @import { Finding, Job, WeakPoint } from "../api/types.js" */
/** @import { ListedJob } from "../jobs.js" */

const WHAT_IS_COUNTED = "A node counts as cut off when it can no longer reach the largest part of its own piece.";
const WHAT_IS_COUNTED_ALONG_ARCS =
  "A piece is a strong component: nodes that can all reach each other along the arrows. " +
  "A node counts as cut off when it leaves the largest part of its own piece.";

/** @param {Job} job */
export const searchesForWeakest = ({ options }) => options.algorithm === SEARCH && asksForWeakest(options);

/**
 * The keys of the nodes or links that cannot fail in a job.
 * @param {ListedJob} listed
 */
export async function protectedKeys({ job, lists }) {
  if (job.options.remove === "links")
    return new Set((lists.protectedLinks ?? []).map(ends => keyOf(linkOf(ends, job.options))));
  const nodes = [...(lists.protected ?? []), ...(await downloadProtectedNodes(job.graph))];
  return new Set(nodes.map(node => keyOf({ node })));
}

/**
 * The first row of the list that is not protected, and the length of the list.
 * @param {ListedJob} listed
 * @param {AbortSignal} signal
 */
export async function worstWeakPoint(listed, signal) {
  const { graph, options } = listed.job;
  const safe = await protectedKeys(listed);
  const limit = Math.min(safe.size + 1, LARGEST_PAGE);
  for (let offset = 0; ; offset += limit) {
    const { total, items } = await getWeakPoints(
      graph.id,
      nounOf(options),
      { offset, limit, directed: options.directed },
      signal,
    );
    const worst = items.find(item => !safe.has(keyOf(item)));
    if (worst || offset + limit >= total) return { worst, total };
  }
}

/**
 * @param {ListedJob} listed
 * @param {WeakPoint | undefined} worst
 * @param {number} total The length of the list, protected rows included.
 * @returns {Finding}
 */
export function weakPointFinding({ job: { graph, options }, lists }, worst, total) {
  const noun = nounOf(options);
  const hasProtection = noun === "link" ? lists.protectedLinks : options.protectedCount;
  const assumption = options.directed ? WHAT_IS_COUNTED_ALONG_ARCS : WHAT_IS_COUNTED;
  const part = options.directed ? "strong component" : "part of the network";
  if (!worst) {
    return {
      headline: `No single ${total > 0 ? "unprotected " : ""}${noun} splits any ${part} by failing.`,
      certainty: "That is proved, but two or more failures together still may.",
      assumption,
      proved: true,
    };
  }
  const amount = `${number(worst.cutOff)} of ${counted(graph.nodes, "node")}`;
  const rival = hasProtection ? `unprotected ${noun}` : noun;
  return {
    headline: `Losing ${noun} ${textOf(worst)} cuts off ${amount} (${roughPercent(worst.cutOff / graph.nodes)}).`,
    certainty: `It is proved that no single ${rival} cuts off more, but several together may.`,
    assumption,
    proved: true,
  };
}
