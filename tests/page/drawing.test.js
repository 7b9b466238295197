import assert from "node:assert/strict";
import { browserTests } from "./support/browser.js";
import { api, openResults, press, randomGraph, see } from "./support/steps.js";

/** @import { Page } from "playwright-core" */

const test = browserTests();

/**
 * How many of the drawing's pixels have a colour of the style sheets, and their box as shares of the canvas's width.
 * @param {Page} page
 * @param {string} name
 */
async function painted(page, name) {
  return page.locator(".drawing[aria-busy=false]").evaluate(async (/** @type {HTMLCanvasElement} */ canvas, name) => {
    await new Promise(requestAnimationFrame);
    canvas.style.color = `var(--${name})`;
    const wanted = getComputedStyle(canvas).color.match(/\d+/g)?.map(Number) ?? [];
    const { width, height } = canvas;
    const data = canvas.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
    const found = { count: 0, left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
    for (let pixel = 0; pixel < width * height; pixel++) {
      if (!wanted.every((value, channel) => data[4 * pixel + channel] === value)) continue;
      const x = (pixel % width) / width;
      const y = Math.floor(pixel / width) / width;
      Object.assign(found, { count: found.count + 1, left: Math.min(found.left, x), right: Math.max(found.right, x) });
      Object.assign(found, { top: Math.min(found.top, y), bottom: y });
    }
    return found;
  }, name);
}

/**
 * A square lattice whose northern quarter hangs on three links.
 * @param {number} side
 */
function lattice(side) {
  const nodes = Array.from({ length: side * side }, (_, id) => ({ id, x: id % side, y: Math.floor(id / side) }));
  const north = nodes
    .filter(({ y }) => y < side - 1)
    .map(({ id, x, y }) => ({ link: [id, id + side], x, isGap: y === 0.75 * side - 1 }));
  const bridges = north.filter(({ isGap, x }) => isGap && [0, side / 2, side - 1].includes(x)).map(({ link }) => link);
  const east = nodes.filter(({ x }) => x < side - 1).map(({ id }) => [id, id + 1]);
  return {
    graph: { nodes, edges: [...east, ...north.filter(({ isGap }) => !isGap).map(({ link }) => link), ...bridges] },
    bridges,
  };
}

test("removed nodes are marked, and the pieces are those that the service counts", async page => {
  const [job] = await openResults(page, randomGraph(200), {});
  const { targets, trajectory } = await api(page, `jobs/${job.id}/result`);
  await see(page, `${targets.length} of ${targets.length} targets removed`);
  assert.ok((await painted(page, "removed")).count > 10 * targets.length);

  for (const step of [1, targets.length >> 1, targets.length]) {
    await page.getByRole("slider").fill(String(step));
    await see(page, `the largest of ${trajectory.largest[step]} node`);
    await see(page, `Last removed: ${targets[step - 1]}`);
  }
  await page.getByRole("slider").fill("0");
  await page.reload();
  await see(page, /^0 of \d+ targets removed/);
  assert.equal((await painted(page, "removed")).count, 0);
});

test("a map has north up and keeps its proportions, with three cuts and the cut-off part in sight", async page => {
  // The larger one is crowded enough to be drawn pixel by pixel.
  for (const side of [20, 100]) {
    const { graph, bridges } = lattice(side);
    await openResults(page, graph, { remove: "links", algorithm: "given", links: bridges });
    await see(page, `3 of 3 links cut: 2 pieces, the largest of ${(0.75 * side * side).toLocaleString("en")} nodes`);
    const [largest, cutOff, cuts] = await Promise.all(
      ["series-1", "series-2", "removed"].map(name => painted(page, name)),
    );
    assert.ok(cutOff.bottom < largest.top, "the north is on top");
    assert.ok(Math.abs(largest.bottom - cutOff.top - (largest.right - largest.left)) < 0.01, "a square stays square");
    assert.ok(cuts.count > 300 && cuts.left < largest.left && cuts.right > largest.right, JSON.stringify(cuts));

    await page.getByRole("slider").fill("2");
    await see(page, "2 of 3 links cut: 1 piece");
    assert.equal((await painted(page, "series-2")).count, 0);
  }
});

test("the keyboard, the pointer and the buttons move the map", async page => {
  const { graph, bridges } = lattice(20);
  await openResults(page, graph, { remove: "links", algorithm: "given", links: bridges });
  const area = page.getByRole("group", { name: /^Drawing/ });
  const whole = await painted(page, "series-2");

  for (const key of "++") await area.press(key);
  assert.equal((await painted(page, "series-2")).count, 0);
  for (let presses = 0; presses < 8; presses++) await area.press("ArrowUp");
  assert.ok((await painted(page, "series-2")).count > 0);
  await area.press("0");
  assert.deepEqual(await painted(page, "series-2"), whole);

  await area.hover({ position: { x: 100, y: 100 } });
  await page.mouse.down();
  await area.hover({ position: { x: 100, y: 160 } });
  await page.mouse.up();
  assert.ok((await painted(page, "series-2")).top > whole.top);
  await press(page, "Whole network");
  assert.deepEqual(await painted(page, "series-2"), whole);
});

test("a node without a position goes between its neighbours or under the map, and the page says so", async page => {
  const west = 'west,\n"1"';
  const between = "between";
  const nodes = [
    { id: west, x: 0, y: 0 },
    { id: "east", x: 100, y: 0 },
  ];
  const edges = [
    [west, between],
    [between, "east"],
    ["d", "e"],
  ];
  await openResults(page, { nodes, edges }, { algorithm: "given", targets: [between] });
  await see(page, "The position of 3 of 5 nodes is missing");
  await see(page, "3 pieces, the largest of 2 nodes");
  const cross = await painted(page, "removed");
  const loose = await painted(page, "series-1");
  const end = await painted(page, "series-3");
  assert.ok(cross.left > 0.4 && cross.right < 0.6, JSON.stringify(cross));
  assert.ok(loose.bottom > end.bottom);
});

test("a degree of longitude is narrower in the north, and the date line splits nothing", async page => {
  // At 60 degrees north this is a square.
  const corners = [
    [179, 59.5],
    [-179, 59.5],
    [-179, 60.5],
    [179, 60.5],
    [179, 59.5],
  ];
  const features = corners
    .slice(1)
    .map((corner, index) => ({
      type: "Feature",
      properties: {},
      geometry: { type: "LineString", coordinates: [corners[index], corner] },
    }));
  const { id: graphId } = await (
    await page.request.post("/v1/graphs", { data: { type: "FeatureCollection", features } })
  ).json();
  const job = await api(page, "jobs?wait=300", { graphId, options: { theta: 1 } });
  await page.goto(`/#/jobs/${job.id}`);
  await see(page, "with north up");
  const { left, right, top, bottom } = await painted(page, "series-1");
  assert.ok(Math.abs((right - left) / (bottom - top) - 1) < 0.02);
});
