// Drives the client that @hey-api/openapi-ts makes.
// It is compiled with that client, so its calls are checked against the types.
import assert from "node:assert/strict";
import { test } from "node:test";
import { client } from "./obj/typescript/client.gen.js";
import {
  createGraphFromFile,
  createJob,
  createJobFromFile,
  createJobFromForm,
  getJob,
  getResult,
} from "./obj/typescript/index.js";

client.setConfig({ baseUrl: process.env.NETATTACK_URL });
const path = new Blob(["a b\nb c\nc d\nd e\n"]);

/** @param {{data: {id: string}}} accepted */
async function resultOf({ data: { id } }) {
  const { data: job } = await getJob({ path: { id }, query: { wait: 60 }, throwOnError: true });
  assert.equal(job.status, "succeeded");
  return (await getResult({ path: { id }, throwOnError: true })).data;
}

test("a job as JSON", async () => {
  const accepted = await createJob({
    body: {
      edges: [
        ["a", "b"],
        ["b", "c"],
      ],
      options: { algorithm: "ci" },
    },
    throwOnError: true,
  });
  assert.deepEqual((await resultOf(accepted)).targets, ["b"]);
});

test("a file", async () => {
  const accepted = await createJobFromFile({
    body: path,
    query: { algorithm: "portfolio", budget: 1 },
    throwOnError: true,
  });
  assert.deepEqual((await resultOf(accepted)).targets, ["c"]);
});

test("a file with a table of nodes", async () => {
  const body = { graph: path, nodes: new Blob(["id,protected\nc,true\n"]) };
  const { targets } = await resultOf(await createJobFromForm({ body, query: { maxComponent: 1 }, throwOnError: true }));
  assert.deepEqual(targets.toSorted(), ["b", "d"]);
});

test("a stored graph, and a refusal", async () => {
  const { data: graph } = await createGraphFromFile({ body: path, throwOnError: true });
  const { error } = await createJob({ body: { graphId: graph.id, options: { theta: 7 } } });
  assert.equal(error?.code, "invalid_option");
});
