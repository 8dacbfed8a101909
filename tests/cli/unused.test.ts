import { renameSync } from "node:fs";
import { expect, test } from "vitest";
import { makeSuite, named, testFile } from "../testing/screenshots/suite.ts";

const orphans = (...files) => Object.fromEntries(files.map((file) => [`screenshots/${file}/old.png`, "old"]));
const lines = (text) => text.split("\n").filter(Boolean);

test.concurrent("only what a whole, passing and current run left unused is pruned", async () => {
  const bodies = {
    "whole.test.js": named("kept") + `afterAll(() => expect(shot()).toMatchScreenshot("late"));`,
    "dropped.test.js": `test("takes none", () => {});`,
    "skipped.test.js": named("kept") + named("old", ".skip"),
    "bailed.test.js": named("kept") + `test("t", ({ skip }) => skip());`,
    "failed.test.js": named("kept") + `test("t", () => { throw new Error("before its screenshot"); });`,
    "known-bad.test.js": named("kept") + `test.fails("t", () => { throw new Error("before its screenshot"); });`,
    "edited.test.js": named("kept"),
  };
  const project = makeSuite(bodies);
  project.write(orphans(...Object.keys(bodies), "gone/a.test.js", "unrun.test.js", "readme"));
  await project.vitest();
  project.write({
    "unrun.test.js": testFile(named("old")),
    "edited.test.js": testFile(named("kept") + named("old")),
    "screenshots/whole.test.js/pulled.png": "came after the run",
  });
  const before = project.list("screenshots");
  const unused = ["dropped.test.js/old.png", "gone/a.test.js/old.png", "whole.test.js/old.png"];

  const listed = await project.imtsx("unused", "--check");
  expect(lines(listed.stdout)).toEqual(unused.map((path) => `screenshots/${path}`));
  expect(listed.stderr).toContain("Can't tell for edited.test.js: it has changed since it ran.");
  expect(listed.code).toBe(1);
  expect(project.list("screenshots")).toEqual(before);

  expect((await project.imtsx("unused", "--prune")).code).toBe(0);
  expect(project.list("screenshots")).toEqual(before.filter((path) => !unused.includes(path)));
});

test.concurrent("shards add up, workers may be shared, and a filtered run takes back what was known", async () => {
  const files = ["a.test.js", "b.test.js", "c.test.js", "d.test.js"];
  const project = makeSuite(Object.fromEntries(files.map((file) => [file, named("one") + named("two")])));
  // As an installed package is, the matcher is loaded once for all files.
  const registration = testFile("")
    .split("\n")
    .filter((line) => line.includes("registerScreenshotMatcher"));
  project.write({ ...orphans(...files), "once.js": registration.join("\n") });
  for (const file of files) {
    project.write({
      [file]: String(project.read(file)).replace("registerScreenshotMatcher();", 'import "./once.js";'),
    });
  }
  const shared = ["--no-isolate", "--maxWorkers=1"];

  await project.vitest([...shared, "--shard=1/2"]);
  expect(lines((await project.imtsx("unused")).stdout)).toHaveLength(2);
  renameSync(project.path("screenshot-results"), project.path("first"));
  await project.vitest([...shared, "--shard=2/2"]);
  expect(lines((await project.imtsx("unused", "first", "screenshot-results")).stdout)).toHaveLength(4);

  await project.vitest([...shared, "-t", "one"]);
  expect((await project.imtsx("unused")).stdout).toBe("");
});

test.concurrent("a file that several projects run is judged only once all have run it", async () => {
  const project = makeSuite({ "a.test.js": `test("t", () => expect(shot()).toMatchScreenshot(process.env.THEME));` });
  const projects = ["light", "dark"].map((name) => ({ test: { name, env: { THEME: name } } }));
  project.write({
    "vitest.config.mjs": `export default ${JSON.stringify({ test: { projects } })}`,
    ...orphans("a.test.js"),
  });
  await project.vitest(["--project=light"]);
  expect(await project.imtsx("unused")).toMatchObject({
    stdout: "",
    stderr: expect.stringContaining('project "dark"'),
  });
  await project.vitest(["--project=dark"]);
  expect((await project.imtsx("unused")).stdout).toBe("screenshots/a.test.js/old.png\n");
});
