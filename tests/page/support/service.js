import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const BUILT = fileURLToPath(new URL("../../../src/NetAttack.Api/bin/Debug/net10.0/NetAttack.Api.dll", import.meta.url));
const START_ATTEMPTS = 600;

/**
 * Starts the built service on a free port, with a private PostgreSQL of its own.
 * @param {Record<string, string>} settings
 */
export async function startService(settings) {
  const url = `http://127.0.0.1:${await freePort()}`;
  const folder = await mkdtemp(join(tmpdir(), "netattack-page-"));
  // Under root, PostgreSQL runs as another user, who must be able to enter.
  await chmod(folder, 0o755);
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NetAttack|ConnectionStrings)__/i.test(name));
  const service = spawn("dotnet", [process.env.NETATTACK_DLL || BUILT, "--urls", url], {
    env: { ...Object.fromEntries(inherited), NetAttack__DataDirectory: join(folder, "data"), ...settings },
  });
  const exit = once(service, "exit");
  let log = "";
  for (const stream of [service.stdout, service.stderr])
    stream.on("data", text => {
      log += text;
    });

  async function stop() {
    service.kill();
    await exit;
    await rm(folder, { recursive: true, force: true });
  }

  for (let attempt = 0; attempt < START_ATTEMPTS && service.exitCode === null; attempt++) {
    if (
      await fetch(`${url}/health/ready`).then(
        response => response.ok,
        () => false,
      )
    )
      return { url, stop };
    await sleep(200);
  }
  await stop();
  throw new Error(`The service did not start:\n${log}`);
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await once(server.close(), "close");
  return port;
}
