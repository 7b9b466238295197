import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { browserTests } from "./support/browser.js";
import { answers, download, paste, press, seeError } from "./support/steps.js";

const KEY = "a-key-that-only-this-test-knows";
const test = browserTests({ NetAttack__ApiKeys__tester: KEY });

/**
 * @param {import("playwright-core").Page} page
 * @param {string} key
 */
async function enterKey(page, key) {
  await page.getByRole("textbox", { name: "API key" }).fill(key);
  await page.keyboard.press("Enter");
}

test("the page asks for a key, carries on with it, and never shows it", async page => {
  await enterKey(page, "wrong");
  await seeError(page, "That key is wrong");
  await enterKey(page, KEY);
  await paste(page, "hub a\nhub b\nhub c");
  await press(page, "Find out");
  await answers(page);

  await page.reload();
  assert.match(await download(page, "Targets CSV"), /1,hub,/);
  assert.ok(!((await page.content()) + page.url()).includes(KEY));
  const command = await page.getByLabel("curl command").innerText();
  const answer = execSync(command, {
    encoding: "utf8",
    stdio: "pipe",
    env: { ...process.env, NETATTACK_API_KEY: KEY },
  });
  assert.equal(JSON.parse(answer).status, "succeeded");

  await press(page, "Forget key");
  await press(page, "Cancel");
  await seeError(page, /key/i);
});

test("a key is kept for other tabs only when asked, and is forgotten in every tab", async page => {
  await page.goto("/#/history");
  await enterKey(page, KEY);
  const second = await page.context().newPage();
  await second.goto("/#/history");
  await second.getByLabel("Remember it").check();
  await enterKey(second, KEY);
  await second.getByRole("button", { name: "Forget key" }).waitFor();

  const third = await page.context().newPage();
  const [response] = await Promise.all([third.waitForResponse("**/v1/jobs"), third.goto("/#/history")]);
  assert.equal(response.status(), 200);

  // The first tab has the key in its own storage, and is away from the page when the key is forgotten.
  await page.goto("about:blank");
  await press(third, "Forget key");
  await second.getByRole("textbox", { name: "API key" }).waitFor();
  await page.goto("/#/history");
  await page.getByRole("textbox", { name: "API key" }).waitFor();
});
