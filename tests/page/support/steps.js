// What a user does on the page, and what a test arranges behind it.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { PATIENCE_MILLISECONDS } from "./browser.js";

/** @import { Page } from "playwright-core" */

/** @type {(page: Page, name: string) => Promise<void>} */
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** @type {(page: Page, name: string) => Promise<void>} */
export const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

/** @type {(page: Page, text: string | RegExp) => Promise<void>} */
export const see = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();

/** @type {(page: Page, text: string | RegExp) => Promise<void>} */
export const seeError = (page, text) => page.getByRole("alert").filter({ hasText: text }).waitFor();

/**
 * @param {Page} page
 * @param {string} edges
 */
export async function paste(page, edges) {
  await choose(page, "Paste");
  await page.getByRole("textbox", { name: "Edges" }).fill(edges);
}

/**
 * The cells of a table, once it has at least `count` rows.
 * @param {Page} page
 * @param {string} name
 * @param {number} count
 */
export async function rowsOf(page, name, count) {
  const rows = page.getByRole("table", { name }).locator("tbody tr");
  await rows.nth(count - 1).waitFor();
  return rows.evaluateAll(all => all.map(row => [...row.children].map(cell => cell.textContent)));
}

/**
 * One column of the comparison, once it has at least `count` runs.
 * @param {Page} page
 * @param {string} heading
 * @param {number} count
 */
export async function compared(page, heading, count) {
  const rows = await rowsOf(page, "Results", count);
  const column = (await page.getByRole("table", { name: "Results" }).locator("th").allTextContents()).indexOf(heading);
  return rows.map(row => row[column]);
}

/**
 * The opening sentences for each goal, once `count` runs have finished.
 * @param {Page} page
 */
export async function answers(page, count = 1) {
  await page.locator(".finding").first().waitFor();
  // Each run that has finished is a choice of the run to look into.
  const choices = page.getByRole("radiogroup", { name: "Run to look into", includeHidden: true }).locator("input");
  await choices.nth(count - 1).waitFor({ state: "attached" });
  return page
    .locator(".finding")
    .evaluateAll(all => all.map(each => `${each.textContent} ${each.nextSibling?.textContent}`.trim()));
}

/** @type {(page: Page, question: string) => Promise<void>} */
export const ask = (page, question) =>
  page.getByRole("radiogroup", { name: "Question" }).getByRole("radio", { name: question }).check();

/**
 * @param {Page} page
 * @param {string} name
 * @param {string} text
 */
export async function dropFile(page, name, text) {
  await see(page, "Drop a file");
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await page.getByRole("heading", { name }).waitFor();
}

/**
 * @param {Page} page
 * @param {string} name Of a link or a button.
 */
export async function downloadFile(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByText(name, { exact: true }).click()]);
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

/** @type {(page: Page, name: string) => Promise<string>} */
export const download = async (page, name) => (await downloadFile(page, name)).text;

/** @type {(page: Page) => Promise<import("../../../src/NetAttack.Api/wwwroot/js/api/types.js").Job[]>} */
export const jobsOnView = page =>
  Promise.all((page.url().match(/jobs\/([^?]+)/)?.[1] ?? "").split(",").map(id => api(page, `jobs/${id}`)));

/**
 * @param {Page} page
 * @param {string} path
 * @param {object} [data] Makes it a POST.
 */
export async function api(page, path, data) {
  const response = await page.request.fetch(`/v1/${path}`, { method: data ? "POST" : "GET", data, timeout: 0 });
  assert.ok(response.ok(), await response.text());
  return response.json();
}

/**
 * Solves a graph through the API, and opens the results.
 * @param {Page} page
 * @param {object} graph A JSON request.
 * @param {object[]} optionsOfEach
 * @returns {Promise<import("../../../src/NetAttack.Api/wwwroot/js/api/types.js").Job[]>}
 */
export async function openResults(page, graph, ...optionsOfEach) {
  const { id: graphId } = await api(page, "graphs", graph);
  const jobs = await Promise.all(optionsOfEach.map(options => api(page, "jobs?wait=300", { graphId, options })));
  await page.goto(`/#/jobs/${jobs.map(job => job.id).join(",")}`);
  return jobs;
}

/** @param {number} nodes */
export const randomGraph = nodes => ({ generate: { model: "er", nodes, meanDegree: 3 } });

/**
 * Presses a key on the plot, and reads the values that it then shows.
 * @param {Page} page
 * @param {string} key
 */
export async function readPlot(page, key) {
  await page.locator(".chart:not([aria-busy=true]) canvas").waitFor();
  await page.getByRole("application").press(key);
  return (await page.locator(".readout").innerText()).replace(/\s+/g, " ");
}

/** @type {(page: Page, files: Record<string, string | Buffer>) => Promise<void>} */
export const bring = (page, files) =>
  page
    .getByLabel("Network file")
    .setInputFiles(
      Object.entries(files).map(([name, content]) => ({
        name,
        mimeType: "application/octet-stream",
        buffer: Buffer.from(content),
      })),
    );

/** @type {(page: Page, name: string, value: string) => Promise<void>} */
export const seeFact = (page, name, value) => page.locator(`dt:text-is("${name}") + dd:text-is("${value}")`).waitFor();

/** @type {(page: Page) => Promise<void>} */
export const newRun = page => page.getByRole("link", { name: "New run on this network" }).click();

/**
 * Opens a link as someone else would: in a profile that shares no storage with the page's.
 * @param {Page} page
 * @param {string} url
 * @param {(other: Page) => Promise<void>} body
 */
export async function inFreshBrowser(page, url, body) {
  const browser = page.context().browser() ?? assert.fail("The page has no browser.");
  const context = await browser.newContext({ baseURL: new URL(page.url()).origin });
  context.setDefaultTimeout(PATIENCE_MILLISECONDS);
  try {
    const other = await context.newPage();
    /** @type {string[]} */
    const faults = [];
    other.on("pageerror", error => faults.push(String(error.stack)));
    await other.goto(url);
    await body(other);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}
