// A link shows the same to everyone, and what a user set is kept. Nothing that matters is held in the tab.
import assert from "node:assert/strict";
import { browserTests } from "./support/browser.js";
import { asCsv, TOWNS } from "./support/networks.js";
import {
  answers,
  api,
  ask,
  compared,
  dropFile,
  inFreshBrowser,
  jobsOnView,
  newRun,
  openResults,
  press,
  rowsOf,
  see,
} from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();
const PLAN = { algorithm: "portfolio", budget: 2 };

test("plans with different protection are not ranked, in a browser that did not start them", async page => {
  await openResults(page, { edges: TOWNS }, { ...PLAN, protected: ["gate"] }, { ...PLAN, protected: ["isle3"] });
  await inFreshBrowser(page, page.url(), async other => {
    assert.deepEqual(await compared(other, "Run", 2), ["Portfolio, gate protected", "Portfolio, isle3 protected"]);
    assert.equal((await answers(other, 2)).length, 2);
    await see(other, "Protected: gate");
    assert.match(await other.getByLabel("curl command").innerText(), /"protected":\["isle3"\]/);

    await press(other, "Protect these and attack again");
    await answers(other, 3);
    const [, before, after] = await jobsOnView(other);
    const { targets } = await api(other, `jobs/${before.id}/result`);
    assert.deepEqual((await api(other, `jobs/${after.id}/lists`)).protected, ["isle3", ...targets]);
  });
});

test("runs with the same protection are ranked, and a deleted one does not kill the link", async page => {
  const weak = { algorithm: "given", targets: ["north3", "south2"], budget: 2, protected: ["isle1", "isle2"] };
  const jobs = await openResults(
    page,
    { edges: TOWNS },
    weak,
    { ...PLAN, protected: ["isle2", "isle1"] },
    { budget: 2 },
  );
  await answers(page, 3);
  await page.request.delete(`/v1/jobs/${jobs[2].id}`);
  await inFreshBrowser(page, page.url(), async other => {
    assert.deepEqual(await compared(other, "Run", 2), ["Your order", "Portfolio Best"]);
    await see(other, "This link also names 1 deleted run.");
  });
});

test("Back, a new run and a link to one keep the question, the protection and the attacks", async page => {
  await dropFile(page, "towns.csv", asCsv(TOWNS));
  await ask(page, "How do attacks compare?");
  await page.getByLabel("Largest piece allowed").fill("9");
  await page.getByRole("checkbox", { name: "Random", exact: true }).uncheck();
  await page.getByRole("checkbox", { name: "CI", exact: true }).check();
  await page.getByText("More options").click();
  await page.getByLabel("Protected nodes").fill("isle0\ngate");
  await page.getByLabel("Radius").fill("2");
  await page.getByLabel("Name for CI", { exact: true }).fill("Mine");
  await press(page, "Find out");
  await answers(page, 3);
  const asked = (await jobsOnView(page)).map(job => job.options);

  /** @param {Page} form */
  async function checkForm(form) {
    assert.equal(await form.getByLabel("Protected nodes").inputValue(), "isle0\ngate");
    assert.ok(await form.getByLabel("Protected nodes").isVisible());
    await press(form, "Find out");
    await answers(form, 3);
    assert.deepEqual(
      (await jobsOnView(form)).map(job => job.options),
      asked,
    );
  }

  await page.goBack();
  await checkForm(page);
  await newRun(page);
  await inFreshBrowser(page, page.url(), checkForm);
});

test("History groups runs under their network, tells them apart, compares them and deletes them", async page => {
  const graph = { edges: TOWNS, options: { name: "Valley" } };
  const [first] = await openResults(
    page,
    graph,
    { ...PLAN, protected: ["gate"] },
    { ...PLAN, protected: ["isle3"] },
    { maxComponent: 5 },
  );
  const unused = await api(page, "graphs?name=Unused", { edges: TOWNS });

  await inFreshBrowser(page, "/#/history", async other => {
    other.on("dialog", dialog => dialog.accept());
    await other.setViewportSize({ width: 1200, height: 300 });
    const questions = (await rowsOf(other, "Runs on Valley", 3)).map(row => row[1]);
    assert.equal(new Set(questions).size, 3);
    await other.getByLabel(/^Compare Portfolio on Valley.*Protected: gate/).check();
    await other.getByLabel(/^Compare Portfolio on Valley.*Protected: isle3/).check();
    await other.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const button = await other.getByRole("button", { name: "Compare ticked runs" }).boundingBox();
    assert.ok(button && button.y >= 0, "the button has scrolled out of view");
    await press(other, "Compare ticked runs");
    assert.deepEqual(await compared(other, "Run", 2), ["Portfolio, gate protected", "Portfolio, isle3 protected"]);

    await other.goBack();
    for (const name of [/^Delete BPD on Valley/, /^Delete Unused/, /^Delete network and runs: Valley/]) {
      await other.getByRole("button", { name }).click();
      await other.getByRole("button", { name }).waitFor({ state: "detached" });
    }
  });
  for (const path of [`jobs/${first.id}`, `graphs/${first.graph.id}`, `graphs/${unused.id}`]) {
    assert.equal((await page.request.get(`/v1/${path}`)).status(), 404, path);
  }
});
