import { browserTests } from "./support/browser.js";
import { api, randomGraph, see, seeError } from "./support/steps.js";

const test = browserTests({ NetAttack__Limits__RunTime: "00:00:01" });

test("a job that fails says why, and names the fields that would help", async page => {
  const job = await api(page, "jobs", {
    ...randomGraph(500_000),
    options: { algorithm: "portfolio", effort: "thorough" },
  });
  await page.goto(`/#/jobs/${job.id}`);
  await see(page, /^Failed$/);
  await seeError(page, /took longer than this service allows.*“Time limit”/);
});
