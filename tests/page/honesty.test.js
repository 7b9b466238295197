import assert from "node:assert/strict";
import { browserTests } from "./support/browser.js";
import { cutOffBy, piecesWithout, seeded, smallNetwork } from "./support/enumeration.js";
import { path, ring, star, TOWNS } from "./support/networks.js";
import { answers, compared, download, openResults, press, readPlot, rowsOf, see } from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();
const WEAKEST = { algorithm: "portfolio", budget: 1 };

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

/**
 * Solves a network through the API, and waits until the page has left the results before.
 * @param {Page} page
 * @param {string} name
 * @param {string[][]} edges
 * @param {object[]} optionsOfEach
 */
async function openNamed(page, name, edges, ...optionsOfEach) {
  await openResults(page, { edges, options: { name } }, ...optionsOfEach);
  await page.getByRole("heading", { level: 1, name, exact: true }).waitFor();
}

test("a weak attack never shows a network safe, and under a budget the most harm wins", async page => {
  await openResults(page, { edges: TOWNS }, { algorithm: "given", targets: ["north3", "south2"], budget: 2 });
  assert.match((await answers(page))[0], /other failures may do far more harm/);
  await page.goto("about:blank");

  await openResults(page, { edges: TOWNS }, { algorithm: "random", budget: 2 });
  assert.match((await answers(page))[0], /does not search for the worst case/);
  await page.getByRole("region", { name: "Answer" }).getByText("Warning: This attack does not search").waitFor();
  await press(page, "Search for a stronger attack");
  assert.match((await answers(page, 2))[0], /^Losing nodes .*gate/);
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
  assert.match((await answers(page))[0], /^The budget buys no failure.* says nothing about how strong/);
  await see(page, /Warning: The cheapest failure costs 50,.*“Weight of a failure”/);
});

test("a network that is proved to withstand a budget is not called safe beyond it", async page => {
  await openResults(page, { edges: ring("n", 5) }, { remove: "links", budget: 1 });
  assert.deepEqual(await answers(page), [
    "No single link splits any part of the network by failing. " +
      "That is proved, but two or more failures together still may.",
  ]);
  await see(page, "No single link splits the network");
});

test("under a budget the figure is the one that is proved, and it never rises with the budget", async page => {
  const budgets = [2, 4, 10, 39];
  const jobs = await openResults(
    page,
    { edges: TOWNS },
    ...budgets.map(budget => ({ algorithm: "portfolio", budget })),
  );
  const figures = (await answers(page, budgets.length)).map(text =>
    Number(text.match(/from 40 (?:nodes )?to (\d+)/)?.[1]),
  );
  assert.deepEqual(
    figures,
    jobs.map(job => job.summary?.largestComponent),
  );
  assert.deepEqual(
    figures,
    figures.toSorted((first, second) => second - first),
  );
});

test("in a network of several pieces, the weakest point is the list's first row", async page => {
  await openResults(page, { edges: [...path("a", 7), ...path("b", 7)] }, WEAKEST);
  const [[, first]] = await rowsOf(page, "Single points of failure", 10);
  assert.match((await answers(page))[0], new RegExp(`^Losing node ${first} cuts off 3 of 14 nodes`));
  assert.equal(await page.getByText("Warning").count(), 0);
  await page.goto("about:blank");

  await openResults(page, { edges: [...ring("r", 12), ...star("hub", 9)] }, WEAKEST);
  assert.match((await answers(page))[0], /^Losing node hub cuts off 7 of 21 nodes/);
  await see(page, "Last removed: hub");
});

test("each sentence on weak points agrees with enumeration", async page => {
  const draw = seeded(22);
  for (let round = 0; round < 24; round++) {
    const edges = smallNetwork(draw);
    const ofLinks = round % 2 === 1;
    const items = ofLinks ? edges.map(ends => ends.join()) : [...new Set(edges.flat())];
    const safe = items.filter(() => round % 3 === 0 && draw(3) === 0);
    const lists = ofLinks
      ? { remove: "links", protectedLinks: safe.map(link => link.split(",")) }
      : { protected: safe };
    await openNamed(page, `weak ${round}`, edges, { ...WEAKEST, ...lists });

    const [answer] = await answers(page);
    const worst = Math.max(0, ...items.filter(item => !safe.includes(item)).map(item => cutOffBy(edges, item)));
    const [, name = "", figure = "0"] = answer.match(/^Losing \w+ (.+) cuts off (\d+) of/) ?? [];
    const named = name.split(" – ").sort().join();
    const context = `${answer} ${JSON.stringify({ edges, safe })}`;
    assert.equal(Number(figure), worst, context);
    assert.equal(answer.startsWith("No single"), worst === 0, context);
    if (worst > 0) assert.ok(cutOffBy(edges, named) === worst && !safe.includes(named), context);

    const total = items.filter(item => cutOffBy(edges, item) > 0).length;
    await see(page, total > 0 ? new RegExp(`^${total} \\w+ can split`) : /^No single \w+ splits the network/);
    if (worst < Math.max(...items.map(item => cutOffBy(edges, item)))) assert.match(answer, /unprotected/, context);
  }
});

