import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { encodePng } from "../../../core/image/png-encode.ts";
import { decodePng } from "../../../testing/images/decode.ts";
import { grey, picture, WHITE } from "../images/pictures.ts";
import { makeSuite, named } from "./suite.ts";

const shot = (level, width = 20) => picture(width, 10, WHITE, [2, 3, 4, 5, grey(level)]);
const png = (level, width) => Buffer.from(encodePng(shot(level, width)));
const leftovers = (project) => project.list("screenshot-results").filter((name) => /\.(png|html)$/.test(name));

test.concurrent(
  "a baseline is written, fails on #383838 and stays, and the failure's files go once it passes",
  async () => {
    const project = makeSuite({ "src/a.test.js": named("card") });
    const baseline = "screenshots/src/a.test.js/card.png";
    expect(await project.vitest()).toMatchObject({ code: 0, output: expect.stringMatching(/Snapshots +1 written/) });
    expect(project.read(baseline)).toEqual(png(0x33));

    const failed = await project.vitest([], { INK: 0x38, UPDATE_SNAPSHOT: "0" });
    expect(failed.code).toBe(1);
    expect(failed.output).toContain('Screenshot "card": 20 pixels differ (10%), within 4×5 at x 2, y 3.');
    expect(failed.output).toContain("screenshot-results/src/a.test.js/card.sheet.png");
    expect(project.read(baseline)).toEqual(png(0x33));
    const pictures = ["actual", "delta", "expected", "sheet"].map((kind) => `src/a.test.js/card.${kind}.png`);
    expect(leftovers(project)).toEqual(["report.html", ...pictures]);
    expect(decodePng(project.read(`screenshot-results/${pictures[0]}`))).toEqual(shot(0x38));
    expect(String(project.read("screenshot-results/.gitignore"))).toBe("*\n");

    expect((await project.vitest([], { CI: "true" })).code).toBe(0);
    expect(leftovers(project)).toEqual([]);
  },
);

test.concurrent.each([
  ["vitest -u", ["-u"], {}],
  ["UPDATE_SNAPSHOT=1, even in CI", [], { UPDATE_SNAPSHOT: "1", CI: "true" }],
])("%s rewrites the baselines that differ, and no others", async (_, args, env) => {
  const project = makeSuite({ "a.test.js": ["changed", "damaged", "new", "same"].map((name) => named(name)).join("") });
  const path = (name) => `screenshots/a.test.js/${name}.png`;
  project.write({ [path("changed")]: png(0), [path("damaged")]: "oops", [path("same")]: png(0x33) });
  const before = statSync(project.path(path("same"))).mtimeMs;
  expect((await project.vitest(args, env)).code).toBe(0);
  expect(project.list("screenshots").map((name) => project.read(`screenshots/${name}`))).toEqual(
    Array(4).fill(png(0x33)),
  );
  expect(statSync(project.path(path("same"))).mtimeMs).toBe(before);
});

test.concurrent("a retried, repeated or concurrent test has one baseline for each screenshot", async () => {
  const project = makeSuite({
    "a.test.js": `
      let tries = 0;
      describe("Card", () => test("is flaky", { retry: 2 }, async () => {
        await expect(shot(1)).toMatchScreenshot();
        await expect(shot(2)).toMatchScreenshot({ maxDiffPixels: 1 });
        await expect(shot(3)).toMatchScreenshot("named");
        expect(++tries).toBe(3);
      }));
      test("repeats", { repeats: 2 }, () => expect(shot()).toMatchScreenshot());
      let level = 0;
      test("recovers", { retry: 1 }, () => expect(shot(level++)).toMatchScreenshot());
      test.concurrent.for([1, 2])("at once %i", async (level, { expect }) => {
        await new Promise((resolve) => setTimeout(resolve, 5));
        await expect(shot(level)).toMatchScreenshot();
      });`,
  });
  project.write({ "screenshots/a.test.js/recovers.png": png(1) });
  expect((await project.vitest()).code).toBe(0);
  const names = ["Card-is-flaky-2", "Card-is-flaky", "at-once-1", "at-once-2", "named", "recovers", "repeats"];
  expect(project.list("screenshots/a.test.js")).toEqual(names.map((name) => `${name}.png`));
  expect(leftovers(project)).toEqual([]);
});

test.concurrent("a missing baseline fails in CI, however often it is retried, and is not written", async () => {
  const project = makeSuite({ "a.test.js": named("card") });
  const { code, output } = await project.vitest(["--retry=2"], { CI: "true" });
  expect(code).toBe(1);
  expect(output).toContain("There is no baseline, and none is written in CI");
  expect(project.list("screenshots")).toEqual([]);
  expect(leftovers(project)).toEqual(["a.test.js/card.actual.png", "report.html"]);
});

