import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { browserTests } from "./support/browser.js";
import { star, TOWNS } from "./support/networks.js";
import {
  api,
  ask,
  choose,
  download,
  openResults,
  paste,
  press,
  randomGraph,
  readPlot,
  rowsOf,
  see,
} from "./support/steps.js";

const test = browserTests();
const TARGETS = "Targets in removal order";
const written = (/** @type {number} */ count) => count.toLocaleString("en");

test("the plot reads out each measure, and offers those that were not tracked", async page => {
  // Two 4-cliques apart: 6 cycles, and a non-backtracking eigenvalue of 2.
  const clique = (/** @type {string} */ name) =>
    ["01", "02", "03", "12", "13", "23"].map(([a, b]) => [name + a, name + b]);
  await openResults(page, { edges: [...clique("a"), ...clique("b")] }, {});
  assert.match(await readPlot(page, "Home"), /BPD 0\.5 after 0/);
  await choose(page, "Second largest");
  assert.match(await readPlot(page, "Home"), /BPD 4 after 0/);
  await choose(page, "Cycles");
  assert.match(await readPlot(page, "Home"), /BPD 6 after 0/);
  await choose(page, "Pairs");
  assert.match(await readPlot(page, "Home"), /BPD 12 after 0/);

  for (const [metric, value] of [
    ["Eigenvalue", "2"],
    ["Efficiency", "0.4286"],
  ]) {
    await choose(page, metric);
    await press(page, "Run again and track it");
    assert.ok((await readPlot(page, "Home")).includes(`BPD ${value} after 0`), metric);
  }
});

test("the pointer reads and zooms the plot, and a reload keeps the whole view", async page => {
  await openResults(page, randomGraph(800), {}, { algorithm: "ci" });
  await choose(page, "Cycles");
  await readPlot(page, "Home");
  await page.locator(".u-over").scrollIntoViewIfNeeded();
  const { x, y, width } = (await page.locator(".u-over").boundingBox()) ?? assert.fail("no plot");
  await page.mouse.move(x + width / 2, y + 50);
  await see(page, /^[1-9][.\d]*% removed/);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.75, y + 50, { steps: 4 });
  await page.mouse.up();
  await page.waitForURL(/zoom=/);
  const zoomedStart = await readPlot(page, "Home");
  assert.doesNotMatch(zoomedStart, /after 0/);

  await choose(page, "CI");
  await page.getByLabel("Search targets").fill("1");
  await page.waitForURL(/search=1/);
  await page.getByRole("slider").fill("9");
  await page.reload();
  assert.equal(await readPlot(page, "Home"), zoomedStart);
  assert.ok(await page.getByRole("radio", { name: "CI", exact: true }).isChecked());
  assert.equal(await page.getByLabel("Search targets").inputValue(), "1");
  await see(page, /^9 of \d+ targets removed/);

  await press(page, "Reset zoom");
  assert.match(await readPlot(page, "Home"), /after 0/);
});

test("a click on a target's row moves the slider there", async page => {
  const [job] = await openResults(page, randomGraph(100), {});
  const { targets, trajectory } = await api(page, `jobs/${job.id}/result`);
  await page.getByRole("table", { name: TARGETS }).locator("tbody tr").nth(2).click();
  await see(page, `the largest of ${trajectory.largest[3]} nodes. Last removed: ${targets[2]}`);
  assert.equal(await page.getByRole("slider").inputValue(), "3");
});

test("a million targets are paged, searched and zoomed to single steps", async page => {
  const [job] = await openResults(page, randomGraph(2_000_000), { algorithm: "random" });
  const total = job.summary?.targetCount ?? 0;
  assert.ok(total > 1_000_000, `only ${total} targets`);
  await see(page, `1–50 of ${written(total)}`);
  await see(page, "This one is larger");

  await page.getByLabel("Page of targets").fill("19999");
  await press(page, "Next page");
  await see(page, "999,951–1,000,000");
  const {
    items: [last],
  } = await api(page, `jobs/${job.id}/targets?offset=${total - 1}`);
  await page.getByLabel("Search targets").fill(last.node);
  await page.getByRole("cell", { name: last.node, exact: true }).waitFor();

  await page.goto(`/#/jobs/${job.id}?zoom=0.25_0.25001`);
  assert.match(await readPlot(page, "Home"), /after 500,000/);
  assert.match(await readPlot(page, "End"), /after 500,020/);
  const bytes = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .reduce((sum, entry) => sum + /** @type {PerformanceResourceTiming} */ (entry).decodedBodySize, 0),
  );
  assert.ok(bytes < 2_000_000, `the page loaded ${bytes} bytes`);
});

test("every download holds this run", async page => {
  await openResults(
    page,
    {
      edges: [
        ["hub", "a"],
        ["hub", "b"],
        ["hub", "c"],
      ],
    },
    {},
  );
  assert.match(await download(page, "Targets CSV"), /^rank,node.*\s+1,hub,/);
  assert.match(await download(page, "Curve CSV"), /^removed,/);
  assert.match(await download(page, "Pieces CSV"), /^node,component/);
  assert.deepEqual(JSON.parse(await download(page, "Result JSON")).targets, ["hub"]);
  for (const name of ["Curve SVG", "Plot SVG"]) assert.match(await download(page, name), /<svg.*Largest component, g/s);
});

