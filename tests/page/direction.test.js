// A programmer brings a graph of imports, and learns which to remove.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { browserTests } from "./support/browser.js";
import { answers, api, ask, dropFile, jobsOnView, press, rowsOf, see, seeFact } from "./support/steps.js";

const test = browserTests();

test("a DOT file of imports leads to the fewest to remove, and a plain list can be made one-way", async page => {
  await dropFile(page, "imports.dot", await readFile(new URL("../../samples/imports.dot", import.meta.url), "utf8"));
  await press(page, "Find out");
  assert.match((await answers(page))[0], /^Losing links .* → .* It is proved that no smaller set/);
  const cut = (await rowsOf(page, "Targets in removal order", 3)).map(([, link]) => link);
  assert.deepEqual(cut.sort(), ["config → logging", "models → events", "templates → views"]);
  await see(page, "3 of 3 links cut: no cycle is left.");

  // The drawing finds the strong components itself, so it is checked against the service.
  const [job] = await jobsOnView(page);
  await page.getByRole("slider").press("Home");
  await see(page, "0 of 3 links cut: 14 nodes on cycles.");
  assert.equal((await api(page, `jobs/${job.id}/trajectory`)).largest[0], 7);

  await page.goto("/");
  await dropFile(page, "pairs.txt", "a b\nb a\nb c\nc d\nb d\n");
  await press(page, "Make them one-way");
  await seeFact(page, "One-way links", "5");
  await ask(page, "What does it take to cut every cycle?");
  await press(page, "Find out");
  assert.match((await answers(page))[0], /^Losing link (a → b|b → a) /);

  // The opposite arc is another link, so it can still be cut.
  await press(page, "Protect this and attack again");
  const both = await answers(page, 2);
  assert.deepEqual(both.map(text => text.slice(12, 17)).sort(), ["a → b", "b → a"]);
});