test.concurrent(
  "a change of size, a damaged baseline and a Git LFS pointer are named, and left as they are",
  async () => {
    const project = makeSuite({ "a.test.js": named("size") + named("cut") + named("pointer") });
    const baselines = {
      "screenshots/a.test.js/size.png": png(0x33, 30),
      "screenshots/a.test.js/cut.png": png(0x33).subarray(0, 50),
      "screenshots/a.test.js/pointer.png": Buffer.from(
        "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n",
      ),
    };
    project.write(baselines);
    const { output } = await project.vitest();
    expect(output).toContain('"size": The size changed: it is 20×10 pixels, and the baseline is 30×10.');
    expect(output).toContain('"cut": The baseline is damaged. The PNG is cut short.');
    expect(output).toContain('"pointer": The baseline is a Git LFS pointer');
    for (const [path, bytes] of Object.entries(baselines)) expect(project.read(path)).toEqual(bytes);
  },
);

test.concurrent("results that can't be written neither fail a test nor hide a difference", async () => {
  const project = makeSuite({ "a.test.js": named("same"), "b.test.js": named("changed") });
  project.write({
    "screenshot-results": "a file in the folder's way",
    "screenshots/a.test.js/same.png": png(0x33),
    "screenshots/b.test.js/changed.png": png(0),
  });
  const { output } = await project.vitest();
  expect(output).toMatch(/Test Files +1 failed \| 1 passed/);
  expect(output).toMatch(/20 pixels differ.*could not be saved/s);
});

test.concurrent("clashes and bad calls are errors that write nothing, even with -u", async () => {
  const project = makeSuite({
    "a.test.js": `
      const refused = (assertion, message) => expect(assertion).rejects.toThrow(message);
      test("first", async () => {
        await expect(shot(1)).toMatchScreenshot("a/b");
        await expect(shot(1)).toMatchScreenshot("a/b");
        await refused(expect(shot(2)).toMatchScreenshot("a/b"), "Two different pictures need two names");
        await refused(expect(shot(2)).toMatchScreenshot("a:b"), 'clash: "a:b" in the test "first" and "a/b"');
      });
      test("second", async () => {
        await refused(expect(shot(2)).toMatchScreenshot("a/b"), 'in the test "first" are both screenshots/a.test.js/a-b.png');
        await refused(expect(shot(2)).toMatchScreenshot("A-B"), "on a file system that ignores case");
        await refused(expect(shot()).toMatchScreenshot(" "), "not blank");
        await refused(expect(shot()).toMatchScreenshot("x", 0.1), "an object of options");
        await refused(expect(shot()).toMatchScreenshot("x", { threshold: 2 }), "threshold must be");
        await refused(expect(shot()).not.toMatchScreenshot("x"), "can't be negated");
        await refused(expect.poll(shot, { timeout: 1 }).toMatchScreenshot("x"), "can't be polled");
      });
      test.concurrent("third", () => refused(expect(shot()).toMatchScreenshot(), "needs a name"));`,
  });
  const { code, output } = await project.vitest(["-u"]);
  expect(code, output).toBe(0);
  expect(project.list("screenshots")).toEqual(["a.test.js/a-b.png"]);
  expect(project.read("screenshots/a.test.js/a-b.png")).toEqual(png(1));
});

test.concurrent(
  "baselines go under each project's own root, in any pool, and options reach the comparison",
  async () => {
    const body = `test("t", async () => {
    await expect(shot(0x38)).toMatchScreenshot("near", { threshold: 0.1 });
    await expect(shot(0xff)).toMatchScreenshot("masked", { mask: [{ x: 2, y: 3, width: 4, height: 5 }] });
    await expect(shot()).toMatchScreenshot("new");
  });`;
    const pools = ["threads", "vmThreads"];
    const project = makeSuite(Object.fromEntries(pools.map((pool) => [`${pool}/ui/a.test.js`, body])));
    const projects = pools.map((pool) => ({ test: { name: pool, root: pool, pool } }));
    project.write({ "vitest.config.mjs": `export default ${JSON.stringify({ test: { projects } })}` });
    for (const pool of pools) {
      for (const name of ["near", "masked"])
        project.write({ [`${pool}/screenshots/ui/a.test.js/${name}.png`]: png(0x33) });
    }
    const { code, output } = await project.vitest();
    expect(code, output).toBe(0);
    for (const pool of pools) expect(project.read(`${pool}/screenshots/ui/a.test.js/new.png`)).toEqual(png(0x33));
  },
);
