import assert from "node:assert/strict";
import { browserTests } from "./support/browser.js";
import { ring, TOWNS } from "./support/networks.js";
import { answers, compared, openResults, press, readPlot, see } from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();

/**
 * Changes the service's answers on their way to the page.
 * @param {Page} page
 * @param {RegExp} path
 * @param {(body: any) => void} change
 */
function rewrite(page, path, change) {
  return page.route(path, async route => {
    const json = await (await route.fetch()).json();
    change(json);
    await route.fulfill({ json });
  });
}

test("a weak attack never shows a network safe, and under a budget the most harm wins", async page => {
  await openResults(page, { edges: TOWNS }, { algorithm: "given", targets: ["north3", "south2"], budget: 2 });
  assert.match((await answers(page))[0], /cuts no other node off\. This does not show that the network is safe/);
  await page.goto("about:blank");

  await openResults(page, { edges: TOWNS }, { algorithm: "random", budget: 2 });
  assert.match((await answers(page))[0], /This does not show that the network is safe: Random does not search/);
  await page
    .getByRole("region", { name: "Answer" })
    .getByText(/Warning:.*portfolio/)
    .waitFor();
  await press(page, "Search for a stronger attack");
  assert.match((await answers(page, 2))[0], /^Losing these 2 of 40 nodes cuts off \d+% /);
  assert.deepEqual(await compared(page, "Run", 2), ["Random", "Portfolio Best"]);
  assert.deepEqual(await page.getByRole("table", { name: "Results" }).locator("strong").allInnerTexts(), [
    (await compared(page, "Largest piece", 2))[1],
  ]);
});

test("a budget that buys nothing says so", async page => {
  const edges = ring("n", 5);
  await openResults(
    page,
    { edges, nodes: edges.map(([id]) => ({ id, cost: 50 })) },
    { algorithm: "portfolio", budget: 10 },
  );
  assert.deepEqual(await answers(page), [
    "This run found nothing to remove with a budget of 10. That says nothing about how strong the network is.",
  ]);
  await see(page, /Warning:.*cheapest costs 50/);
});

test("a network that is proved to withstand a budget is not called safe beyond it", async page => {
  await openResults(page, { edges: ring("n", 5) }, { remove: "links", budget: 1 });
  assert.deepEqual(await answers(page), [
    "The largest connected piece withstands any 1 link failure. That is proved, but more failures together may break it.",
  ]);
  await see(page, "No single link splits the network");
});

test("what was apart from the start is not counted as cut off", async page => {
  await openResults(page, { edges: [...TOWNS, ...ring("apart", 10)] }, { algorithm: "portfolio", budget: 1 });
  assert.match(
    (await answers(page))[0],
    /^Losing this 1 of 50 nodes shrinks the largest connected piece from 40 to 20 nodes\./,
  );
});

test("an order that stops short does not win by its few targets, and other goals are not ranked", async page => {
  const short = { algorithm: "given", targets: ["gate"], maxComponent: 4 };
  await openResults(page, { edges: TOWNS }, short, { maxComponent: 4 }, { maxComponent: 20 });
  assert.deepEqual(await compared(page, "Run", 3), [
    "Your order, pieces of 4 nodes Falls short",
    "BPD, pieces of 4 nodes Best",
    "BPD, pieces of 20 nodes",
  ]);
  assert.equal((await answers(page, 3)).length, 2);
});

test("a bound that is not met is given as a bound", async page => {
  await rewrite(page, /v1\/jobs\/[^/]+$/, job => Object.assign(job.summary, { optimal: false, lowerBound: 2 }));
  await openResults(page, { edges: TOWNS }, { algorithm: "portfolio", objective: "decycle" });
  assert.match(
    (await answers(page))[0],
    /leaves no loop\. No proof that this is the fewest, but it is proved to take at least 2\.$/,
  );
});

test("a result from an earlier release, without the new fields, claims no proof", async page => {
  await rewrite(page, /v1\/jobs\/[^/]+$/, job => {
    for (const name of ["optimal", "lowerBound", "connectedPairs", "robustness", "costArea"]) delete job.summary[name];
    job.warnings = [];
  });
  await rewrite(page, /trajectory/, trajectory => delete trajectory.pairs);
  await openResults(page, { edges: TOWNS }, { algorithm: "portfolio", budget: 1 }, { budget: 1 });
  assert.match((await answers(page, 2))[0], /No proof that this is the worst/);
  assert.match(await readPlot(page, "Home"), /Portfolio 1 after 0/);
  await page.getByRole("radio", { name: "Pairs" }).check();
  await see(page, "This was not tracked for Portfolio or BPD.");
});