test("names stay text on the page, in the drawing, in a file and in the curl command", async page => {
  const markup = '<img src=x>, "so"';
  const shell = "it's $(echo no) `echo no` \\ !";
  await paste(
    page,
    JSON.stringify([
      [markup, shell],
      [markup, "b"],
      [markup, "c"],
    ]),
  );
  await page.getByText("Reading options").click();
  await page.getByLabel("Name", { exact: true }).fill(markup);
  await page.getByText("More options").click();
  await page.getByLabel("Protected nodes").fill(shell);
  await ask(page, "What does it take to break it up?");
  await press(page, "Find out");

  await page.getByRole("list", { name: "The failures" }).getByText(markup).waitFor();
  assert.equal((await rowsOf(page, TARGETS, 1))[0][1], markup);
  assert.equal(await page.getByRole("heading", { level: 1 }).innerText(), markup);
  await page.getByRole("slider").fill("1");
  await see(page, `3 pieces, the largest of 1 node. Last removed: ${markup}`);
  assert.equal(await page.locator("main img").count(), 0);
  assert.match(await download(page, "Plot SVG"), /<title>&lt;img src=x&gt;/);

  await press(page, "Copy curl command");
  await see(page, "Copied");
  const command = await page.evaluate(() => navigator.clipboard.readText());
  const repeated = JSON.parse(execSync(command, { encoding: "utf8", stdio: "pipe" }));
  assert.deepEqual([repeated.status, repeated.options.protectedCount], ["succeeded", 1]);
});

test("a network that needs no targets says so", async page => {
  await openResults(page, { edges: [["a", "b"]] }, { theta: 1 });
  await see(page, "Nothing had to be removed");
  assert.match(await readPlot(page, "Home"), /BPD 1 after 0/);
});

test("without its libraries the page says what is lacking, and shows the rest", async page => {
  await page.context().route("**/lib/**", route => route.fulfill({ status: 404 }));
  await page.reload();
  await openResults(page, randomGraph(100), {});
  await see(page, "The plot needs a library");
  await see(page, "The drawing needs a library");
  assert.equal((await rowsOf(page, TARGETS, 1))[0][0], "1");
});

test("a zoomed plot is saved with the axis that it shows", async page => {
  const [job] = await openResults(page, { edges: [...star("big", 60), ...TOWNS] }, { maxComponent: 1 });
  /** @param {string} picture */
  const topLabel = picture =>
    Math.max(...Array.from(picture.matchAll(/text-anchor="end">([\d.]+)</g), ([, label]) => Number(label)));
  await readPlot(page, "Home");
  assert.equal(topLabel(await download(page, "Plot SVG")), 0.6);

  await page.goto(`/#/jobs/${job.id}?zoom=0.1_0.2`);

  await page.reload();
  await readPlot(page, "Home");
  const { trajectory } = await api(page, `jobs/${job.id}/result`);
  const top = topLabel(await download(page, "Plot SVG"));
  assert.ok(top <= 1.03 * trajectory.g[9] && top > 0.7 * trajectory.g[10], `the axis ends at ${top}`);
});

test("the CSV of chance holds the mean that is plotted", async page => {
  const [job] = await openResults(page, { edges: TOWNS }, { algorithm: "random", runs: 20 });
  const { runs } = await api(page, `jobs/${job.id}/trajectory`);
  const [header, ...rows] = (await download(page, "Curve CSV"))
    .trim()
    .split("\n")
    .map(line => line.split(","));
  assert.deepEqual(
    rows.map(row => Number(row[header.indexOf("meanLargest")])),
    runs.mean,
  );
});

test("a link is found and pasted as the table shows it", async page => {
  const links = [
    ["gate", "isle0"],
    ["gate", "north0"],
    ["isle0", "isle1"],
  ];
  await openResults(page, { edges: TOWNS }, { remove: "links", algorithm: "given", links });
  const shown = (await rowsOf(page, TARGETS, 3)).map(row => row[1]);
  await page.getByLabel("Search targets").fill(shown[0]);
  await see(page, "1–1 of 1");
  assert.equal((await rowsOf(page, TARGETS, 1))[0][1], shown[0]);

  await page.getByRole("link", { name: "New run on this network" }).click();
  await page.getByLabel("Your links, in order").fill(shown.toReversed().join("\n"));
  await press(page, "Find out");
  assert.deepEqual(
    (await rowsOf(page, TARGETS, 3)).map(row => row[1]),
    shown.toReversed(),
  );
});

test("costs keep their cents", async page => {
  await openResults(
    page,
    { edges: star("hub", 4), nodes: [{ id: "hub", cost: 12345.6 }] },
    { algorithm: "given", targets: ["hub"] },
  );
  assert.ok((await rowsOf(page, TARGETS, 1))[0].includes("12,345.60"));
  assert.ok((await rowsOf(page, "Results", 1))[0].includes("12,345.60"));
});
