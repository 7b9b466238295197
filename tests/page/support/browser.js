import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, before, test } from "node:test";
import { chromium } from "playwright-core";
import { startService } from "./service.js";

export const PATIENCE_MILLISECONDS = Number(process.env.NETATTACK_PATIENCE_SECONDS ?? 90) * 1000;

/**
 * Gives a file of tests one service and one browser.
 * @param {Record<string, string>} [settings] The service's.
 */
export function browserTests(settings = {}) {
  /** @type {Awaited<ReturnType<typeof startService>>} */
  let service;
  /** @type {import("playwright-core").Browser} */
  let browser;

  before(async () => {
    browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
    service = await startService(settings);
  });
  after(() => Promise.all([browser?.close(), service?.stop()]));

  /**
   * Opens the page in a new profile. The test also fails on a script's error, a breach of the
   * Content-Security-Policy, or a request to any other host.
   * @param {string} name
   * @param {(page: import("playwright-core").Page) => Promise<void>} body
   */
  return (name, body) =>
    test(name, async () => {
      const context = await browser.newContext({
        baseURL: service.url,
        permissions: ["clipboard-read", "clipboard-write"],
      });
      context.setDefaultTimeout(PATIENCE_MILLISECONDS);
      const page = await context.newPage();
      /** @type {string[]} */
      const faults = [];
      page.on("pageerror", error => faults.push(String(error.stack)));
      page.on("console", message => message.text().includes("Content Security Policy") && faults.push(message.text()));
      page.on("request", request => new URL(request.url()).origin !== service.url && faults.push(request.url()));
      try {
        await page.goto("/");
        await body(page);
        assert.deepEqual(faults, []);
      } catch (cause) {
        const shown = await page.getByRole("alert").allInnerTexts();
        throw new Error(["At", page.url(), ...shown, ...faults].join(" "), { cause });
      } finally {
        await context.close();
      }
    });
}

function findChromium() {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap(folder => ["chromium", "chromium-browser", "google-chrome"].map(name => join(folder, name)));
  const found = process.env.NETATTACK_CHROMIUM || onPath.find(existsSync);
  if (!found) throw new Error("Install Chromium, or set NETATTACK_CHROMIUM to its path.");
  return found;
}
