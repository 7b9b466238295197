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

  const names = ["Nodes", "Edges", "Format", "Header", "Self-loops dropped", "Repeated edges dropped"];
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
  assert.deepEqual(row.slice(1, 4), ["1", "10%", "0.5"]);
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

test("errors show the service's message, and lose nothing that was typed", async page => {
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
  await seeError(page, "radius");
  assert.equal(await page.getByRole("textbox", { name: "Edges" }).inputValue(), "a b\nb c");
  assert.deepEqual((await api(page, `jobs?graphId=${page.url().split("/").pop()}`)).items, []);

  await page.goto("/#/jobs/unknown");
  await seeError(page, (await (await page.request.get("/v1/jobs/unknown")).json()).detail);
});

test("jobs show progress, outlast a lost connection, and can be cancelled", async page => {
  const options = { algorithm: "portfolio", effort: "thorough" };
  const slow = await api(page, "jobs", { ...randomGraph(500_000), options });
  await page.goto(`/#/jobs/${slow.id}`);
  await page.locator("progress:not([value='0'])").waitFor();

  await page.context().setOffline(true);
  await seeError(page, "Trying again");
  await page.context().setOffline(false);
  await press(page, "Cancel Portfolio");
  await see(page, "Cancelled");
  assert.equal((await api(page, `jobs/${slow.id}`)).status, "cancelled");
});

test("earlier jobs are listed, compared and deleted", async page => {
  const { id: graphId } = await api(page, "graphs?name=Ring", {
    edges: [
      [1, 2],
      [2, 3],
      [3, 1],
    ],
  });
  for (const algorithm of ["degree", "corehd"]) await api(page, "jobs?wait=300", { graphId, options: { algorithm } });
  page.on("dialog", dialog => dialog.accept());

  await page.getByRole("link", { name: "History" }).click();
  await page.getByLabel("Compare CoreHD on Ring").check();
  await page.getByLabel("Compare Highest degree on Ring").check();
  await press(page, "Compare ticked jobs");
  assert.deepEqual(
    (await rowsOf(page, "Results", 2)).map(([label]) => label),
    ["CoreHD", "Highest degree"],
  );

  await page.goBack();
  await press(page, "Delete Ring");
  await seeError(page, "job");
  await press(page, "Delete CoreHD on Ring");
  await page.getByLabel("Compare CoreHD on Ring").waitFor({ state: "detached" });
  assert.equal((await api(page, `jobs?graphId=${graphId}`)).items.length, 1);
});
