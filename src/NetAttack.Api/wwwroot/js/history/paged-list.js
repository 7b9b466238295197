import { el } from "../ui/dom.js";
import { statusArea } from "../ui/notices.js";
import { table } from "../ui/table.js";
import { oneAtATime } from "../ui/tasks.js";

/**
 * A table that grows a page at a time, with a Delete button in each row.
 * @template Item
 * @param {object} source
 * @param {string} source.label
 * @param {string} source.empty
 * @param {(cursor: string | null) => Promise<import("../api/types.js").Page<Item>>} source.list
 * @param {(item: Item) => string} source.name
 * @param {(item: Item) => Promise<unknown>} source.remove
 * @param {import("../ui/table.js").Column<Item>[]} source.columns
 */
export function pagedList({ label, empty, list, name, remove, columns }) {
  const status = statusArea();
  const rows = table(label, [...columns, { heading: "Action", numeric: true, cell: deleteButton }]);
  const nothing = el("p", { className: "muted", hidden: true }, empty);
  const more = el("button", { hidden: true }, "Show more");
  /** @type {Item[]} */
  let items = [];
  /** @type {string | null} */
  let cursor = null;

  /** @param {Item[]} next */
  function show(next) {
    items = next;
    rows.show(items);
    more.hidden = !cursor;
    nothing.hidden = items.length > 0 || Boolean(cursor);
  }

  /** @param {Item} item */
  function deleteButton(item) {
    async function confirmAndDelete() {
      if (!confirm(`Delete ${name(item)}? This cannot be undone.`)) return;
      await status.run(async () => {
        await remove(item);
        show(items.filter(other => other !== item));
        rows.element.focus({ preventScroll: true });
      });
      if (status.element.hasChildNodes()) status.element.scrollIntoView({ block: "nearest" });
    }
    return el("button", { className: "quiet", ariaLabel: `Delete ${name(item)}`, onclick: confirmAndDelete }, "Delete");
  }

  const loadPage = oneAtATime(() =>
    status.run(async () => {
      const page = await list(cursor);
      cursor = page.next;
      show([...items, ...page.items]);
    }, "Loading…"),
  );

  more.onclick = loadPage;
  rows.show([]);
  loadPage();
  return el("div", { className: "stack history" }, rows.element, nothing, status.element, more);
}
