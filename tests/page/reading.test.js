import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import axe from "axe-core";
import { browserTests } from "./support/browser.js";
import { asCsv, ring, TOWNS } from "./support/networks.js";
import { bring, choose, paste, press, rowsOf, see, seeError, seeFact } from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();

const ROUTES = "source,target,via,price\nAsh,Birch,Oak,2\nBirch,Cedar,Oak,3\nCedar,Ash,<b>Yew</b>,4\n";
const STATIONS = "id,cost,x,y\nAsh,5,0,0\nBirch,1,1,0\nCedar,1,0,1\nElm,1,1,1\n";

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
  await see(page, "To use it, set “Cost column” to Cost (EUR).");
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
  await see(page, "Read with from column 2, to column 3");
  await press(page, "Read with from column 4, to column 5");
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

test("a new file replaces a refused one, and a list of links with costs replaces the network", async page => {
  const lines = "Station A,Station B,Cost\nAsh,Birch,2\nBirch,Cedar,3\nCedar,Ash,4\n";
  await bring(page, { "photo.png": Buffer.from("89504e470d0a1a0a0000000d49484452", "hex") });
  await seeError(page, /picture|image/i);
  await bring(page, { "survey.csv": lines });
  await seeFact(page, "Nodes", "3");
  assert.equal(await page.getByRole("alert").count(), 0);

  await bring(page, { "towns.csv": asCsv(TOWNS) });
  await seeFact(page, "Nodes", "40");
  await bring(page, { "survey.csv": lines });
  await seeFact(page, "Nodes", "3");
  assert.equal(await page.getByText("is not used").filter({ visible: true }).count(), 0);
});

test("a mended file keeps its table of nodes, or says that it is lost", async page => {
  await bring(page, { "routes.csv": ROUTES, "stations.csv": "id,protected\nAsh,true\n" });
  await press(page, "Use it as the table of nodes");
  await seeFact(page, "Protected nodes", "1");
  await bring(page, { "routes.csv": `${ROUTES}Cedar,Elm,Oak,1\n` });
  await seeFact(page, "Nodes", "4");
  await seeFact(page, "Protected nodes", "1");

  await page.reload();
  await bring(page, { "routes.csv": ROUTES });
  await see(page, "The earlier version of this network had protected nodes");
});

test("folded options stay with their network, and do not reach the next", async page => {
  await page.getByText("Reading options").click();
  await page.getByLabel("Name", { exact: true }).fill("Towns");
  await page.getByLabel("Node count").fill("45");
  await page
    .getByLabel("Table of nodes", { exact: true })
    .setInputFiles({ name: "nodes.csv", mimeType: "text/csv", buffer: Buffer.from("id,cost\ngate,5\n") });
  await bring(page, { "towns.csv": asCsv(TOWNS) });
  await seeFact(page, "Nodes", "45");
  await bring(page, { "ring.csv": asCsv(ring("r", 12)) });
  await seeFact(page, "Nodes", "12");
  await page.getByRole("heading", { name: "ring.csv" }).waitFor();
  await see(page, "belonged to the earlier network: Name, Node count, Table of nodes");

  await choose(page, "Paste");
  await page.getByLabel("Node count").fill("20");
  /** @type {[string[][], string, string][]} */
  const texts = [
    [ring("r", 12), "12", "20"],
    [ring("r", 13), "13", "20"],
    [ring("other", 5), "5", "5"],
  ];
  for (const [links, linkCount, nodeCount] of texts) {
    await paste(page, asCsv(links));
    await press(page, "Read edges");
    await seeFact(page, "Links", linkCount);
    await seeFact(page, "Nodes", nodeCount);
  }
});

test("repeated links can each count, and a column can name the links", async page => {
  await bring(page, { "lines.csv": "from,to,tag\na,b,north\na,b,south\nb,c,spur\n" });
  await seeFact(page, "Repeated links merged", "1");
  await page.getByText("Reading options").click();
  await page.getByLabel("Repeated links").selectOption("Each must fail");
  await page.getByLabel("Link name column").fill("tag");
  await page.getByRole("radio", { name: "Where is it weakest?" }).check();
  await choose(page, "Links");
  await press(page, "Find out");
  assert.deepEqual(await rowsOf(page, "Single points of failure", 1), [["1", "spur (b – c)", "1", "33.3%"]]);
});

test("lines that nearly touch are joined in one click", async page => {
  // Five lines along the equator, with gaps of about 11 cm.
  const features = [0, 1, 2, 3, 4].map(index => ({
    type: "Feature",
    properties: {},
    geometry: {
      type: "LineString",
      coordinates: [
        [index / 1000 + 1e-6, 0],
        [(index + 1) / 1000, 0],
      ],
    },
  }));
  await bring(page, { "pipes.geojson": JSON.stringify({ type: "FeatureCollection", features }) });
  await seeFact(page, "Nodes", "10");
  await see(page, /set “Snapping distance” to \d/);
  await page.getByRole("button", { name: "Read with snapping distance" }).click();
  await seeFact(page, "Nodes", "6");
});
