import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { parseReport } from "../../testing/report/page.ts";
import { makeSuite, named, testFile } from "../testing/screenshots/suite.ts";
import { makeProject } from "./project.ts";

const namesIn = (project, path) => parseReport(String(project.read(path))).map(({ name }) => name);

test.concurrent("the reports of shards merge into one, from their folders or from the pages alone", async () => {
  const project = makeSuite({ "a.test.js": named("a"), "b.test.js": named("b") });
  project.write({ "screenshots/a.test.js/a.png": "damaged", "artifacts/passed/.gitignore": "*" });
  for (const shard of [1, 2]) {
    await project.vitest([`--shard=${shard}/2`], { CI: "true" });
    renameSync(project.path("screenshot-results"), project.path(`artifacts/${shard}`));
    expect(namesIn(project, `artifacts/${shard}/report.html`)).toHaveLength(1);
  }
  const merged = await project.imtsx("report", "artifacts", "-o", "out/all.html");
  expect(merged.stdout).toBe("Wrote out/all.html (2 failed screenshots)\n");
  expect(namesIn(project, "out/all.html")).toEqual(["a", "b"]);
  await project.imtsx("report", "artifacts/2/report.html", "artifacts/1/report.html", "-o", "pages.html");
  expect(project.read("pages.html")).toEqual(project.read("out/all.html"));
});

test.concurrent("parallel workers share one report, which drops tests and files that are gone", async () => {
  const project = makeSuite({ "a.test.js": named("a"), "b.test.js": named("b"), "c.test.js": named("c") + named("d") });
  await project.vitest(["--maxWorkers=3"], { CI: "true" });
  expect(namesIn(project, "screenshot-results/report.html")).toEqual(["a", "b", "c", "d"]);
  project.remove("a.test.js");
  project.write({ "c.test.js": testFile(named("c")) });
  await project.vitest(["c.test.js"], { CI: "true" });
  expect(namesIn(project, "screenshot-results/report.html")).toEqual(["b", "c"]);
  expect(project.list("screenshot-results").filter((name) => name.endsWith(".png"))).toHaveLength(2);
});

test.concurrent.each([
  ["shard-3", "shard-3 does not exist."],
  ["index.html", "index.html is not an imtsx screenshot report."],
])("%s is an error, not an empty report", async (path, message) => {
  const project = makeProject({ "index.html": "<p>Hello</p>" });
  expect(await project.imtsx("report", path)).toMatchObject({ code: 1, stderr: `${message}\n` });
  expect(project.list(".")).toEqual(["index.html"]);
});
