// The page reads the service's tables as the service writes them. These tests need no browser.
import assert from "node:assert/strict";
import { test } from "node:test";
import { namesInCell } from "../../src/NetAttack.Api/wwwroot/js/network/csv.js";

test("A link's name may hold the bar that stands between names", () => {
  assert.deepEqual(namesInCell("P1|P2"), ["P1", "P2"]);
  assert.deepEqual(namesInCell('"P|1"|P2'), ["P|1", "P2"]);
  assert.deepEqual(namesInCell('6" main|"""old"" main"'), ['6" main', '"old" main']);
});
