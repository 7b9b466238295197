import assert from "node:assert/strict";
import { audit } from "./support/audit.js";
import { browserTests } from "./support/browser.js";
import { asCsv, TOWNS } from "./support/networks.js";
import { answers, ask, dropFile, press, rowsOf, see } from "./support/steps.js";

const test = browserTests();

test("every view is accessible and fits, in light, in dark and on a narrow screen", async page => {
  await see(page, "Drop a file");
  await audit(page, "start");

  await dropFile(page, "towns.csv", asCsv(TOWNS));
  await ask(page, "Where is it weakest?");
  await press(page, "Find out");
  await press(page, "Protect this and attack again");
  await answers(page, 2);
  await page.locator(".drawing[aria-busy=false]").waitFor();
  await audit(page, "weakest");

  await page.getByRole("link", { name: "New run on this network" }).click();
  await ask(page, "How do attacks compare?");
  await page.getByText("Reading options").click();
  await audit(page, "options");

  await press(page, "Find out");
  await answers(page, 3);
  await page.locator(".drawing[aria-busy=false]").waitFor();
  await audit(page, "comparison");
  await page.setViewportSize({ width: 1024, height: 800 });
  const table = page.getByRole("group", { name: "Results" });
  assert.ok(
    await table.evaluate(element => element.scrollWidth <= element.clientWidth),
    "the comparison's last column is clipped",
  );

  await page.getByRole("link", { name: "History" }).click();
  await rowsOf(page, "Runs on towns.csv", 5);
  await audit(page, "history");
});

test("a whole run needs only the keyboard", async page => {
  /** @param {import("playwright-core").Locator} control */
  async function tabTo(control) {
    for (let presses = 0; !(await control.evaluate(element => element === document.activeElement)); presses++) {
      assert.ok(presses < 40, `Tab does not reach ${control}`);
      await page.keyboard.press("Tab");
    }
  }

  await see(page, "Drop a file");
  await tabTo(page.getByRole("radio", { name: "File" }));
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Tab");
  await page.keyboard.type("hub a\nhub b\nhub c");
  await tabTo(page.getByRole("radio", { name: "What is the worst" }));
  await page.keyboard.press("ArrowDown");
  await tabTo(page.getByRole("button", { name: "Find out", exact: true }));
  await page.keyboard.press("Enter");
  await see(page, "1 of 1 target removed");
  await tabTo(page.getByRole("slider"));
  await page.keyboard.press("ArrowLeft");
  await see(page, "0 of 1 target removed");
  await tabTo(page.getByRole("button", { name: "Show step 1" }));
  await page.keyboard.press("Enter");
  await see(page, "Last removed: hub");
});

test("a chosen theme outlasts a reload", async page => {
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const light = await background();
  await press(page, "Switch to the dark theme");
  await page.reload();
  assert.notEqual(await background(), light);
  await press(page, "Switch to the light theme");
  assert.equal(await background(), light);
});

test("the page comes with a strict Content-Security-Policy, and is cached until it changes", async page => {
  const headers = (await page.request.get("/")).headers();
  assert.match(headers["content-security-policy"], /^default-src 'none'/);
  assert.doesNotMatch(headers["content-security-policy"], /unsafe|\*|http/);
  assert.equal((await page.request.get("/", { headers: { "If-None-Match": headers.etag } })).status(), 304);
});
