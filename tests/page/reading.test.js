import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import axe from "axe-core";
import { browserTests } from "./support/browser.js";
import { press, rowsOf, see } from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();

const ROUTES = "source,target,via,price\nAsh,Birch,Oak,2\nBirch,Cedar,Oak,3\nCedar,Ash,<b>Yew</b>,4\n";
const STATIONS = "id,cost,x,y\nAsh,5,0,0\nBirch,1,1,0\nCedar,1,0,1\nElm,1,1,1\n";

/** @type {(page: Page, files: Record<string, string | Buffer>) => Promise<void>} */
const bring = (page, files) =>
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
const seeFact = (page, name, value) => page.locator(`dt:text-is("${name}") + dd:text-is("${value}")`).waitFor();

/** @type {(page: Page) => Promise<(string | null)[]>} */
const marked = page =>
  page.getByRole("button", { pressed: true }).evaluateAll(all => all.map(button => button.ariaLabel));

test("the first rows show the chosen columns, and a click or a key chooses others", async page => {
  await bring(page, { "routes.csv": ROUTES });
  assert.deepEqual((await rowsOf(page, "First rows", 3))[2], ["Cedar", "Ash", "<b>Yew</b>", "4"]);
  assert.deepEqual(await marked(page), ["From: source", "To: target"]);

  await press(page, "To: via");
  await seeFact(page, "Nodes", "5");
  await page.getByRole("button", { name: "Cost: price" }).press("Enter");
  await seeFact(page, "Cost column", "price");
  assert.deepEqual(await marked(page), ["From: source", "To: via", "Cost: price"]);
  assert.equal(await page.evaluate(() => document.activeElement?.ariaLabel), "Cost: price");

  await page.evaluate(axe.source);
  for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
    await page.emulateMedia({ colorScheme });
    /** @type {axe.AxeResults} */
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html}`)),
      [],
    );
  }

  await bring(page, { "other.csv": ROUTES });
  await page.getByRole("heading", { name: "other.csv" }).waitFor();
  assert.deepEqual(await marked(page), ["From: source", "To: target"], "one file's choices do not reach the next");
});

test("a click means the column under it, also where columns are named by numbers", async page => {
  await page.getByText("Reading options").click();
  await page.getByLabel("Header").selectOption("true");
  await bring(page, { "pandas.csv": "0,1,2,3\na,b,x,y\nb,c,x,z\nc,a,x,y\n" });
  await seeFact(page, "Nodes", "3");
  await press(page, "To: 2");
  await seeFact(page, "Nodes", "4");
  assert.deepEqual(await marked(page), ["From: 0", "To: 2"]);
});

test("a refused choice can be taken back, and a warning's advice is one click", async page => {
  await bring(page, { "lines.csv": "from,to,kind,Cost (EUR)\na,b,cable,2\nb,c,line,3\nc,a,cable,1\n" });
  await press(page, "Cost: kind");
  await page.getByRole("alert").waitFor();
  await press(page, "Cost: kind");
  await press(page, "Read with cost column Cost (EUR)");
  await seeFact(page, "Cost column", "Cost (EUR)");
});

test("a refusal that shows two readings has a button for each", async page => {
  const rows = Array.from({ length: 60 }, (_, row) => [
    500 + 20 * row,
    row % 11,
    (row + 1 + (row % 7)) % 11,
    100 + (row % 13),
    100 + ((row + 1 + (row % 5)) % 13),
  ]);
  await bring(page, { "trade.csv": rows.join("\n") });
  await page.getByRole("alert").waitFor();
  await see(page, "Read with source column 2, target column 3");
  await press(page, "Read with source column 4, target column 5");
  await seeFact(page, "Nodes", "13");
  assert.deepEqual(await marked(page), ["From: Column 4", "To: Column 5"]);
});

test("a second file is offered as the table of nodes, in either order or together", async page => {
  const routes = { "routes.csv": ROUTES };
  const stations = { "stations.csv": STATIONS };
  for (const drops of [[routes, stations], [stations, routes], [{ ...stations, ...routes }]]) {
    await page.goto("/");
    for (const files of drops) await bring(page, files);
    await see(page, "stations.csv is not used");
    await seeFact(page, "Nodes", "3");
    await press(page, "Use it as the table of nodes");
    await seeFact(page, "Nodes with a position", "4");
  }
  await press(page, "Stop using it");
  await seeFact(page, "Nodes", "3");
  await press(page, "Read it as the network instead");
  await see(page, "routes.csv is not used");
});

test("an archive's table of nodes is one click away", async page => {
  const folder = mkdtempSync(join(tmpdir(), "netattack-archive-"));
  writeFileSync(join(folder, "edges.csv"), ROUTES);
  writeFileSync(join(folder, "nodes.csv"), STATIONS);
  const archive = execFileSync("tar", ["-cf", "-", "edges.csv", "nodes.csv"], { cwd: folder });
  rmSync(folder, { recursive: true });

  await bring(page, { "grid.tar": archive });
  await seeFact(page, "Nodes", "3");
  await press(page, "Use the file's table of nodes");
  await seeFact(page, "Nodes", "4");
  await seeFact(page, "Node costs", "yes");
});

test("the list of formats is the service's own", async page => {
  const { paths } = await (await page.request.get("/swagger/v1/swagger.json")).json();
  const { schema } = paths["/v1/graphs"].post.parameters.find(
    (/** @type {{name: string}} */ { name }) => name === "format",
  );
  await page.getByText("Reading options").click();
  await page.getByLabel("Format").selectOption("adjlist");
  assert.deepEqual(await page.getByLabel("Format").getByRole("option").allInnerTexts(), ["Detect", ...schema.enum]);
  await bring(page, { "lists.txt": "a b c\nb c d\n" });
  await seeFact(page, "Format", "adjlist");
});
