import { send } from "../api/http.js";
import { apiKey } from "../api/key.js";
import { el } from "../ui/dom.js";
import { saveFile } from "../ui/download.js";

/** Past this size a file streams to disk under the service's own name, rather than pass through memory to get ours. */
const MOST_NODES_IN_MEMORY = 1_000_000;

/**
 * @param {{label: string, href: string, name: string}} file
 * @param {import("../api/types.js").Graph} graph The one that the file is about.
 * @param {ReturnType<typeof import("../ui/notices.js").statusArea>} status
 */
export function downloadLink({ label, href, name }, graph, status) {
  const link = el("a", { className: "button", href, download: name }, label);
  link.onclick = event => {
    // A plain link cannot carry a key.
    if (!apiKey() && graph.nodes > MOST_NODES_IN_MEMORY) return;
    event.preventDefault();
    status.run(async () => saveFile(await (await send(href)).blob(), name), "Downloading…");
  };
  return link;
}
