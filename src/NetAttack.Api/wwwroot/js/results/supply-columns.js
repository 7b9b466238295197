import { totalDemand } from "../jobs.js";
import { number, percent } from "../ui/format.js";

/**
 * The demand that a row leaves unserved, as an amount and as a share.
 * @param {import("../jobs.js").ListedJob} listed
 * @returns {import("../ui/table.js").Column<{unserved?: number | null}>[]}
 */
export function unservedColumns(listed) {
  const unit = listed.job.graph.demandUnit;
  const total = totalDemand(listed);
  return [
    { heading: unit ? `Unserved, ${unit}` : "Unserved", numeric: true, cell: row => number(row.unserved ?? 0) },
    { heading: "Share", numeric: true, cell: row => percent((row.unserved ?? 0) / total) },
  ];
}
