import assert from "node:assert/strict";
import axe from "axe-core";

/** @import { Page } from "playwright-core" */

const LOOKS = /** @type {const} */ ([
  { name: "light", colorScheme: "light", width: 1366 },
  { name: "dark", colorScheme: "dark", width: 1366 },
  { name: "narrow", colorScheme: "light", width: 360 },
]);

/**
 * Audits a view in each look, and leaves its screenshots in artifacts/page.
 * @param {Page} page
 * @param {string} view
 */
export async function audit(page, view) {
  await page.evaluate(axe.source);
  for (const { name, colorScheme, width } of LOOKS) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    /** @type {axe.AxeResults} */
    const { violations } = await page.evaluate("axe.run({ preload: false })");
    await page.screenshot({ path: `artifacts/page/${view}-${name}.png`, fullPage: true });
    assert.deepEqual(
      violations.flatMap(({ id, nodes }) => nodes.map(node => `${id}: ${node.html}`)),
      [],
      `${view}, ${name}`,
    );
    assert.equal(
      await page.evaluate(() => document.documentElement.scrollWidth),
      width,
      `${view} overflows when ${name}`,
    );
  }
}
