import assert from "node:assert/strict";
import { browserTests } from "./support/browser.js";
import {
  api,
  ask,
  choose,
  compared,
  download,
  dropFile,
  jobsOnView,
  paste,
  press,
  randomGraph,
  rowsOf,
  see,
  seeError,
} from "./support/steps.js";

const test = browserTests({ NetAttack__Workers: "1" });

/** @type {(page: import("playwright-core").Page, name: string) => Promise<string>} */
const fact = (page, name) => page.locator(`dt:text-is("${name}") + dd`).innerText();

test("one click shows BPD collapse a network that CI wears down", async page => {
  await press(page, "Show me the collapse");
  const [bpd, ci] = await rowsOf(page, "Results", 2);
  assert.deepEqual([bpd[0], ci[0]], ["BPD Best", "CI without put-back"]);
  assert.ok(parseFloat(bpd[2]) < parseFloat(ci[2]), "BPD removes the smaller share");

  await page.locator(".legend").getByText("CI").waitFor();
  await page.locator(".legend").getByText("BPD").waitFor();
  const [bpdFall, ciFall] = [...(await download(page, "Plot SVG")).matchAll(/points="([^"]+)"/g)].map(([, points]) => {
    const pixels = points.split(" ").map(point => point.split(",").map(Number));
    return Math.max(...pixels.map(([x, y]) => (pixels.findLast(([later]) => later <= x + 4)?.[1] ?? y) - y));
  });
  assert.ok(bpdFall > 2 * ciFall, `within four pixels BPD falls at most ${bpdFall}, and CI ${ciFall}`);
});

test("a dropped file is reported as it was read, with its warnings, also after a reload", async page => {
  await dropFile(page, "friends.csv", "source,target\nAnn,Bob\nBob,Ann\nann,ann\nBob,Cy\n");
  await page.reload();

  const names = ["Nodes", "Links", "Format", "Header", "Self-loops dropped", "Repeated links merged"];
  assert.deepEqual(await Promise.all(names.map(name => fact(page, name))), ["4", "2", "edgelist", "yes", "1", "1"]);
  await see(page, /Warning:.*case/);
});

test("reading options and a table of costs apply to a chosen file", async page => {
  const file = (/** @type {string} */ text) => ({
    name: "file.txt",
    mimeType: "text/plain",
    buffer: Buffer.from(text),
  });
  await page.getByLabel("Network file").setInputFiles(file("hub a\nhub b\nhub c\n"));
  assert.equal(await fact(page, "Nodes"), "4");

  await page.getByText("Reading options").click();
  await page.getByLabel("Node count").fill("10");
  await page.getByLabel("Table of nodes", { exact: true }).setInputFiles(file("id,cost\nhub,0.5\n"));
  await ask(page, "What does it take to break it up?");
  await press(page, "Find out");
  const [row] = await rowsOf(page, "Results", 1);
  assert.deepEqual(row.slice(1, 4), ["1", "10%", "0.50"]);
});

test("every algorithm of the service runs with every option filled in", async page => {
  await choose(page, "Sample");
  await page.getByLabel("Model").selectOption("regular");
  await page.getByLabel("Nodes", { exact: true }).and(page.getByRole("spinbutton")).fill("100");
  await ask(page, "How do attacks compare?");
  /** @type {{items: {name: string, title: string}[]}} */
  const { items } = await api(page, "algorithms");
  for (const { title } of items) await page.getByRole("checkbox", { name: title, exact: true }).check();
  await page.getByText("More options").click();
  const typed = {
    "Largest piece allowed": "10",
    "Your nodes, in order": "1\n2",
    "Protected nodes": "7",
    "Seed": "3",
    "X": "7",
    "Radius": "2",
    "Fraction": "0.02",
    "Time limit": "5",
    "Runs": "3",
  };
  const selected = {
    "Effort": "fast",
    "Weight of a failure": "degree",
    "Order": "early",
    "Reinsert": "true",
    "Adaptive": "true",
  };
  for (const [label, value] of Object.entries(typed)) await page.getByLabel(label, { exact: true }).fill(value);
  for (const [label, value] of Object.entries(selected))
    await page.getByLabel(label, { exact: true }).selectOption(value);
  await press(page, "Find out");

  // The textbook degree attack was ticked from the start.
  assert.equal(new Set(await compared(page, "Run", items.length + 1)).size, items.length + 1);
  const all = (await jobsOnView(page)).map(job => job.options);
  assert.deepEqual(
    [...new Set(all.map(options => options.algorithm))],
    items.map(item => item.name),
  );
  assert.deepEqual(
    [all[0].maxComponent, all[0].x, all[0].seed, all[0].cost, all[0].protectedCount],
    [10, 7, 3, "degree", 1],
  );
});