test("each ranking of runs agrees with a replay", async page => {
  const draw = seeded(23);
  for (let round = 0; round < 12; round++) {
    const edges = smallNetwork(draw);
    const nodes = [...new Set(edges.flat())];
    const hasBudget = round % 2 === 0;
    const orders = [0, 1, 2].map(() => [...new Set(nodes.map(() => nodes[draw(nodes.length)]))]);
    const goal = hasBudget ? { budget: 2 } : { maxComponent: 2 };
    await openNamed(
      page,
      `ranked ${round}`,
      edges,
      ...orders.map((targets, index) => ({ algorithm: "given", targets, label: `plan ${index}`, ...goal })),
    );

    const scores = orders.map(order => {
      const largestAfter = (/** @type {number} */ step) => piecesWithout(edges, order.slice(0, step))[0]?.length ?? 0;
      if (hasBudget) return largestAfter(2);
      return [...order.keys(), order.length].find(step => largestAfter(step) <= 2) ?? Infinity;
    });
    const least = Math.min(...scores);
    const leaders = scores.filter(score => score === least).length;
    const expected = scores.map((score, index) => {
      if (score === Infinity) return `plan ${index} Falls short`;
      return score === least && leaders < scores.length ? `plan ${index} Best` : `plan ${index}`;
    });
    const context = JSON.stringify({ edges, orders, goal });
    assert.deepEqual(await compared(page, "Run", 3), expected, context);
    const standing = leaders === 1 ? "Best of 3" : "Joint best of 3";
    assert.ok(
      (await page.locator(".standing").innerText()).startsWith(least === Infinity ? "None of 3" : standing),
      context,
    );
  }
});

test("areas are shown only where the runs cover the same steps", async page => {
  const headings = () => page.getByRole("table", { name: "Results" }).locator("th").allTextContents();
  const short = { algorithm: "given", targets: ["north3"], maxComponent: 4 };
  await openResults(page, { edges: TOWNS }, short, { maxComponent: 4 });
  await see(page, "Area is left out");
  assert.ok(!(await headings()).includes("Area"));
  const [header, row] = (await download(page, "Comparison CSV")).split("\n").map(line => line.split(","));
  assert.equal(row[header.indexOf("area")], "");

  await openNamed(
    page,
    "equal",
    TOWNS,
    { algorithm: "given", targets: ["north3"] },
    { algorithm: "given", targets: ["gate"] },
  );
  assert.deepEqual(await compared(page, "Area", 2), ["0.02438", "0.0125"]);
});

test("chance under a budget of links names its links, and a time limit is not blamed on the budget", async page => {
  // No three links split this ring with its chords.
  const edges = ring("n", 12).flatMap(([node, next], index) => [
    [node, next],
    [node, `n${(index + 2) % 12}`],
  ]);
  await openResults(page, { edges }, { algorithm: "random", remove: "links", budget: 3 });
  await rowsOf(page, "Targets in removal order", 3);
  await page.goto("about:blank");

  const graph = { generate: { model: "er", nodes: 100_000, meanDegree: 4 } };
  await openResults(page, graph, { algorithm: "portfolio", budget: 100, timeLimit: 0.01 });
  await see(page, "Warning: The time limit ended the search early");
  await rowsOf(page, "Targets in removal order", 1);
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

test("a result from an earlier release, without the new fields, is still shown", async page => {
  await rewrite(page, /v1\/jobs\/[^/]+$/, job => {
    for (const name of ["optimal", "lowerBound", "connectedPairs", "robustness", "costArea"]) delete job.summary[name];
    job.warnings = [];
  });
  await rewrite(page, /trajectory/, trajectory => delete trajectory.pairs);
  await openResults(page, { edges: TOWNS }, WEAKEST, { budget: 1 });
  await answers(page, 2);
  assert.match(await readPlot(page, "Home"), /Portfolio 1 after 0/);
  await page.getByRole("radio", { name: "Pairs" }).check();
  await see(page, "This was not tracked for Portfolio or BPD.");
});
