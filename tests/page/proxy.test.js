import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { browserTests } from "./support/browser.js";
import { freePort } from "./support/service.js";
import { answers, dropFile, press, see } from "./support/steps.js";

const test = browserTests({ NetAttack__PathBase: "/na" });

/**
 * Starts nginx on loopback. It passes on only /na/, and a Host without the port, as most guides have it.
 * @param {string} upstream With a path, nginx strips the prefix.
 */
async function startNginx(upstream) {
  const folder = await mkdtemp(join(tmpdir(), "netattack-nginx-"));
  const port = await freePort();
  await chmod(folder, 0o755);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"]
    .map(kind => `${kind}_temp_path ${kind};`)
    .join(" ");
  await writeFile(
    join(folder, "nginx.conf"),
    `
    daemon off; pid nginx.pid; error_log stderr; events {}
    http {
      access_log off; ${temporary}
      server {
        listen 127.0.0.1:${port};
        location /na/ { proxy_pass ${upstream}; proxy_set_header Host $host; }
        location / { return 404; }
      }
    }`,
  );
  const program = existsSync("/usr/sbin/nginx") ? "/usr/sbin/nginx" : "nginx";
  const nginx = spawn(program, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
  const exit = once(nginx, "exit");
  const url = `http://127.0.0.1:${port}`;
  while (
    !(await fetch(url).then(
      () => true,
      () => false,
    ))
  ) {
    assert.equal(nginx.exitCode, null, "nginx did not start.");
    await sleep(50);
  }
  return {
    url,
    stop: () => {
      nginx.kill();
      return exit.then(() => rm(folder, { recursive: true, force: true }));
    },
  };
}

for (const [manner, ending] of [
  ["strips", "/"],
  ["keeps", ""],
]) {
  test(`the page and Swagger work behind an nginx that ${manner} the prefix, on another port`, async direct => {
    const proxy = await startNginx(new URL(direct.url()).origin + ending);
    try {
      const page = await direct.context().newPage();
      /** @type {string[]} */
      const faults = [];
      page.on(
        "response",
        response => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
      );
      await page.goto(`${proxy.url}/na`);
      await dropFile(page, "path.txt", "a b\nb c\nc d\nd e\n");
      await press(page, "Find out");
      assert.match((await answers(page))[0], /^Losing node c cuts off 2 of 5 nodes/);

      await page.goto(`${proxy.url}/na/swagger`);
      await see(page, "Start a job");
      assert.deepEqual(faults, []);
      const crossSite = await page.request.post(`${proxy.url}/na/v1/jobs`, {
        data: "a b",
        headers: { "Origin": "https://other.example", "Sec-Fetch-Site": "cross-site" },
      });
      assert.equal(crossSite.status(), 403);
    } finally {
      await proxy.stop();
    }
  });
}
