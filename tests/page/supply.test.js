import assert from "node:assert/strict";
import { audit } from "./support/audit.js";
import { browserTests } from "./support/browser.js";
import { VILLAGE } from "./support/networks.js";
import {
  answers,
  api,
  ask,
  choose,
  compared,
  download,
  downloadFile,
  dropFile,
  inFreshBrowser,
  jobsOnView,
  newRun,
  press,
  readPlot,
  rowsOf,
  see,
  seeError,
} from "./support/steps.js";

const test = browserTests();
const SINGLES = "Single points of failure";

test("an EPANET file and one button name the pipes that matter most", async page => {
  await dropFile(page, "village.inp", VILLAGE);
  await press(page, "Find out");

  assert.match((await answers(page))[0], /^Losing .*main-1 and main-2.* 100% of the demand.* It is proved/);
  await page
    .getByRole("region", { name: "Answer" })
    .getByText(/carry any amount/)
    .waitFor();
  await see(page, "100% of the demand is unserved (100 L/s)");
  assert.match(await readPlot(page, "Home"), /Portfolio 0 after 0/);
  const [[, pipe, ...harm], ...others] = await rowsOf(page, SINGLES, 1);
  assert.match(pipe, /^P-hill \(/);
  assert.deepEqual([harm, others], [["60", "60%"], []]);
  const combinations = await rowsOf(page, "Worst combinations", 3);
  assert.deepEqual(
    combinations.slice(0, 3).map(row => row[2]),
    ["100", "95", "75"],
  );
  await see(page, "It is proved that no worse one is missing");

  await page.getByLabel("Search worst combinations").fill("p-ring");
  await page.getByRole("button", { name: "Show row 2 on the drawing" }).waitFor({ state: "detached" });
  await page.getByRole("button", { name: "Show row 3 on the drawing" }).click();
  await see(page, "2 of 2 links cut: 75% of the demand is unserved");

  assert.match(await download(page, "All as CSV"), /P-hill/);
  assert.match(await download(page, "Combinations CSV"), /P-ring/);
  assert.equal(JSON.parse(await download(page, "Map GeoJSON")).type, "FeatureCollection");
  const report = await downloadFile(page, "Report");
  assert.equal(report.name, "village-Portfolio-report.html");
  assert.match(report.text, /main-1/);
});

test("links are protected by their names, and stay so for whoever opens the link", async page => {
  await dropFile(page, "village.inp", VILLAGE);
  await page.getByText("More options").click();
  await page.getByLabel("Protected links").fill("main-2\nP-nowhere");
  await press(page, "Find out");
  await seeError(page, "“P-nowhere” is not a link of this network");
  await page.getByLabel("Protected links").fill("main-2\nmain-1");
  await press(page, "Find out");
  assert.match((await answers(page))[0], / 95% of the demand/);

  await inFreshBrowser(page, page.url(), async other => {
    await see(other, /Protected: main-1, main-2 \(/);
    await press(other, "Protect these and attack again");
    assert.match((await answers(other, 2))[1], /P-hill.* 60% of the demand/);
    await newRun(other);
    await ask(other, "What does it take to cut off supply?");
    await other.getByLabel("Demand to cut off").fill("90");
    await press(other, "Find out");
    await see(other, "Good news. The protection holds");
  });
});

test("the other questions are about supply too, unless the user says otherwise", async page => {
  await dropFile(page, "village.inp", VILLAGE);
  await ask(page, "What does it take to cut off supply?");
  await press(page, "Find out");
  assert.match((await answers(page))[0], /^Losing \w+ P-hill .*60% of the demand/);

  await newRun(page);
  await ask(page, "How do attacks compare?");
  await page.getByLabel("Compare them at").selectOption("budget");
  await page.getByRole("checkbox", { name: "Random", exact: true }).uncheck();
  await page.getByRole("checkbox", { name: "Your order" }).check();
  await page.getByLabel("Your links, in order").fill("P-hill");
  await press(page, "Find out");
  assert.deepEqual(await compared(page, "Run", 2), ["Portfolio Best", "Your order"]);
  assert.deepEqual(await compared(page, "Demand unserved", 2), ["100", "60"]);

  await newRun(page);
  await ask(page, "Where is it weakest?");
  await choose(page, "Splitting");
  await press(page, "Find out");
  await see(page, /Warning: .*does not measure who loses supply/);
});

test("a click on the map makes any node a source", async page => {
  const nodes = ["west", "well", "east"].map((id, x) => ({ id, x, y: 0 }));
  const graph = await api(page, "graphs", {
    nodes,
    edges: [
      ["west", "well"],
      ["well", "east"],
    ],
  });
  await page.goto(`/#/graphs/${graph.id}`);
  await page.getByRole("heading", { name: "New run" }).waitFor();
  await choose(page, "Lost supply");
  await ask(page, "Where is it weakest?");
  await press(page, "Find out");
  await seeError(page, "This network names no sources");

  // The well is in the middle of the drawing. A second click takes it back.
  for (const expected of ["well", "", "well"]) {
    await page.locator(".drawing[aria-busy=false]").click();
    assert.equal(await page.getByLabel("Sources", { exact: true }).inputValue(), expected);
  }
  await press(page, "Find out");
  assert.match((await answers(page))[0], / 1 of the 2 /);
  await see(page, "Sources: well");
  assert.deepEqual(
    (await rowsOf(page, SINGLES, 2)).map(row => row[3]),
    ["50%", "50%"],
  );
  assert.equal((await jobsOnView(page))[0].options.objective, "supply");
});

test("the water sample is one click away, and its views are accessible", async page => {
  await press(page, "Try a water network");
  await page.getByText(/Supplied from the file's/).click();
  await page.locator(".drawing[aria-busy=false]").waitFor();
  await audit(page, "sources");
  await press(page, "Find out");
  await rowsOf(page, "Worst combinations", 2);
  await rowsOf(page, SINGLES, 1);
  await page.locator(".drawing[aria-busy=false]").waitFor();
  await audit(page, "supply");
});
