// Holds real answers of every route against openapi.yaml, more strictly than it is written.
// A field that it omits fails too.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { parse } from "yaml";

const description = parse(readFileSync(new URL("../../openapi.yaml", import.meta.url), "utf8"));
for (const schema of Object.values(description.components.schemas))
  if (schema.properties) schema.additionalProperties = false;
const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));

const operations = new Map(
  Object.entries(description.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => [operation.operationId, { ...operation, path, method }]),
  ),
);
const answered = new Set();
const LINES = "from,to,repair\na,b,2\nb,c,2\nc,a,3\nc,d,50\nd,e,3\ne,d,3\n";

async function call(name, { id = "", query = "", body, status } = {}) {
  const { path, method, responses } = operations.get(name);
  const response = await fetch(`${process.env.NETATTACK_URL}${path.replace("{id}", id)}?${query}`, { method, body });
  const text = await response.text();
  assert.ok(status ? response.status === status : response.ok, `${name}: ${response.status} ${text}`);
  if (response.ok) answered.add(name);

  const declared = responses[response.status];
  assert.ok(declared, `${name} does not declare ${response.status}`);
  const { content } = declared.$ref ? description.components.responses[declared.$ref.split("/").at(-1)] : declared;
  if (!content) return assert.equal(text, "");
  const mediaType = response.headers.get("content-type").split(";")[0];
  assert.ok(content[mediaType], `${name} does not declare ${mediaType}`);
  const answer = mediaType.endsWith("json") ? JSON.parse(text) : text;
  assert.ok(
    ajv.validate({ ...content[mediaType].schema, components: description.components }, answer),
    `${name}: ${ajv.errorsText()}`,
  );
  return answer;
}

function form() {
  const fields = new FormData();
  fields.append("graph", new Blob([LINES]), "lines.csv");
  fields.append("nodes", new Blob(["id,cost,x,y\na,2,0,1\n"]), "nodes.csv");
  return fields;
}

test("graphs", async () => {
  const graphs = [
    await call("createGraph", { body: JSON.stringify({ generate: { model: "er", nodes: 20, meanDegree: 2 } }) }),
    await call("createGraphFromFile", { body: LINES, query: "costColumn=repair" }),
    await call("createGraphFromForm", { body: form() }),
  ];
  await call("listGraphs", { query: "limit=1" });
  for (const { id } of graphs) {
    for (const name of ["getGraph", "getEdges", "getNodes", "getWeakNodes", "getWeakLinks"]) await call(name, { id });
    await call("getWeakNodes", { id, query: "format=csv" });
    await call("deleteGraph", { id });
    await call("getGraph", { id, status: 404 });
  }
});

test("jobs that succeed", async () => {
  const jobs = [
    await call("createJob", {
      body: JSON.stringify({ edges: [[1, 2]], options: { spectrum: true, wait: 60, label: "A" } }),
    }),
    await call("createJobFromFile", {
      body: LINES,
      query: "wait=60&remove=links&algorithm=random&runs=3&efficiency=true",
    }),
    await call("createJobFromForm", {
      body: form(),
      query: "wait=60&algorithm=portfolio&objective=decycle&protected=b",
    }),
    await call("createJobFromFile", { body: LINES, query: "wait=60&directed=true&objective=decycle&remove=links" }),
  ];
  await call("listJobs", { query: "limit=3" });
  for (const { id } of jobs) {
    for (const name of ["getJob", "getResult", "getJobLists", "getFinding", "getReport"]) await call(name, { id });
    for (const name of ["getTargets", "getLinks", "getComponents", "getTrajectory"]) {
      await call(name, { id });
      await call(name, { id, query: "format=csv" });
    }
    await call("getTrajectory", { id, query: "format=svg" });
    await call("cancelJob", { id, status: 409 });
    await call("deleteJob", { id });
  }
});

test("a job about supply", async () => {
  const { id, graph } = await call("createJobFromFile", {
    body: readFileSync(new URL("../../samples/water.inp", import.meta.url)),
    query: "wait=60&objective=supply&remove=links&budget=2&alternatives=3",
  });
  for (const name of ["getResult", "getLinks", "getComponents", "getAlternatives", "getGeoJson"])
    await call(name, { id });
  await call("getAlternatives", { id, query: "format=csv" });
  for (const name of ["getWeakNodes", "getWeakLinks"]) await call(name, { id: graph.id, query: "by=supply" });
});

test("a job with no result, and refusals", async () => {
  const endless = {
    generate: { model: "er", nodes: 100_000, meanDegree: 8 },
    options: { algorithm: "ci", radius: 10, fraction: 1e-6 },
  };
  const { id } = await call("createJob", { body: JSON.stringify(endless) });
  await call("cancelJob", { id });
  await call("getResult", { id, status: 409 });
  await call("createJobFromFile", { body: "a,b\nc\n", status: 400 });
  await call("createGraph", { body: LINES, query: "nodeCount=99999999999", status: 413 });
});

test("the rest, which leaves no route untried", async () => {
  for (const name of ["listAlgorithms", "live", "ready"]) await call(name);
  assert.deepEqual([...answered].sort(), [...operations.keys()].sort());
});
