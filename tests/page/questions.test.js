import assert from "node:assert/strict";
import { browserTests } from "./support/browser.js";
import { asCsv, ring, TOWNS } from "./support/networks.js";
import {
  answers,
  api,
  ask,
  choose,
  compared,
  download,
  downloadFile,
  dropFile,
  jobsOnView,
  newRun,
  press,
  readPlot,
  rowsOf,
  see,
} from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();

/**
 * @param {Page} page
 * @param {string} question
 */
async function askOfTowns(page, question) {
  await dropFile(page, "towns.csv", asCsv(TOWNS));
  await ask(page, question);
}

test("a dropped file and one click name the ten failures that matter most", async page => {
  // A ring of ten substations, each feeding a ring of eleven.
  const feeders = ring("Station ", 10).flatMap(([station], index) => [
    ...ring(`${index}.`, 11),
    [station, `${index}.0`],
    [station, `${index}.5`],
  ]);
  await dropFile(page, "grid.csv", asCsv([...ring("Station ", 10), ...feeders]));
  await press(page, "Find out");

  assert.match((await answers(page))[0], /^Losing 10 of the 120 nodes .* to 11\b/);
  const names = page.getByRole("list", { name: "The failures" }).getByRole("listitem");
  await names.nth(9).waitFor();
  const [{ id, options, summary }] = await jobsOnView(page);
  assert.deepEqual(await names.allInnerTexts(), (await api(page, `jobs/${id}/result`)).targets);
  assert.deepEqual([options.algorithm, options.budget], ["portfolio", 10]);
  await see(page, summary?.optimal ? "It is proved that" : /no proof that/i);
  assert.match(await download(page, "Plot SVG"), />10<\/text>.*>Nodes removed</s);
});

test("the weakest points are listed, and protecting the worst shows before and after", async page => {
  await askOfTowns(page, "Where is it weakest?");
  await press(page, "Find out");
  const before =
    "Losing node gate cuts off 19 of 40 nodes (48%). " +
    "It is proved that no single node cuts off more, but several together may.";
  assert.deepEqual(await answers(page), [before]);
  assert.deepEqual(await rowsOf(page, "Single points of failure", 2), [
    ["1", "gate", "19", "47.5%"],
    ["2", "isle0", "6", "15%"],
  ]);
  assert.match(await download(page, "All as CSV"), /^node,cutOff\s+gate,19/);

  await press(page, "Protect this and attack again");
  const both = await answers(page, 2);
  assert.equal(both[0], before);
  assert.match(
    both[1],
    /^Losing node isle0 cuts off 6 of 40 nodes \(15%\)\. It is proved that no single unprotected node/,
  );
  await see(page, "Protected: gate");
  await see(page, "Last removed: isle0");
  assert.equal((await rowsOf(page, "Single points of failure", 2))[0][1], "gate Protected");

  await press(page, "Protect this and attack again");
  assert.match((await answers(page, 3))[2], /^No single unprotected node splits/);
});

test("breaking up a small network gets a limit that suits it, and a new run keeps the goal", async page => {
  await askOfTowns(page, "What does it take to break it up?");
  assert.equal(await page.getByLabel("Largest piece allowed").inputValue(), "4");
  await page.getByLabel("Largest piece allowed").fill("20");
  await press(page, "Find out");
  assert.match((await answers(page))[0], /^Losing node gate .* to 20\b/);

  await newRun(page);
  assert.ok(await page.getByRole("radio", { name: "What does it take to break it up?" }).isChecked());
  assert.equal(await page.getByLabel("Largest piece allowed").inputValue(), "20");
});

test("attacks are compared by name, with dashes, a band and a table for a spreadsheet", async page => {
  await askOfTowns(page, "How do attacks compare?");
  await page.getByText("More options").click();
  await page.getByLabel("Name for Portfolio").fill('=Plan, "B"');
  await press(page, "Find out");

  assert.deepEqual(await compared(page, "Run", 3), ['=Plan, "B" Best', "Highest degree without put-back", "Random"]);
  assert.match(await readPlot(page, "Home"), /Random, mean of 100 1 after 0/);
  const plot = await downloadFile(page, "Plot SVG");
  assert.match(plot.name, /^towns-Plan-B-vs-Highest-degree.*-largest\.svg$/);
  assert.equal(new Set(plot.text.match(/stroke-dasharray="[^"]+"/g)).size, 3);
  assert.equal(plot.text.match(/opacity=/g)?.length, 1);
  assert.equal((await downloadFile(page, "Targets CSV")).name, "towns-Plan-B-targets.csv");

  const table = await downloadFile(page, "Comparison CSV");
  const [header, first, ...others] = table.text.trim().split("\n");
  assert.equal(table.name, "towns-comparison.csv");
  assert.match(header, /^run,network,algorithm,removes,goal,meetsGoal,best,targetCount,/);
  assert.match(first, /^"'=Plan, ""B""",towns\.csv,portfolio,nodes,Pieces of 4 nodes,true,true,\d+,/);
  assert.equal(others.length, 2);
});

test("the further questions reach their objectives, and only cycles can be cut by links", async page => {
  await dropFile(page, "towns.csv", asCsv(TOWNS));
  await choose(page, "Links");
  const cases = /** @type {const} */ ([
    ["Which order does harm soonest?", "area", /^Losing \d+ of the 40 nodes /],
    ["Which failures separate the most pairs?", "pairs", /^Losing nodes .* pairs/],
    ["What does it take to cut every cycle?", "decycle", /^Losing .*links.* no cycle/],
  ]);
  for (const [question, objective, sentence] of cases) {
    await ask(page, question);
    const links = page.getByRole("radio", { name: "Links", exact: true });
    assert.equal(await links.isDisabled(), objective !== "decycle");
    if (objective === "decycle") await links.check();
    await press(page, "Find out");
    assert.match((await answers(page))[0], sentence);
    assert.equal((await jobsOnView(page))[0].options.objective, objective);
    await newRun(page);
  }
});

test("each main question can be asked of links", async page => {
  await askOfTowns(page, "Where is it weakest?");
  await choose(page, "Links");
  await press(page, "Find out");
  assert.match((await answers(page))[0], /^Losing link (gate – isle0|isle0 – gate) cuts off 7 of 40 nodes \(18%\)\./);
  assert.match((await rowsOf(page, "Single points of failure", 1))[0][1], /^(gate – isle0|isle0 – gate)$/);

  await newRun(page);
  await ask(page, "What is the worst");
  await page.getByLabel("Failures", { exact: true }).fill("2");
  await press(page, "Find out");
  assert.match((await answers(page))[0], /^Losing links .* to 20\b/);
  assert.match((await rowsOf(page, "Targets in removal order", 2))[0][1], /north\d+/);
  assert.match(await download(page, "Targets CSV"), /^rank,source,target/);
  assert.match(await download(page, "Plot SVG"), />Links removed</);

  await newRun(page);
  await ask(page, "How do attacks compare?");
  await page.getByLabel("Largest piece allowed").fill("20");
  await page.getByRole("checkbox", { name: "Your order" }).check();
  await page.getByLabel("Your links, in order").fill("gate, isle0");
  await press(page, "Find out");
  assert.match((await answers(page, 3))[0], /^Losing links .* to 20\b/);
  assert.deepEqual(await compared(page, "Run", 3), ["Portfolio Best", "Random", "Your order Falls short"]);
});