test("errors name the page's own fields, and lose nothing that was typed", async page => {
  await press(page, "Find out");
  await seeError(page, "Choose a file");

  await paste(page, 'a b\nb c\nc\nc d\n"d e');
  await press(page, "Read edges");
  await seeError(page, /line \d/i);

  await paste(page, "a b\nb c");
  await page.getByText("More options").click();
  for (const name of ["BPD", "CI"]) await page.getByRole("checkbox", { name, exact: true }).check();
  await page.getByLabel("Radius").fill("99");
  await press(page, "Find out");
  await seeError(page, /^“Radius” must be a whole number .*, not “99”\.$/);
  await page.getByLabel("Radius").fill("2");
  await page.getByLabel("Protected nodes").fill("b\nnobody");
  await press(page, "Find out");
  await seeError(page, "“Protected nodes” has “nobody”, which is not a node of this network.");
  await ask(page, "What does it take to break it up?");
  await page.getByLabel("Largest piece allowed").fill("0");
  await press(page, "Find out");
  await seeError(page, /^“Largest piece allowed” must be a whole number/);

  await page.getByLabel("Largest piece allowed").fill("1");
  await page.getByLabel("Protected nodes").fill("a\nb");
  await press(page, "Find out");
  await see(page, "Good news. The protection holds");
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(await page.getByRole("textbox", { name: "Edges" }).inputValue(), "a b\nb c");
  assert.deepEqual((await api(page, `jobs?graphId=${page.url().split("/").pop()}`)).items, []);

  await page.goto("/#/jobs/unknown");
  await seeError(page, /^This run has been deleted/);
});

test("jobs show progress, outlast a lost connection, and can be cancelled and run again", async page => {
  const options = { algorithm: "portfolio", effort: "thorough", protected: ["7"] };
  const slow = await api(page, "jobs", { ...randomGraph(500_000), options });
  await page.goto(`/#/jobs/${slow.id}`);
  await page.locator("progress:not([value='0'])").waitFor();

  await page.context().setOffline(true);
  await seeError(page, "Trying again");
  await page.context().setOffline(false);
  await press(page, "Cancel Portfolio");
  await see(page, "Cancelled");
  assert.equal((await api(page, `jobs/${slow.id}`)).status, "cancelled");

  await press(page, "Run again: Portfolio");
  await press(page, "Cancel Portfolio");
  await see(page, "Cancelled");
  const [again] = await jobsOnView(page);
  assert.notEqual(again.id, slow.id);
  assert.deepEqual(again.options, slow.options);
  await page.getByRole("link", { name: "New run on this network" }).click();
  assert.equal(await page.getByLabel("Protected nodes").inputValue(), "7");
});

test("a request that fails as a run ends is tried again", async page => {
  // The page first sees the job unfinished. Each request for its answer then fails, more often than one read retries.
  await page.route(/v1\/jobs\/[^/?]+$/, async route => {
    const job = await (await route.fetch()).json();
    await route.fulfill({ json: { ...job, status: "running", summary: null } });
  });
  await page.route("**/finding", route => route.abort());
  await page.route("**/targets?*", route => route.fulfill({ status: 503 }), { times: 2 });
  await paste(page, "hub a\nhub b\nhub c");
  await ask(page, "What does it take to break it up?");
  await press(page, "Find out");
  await seeError(page, "Trying again");
  await page.unroute("**/finding");
  await page.getByRole("list", { name: "The failures" }).getByText("hub").waitFor();
  await rowsOf(page, "Targets in removal order", 1);
  assert.equal(await page.getByRole("alert").count(), 0);
});
