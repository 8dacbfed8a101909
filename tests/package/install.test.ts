// The package as users get it. All of it is one file, so that the tests share a pack, the installs and a browser.
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { decodePng } from "../../testing/images/decode.ts";
import { launchChromium } from "../support/chromium.ts";
import { describeInBrowser } from "../support/describe-in-browser.ts";
import { copyCheckout, install, pack, ROOT, run, tsc, writeFiles } from "../support/package.ts";
import { pixelAt } from "../support/pixel-at.ts";
import { downloadedProject, WITH_EXPORT, WITH_MOUNT, WITH_OWN_FONT } from "./downloaded-projects.ts";
import { example, exampleProject, TINT } from "./example-project.ts";
import { serve } from "./vite-server.ts";

const PATIENCE = 600_000;
/** Other work shares the cores, and a first test waits for the Wasm. */
const UNHURRIED = `--testTimeout=${PATIENCE}`;
vi.setConfig({ testTimeout: PATIENCE, hookTimeout: PATIENCE, maxConcurrency: 2 });

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "imtsx-install-")));
const fromTarball = join(scratch, "from-tarball");
const fromGit = join(scratch, "from-git");
const starter = join(scratch, "my app");
let tarball;

const node = (project, args, env) => run(project, process.execPath, args, env);
const tool = (path) => join(ROOT, "node_modules", path);
const colorAt = (png, x, y) => pixelAt(decodePng(png), x, y).slice(0, 3);

/** Each file of the imtsx that a project has, with a hash of its content. */
function installedFiles(project) {
  const folder = join(project, "node_modules/imtsx");
  const paths = readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());
  const hash = (path) =>
    createHash("sha1")
      .update(readFileSync(join(folder, path)))
      .digest("hex");
  return Object.fromEntries(paths.map((path) => [path, hash(path)]));
}

function installedManifest(project) {
  return JSON.parse(readFileSync(join(project, "node_modules/imtsx/package.json"), "utf8"));
}

async function installFromGit(repository) {
  writeFiles(fromGit, { "package.json": { dependencies: { imtsx: `git+${pathToFileURL(repository)}` } } });
  await install(fromGit);
}

async function installFromTarball(repository) {
  tarball = await pack(repository);
  // This download asks for all that the example and the other download need, so one install serves the three.
  writeFiles(fromTarball, {
    ...exampleProject,
    "package.json": downloadedProject(WITH_EXPORT, tarball)["package.json"],
  });
  await install(fromTarball);
  await run(fromTarball, "npx", ["--no", "imtsx", "init", starter]);
  await install(starter);
}

beforeAll(async () => {
  const repository = await copyCheckout(join(scratch, "repository"));
  await Promise.all([installFromGit(repository), installFromTarball(repository)]);
});

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

describe.concurrent("the package", () => {
  // So what the other tests show of one install holds for all.
  test("is the same, byte for byte, from npm pack, from a git URL and as imtsx init hands it on", () => {
    const packed = installedFiles(fromTarball);
    expect(Object.keys(packed)).toContain(join("dist/canvaskit-backend/assets/canvaskit.wasm"));
    expect(installedFiles(fromGit)).toEqual(packed);
    // The copy that init makes is built already, so its manifest has no scripts.
    expect(installedFiles(starter)).toEqual({ ...packed, "package.json": expect.any(String) });
    expect(installedManifest(starter)).toEqual({ ...installedManifest(fromTarball), scripts: undefined });
  });

  test.each(["typescript", "typescript-7"])("type-checks in the example's project with %s", async (compiler) => {
    expect(await node(fromTarball, [tool(`${compiler}/bin/tsc`), "--noEmit"])).toBe("");
  });

  test("passes attw as an ESM-only package", async () => {
    const attw = [
      tool("@arethetypeswrong/cli/dist/index.js"),
      tarball,
      "--profile",
      "esm-only",
      "--no-definitely-typed",
    ];
    expect(await node(scratch, attw)).toContain("imtsx/widgets");
  });

  test("passes publint", async () => {
    expect(await node(scratch, [tool("publint/src/cli.js"), tarball, "--strict"])).toContain("All good!");
  });

  test("renders the example to a PNG as Node ESM, with no other package beside it", async () => {
    await tsc(fromTarball, ["--noCheck"]);
    cpSync(join(fromTarball, "out"), join(fromGit, "out"), { recursive: true });
    writeFiles(fromGit, { "out/package.json": { type: "module" } });
    const { text, warnings, png } = JSON.parse(await node(fromGit, ["out/draw.js"]));
    expect([text, warnings]).toEqual([["What is your name?", "Name", "Greet", "Tinted"], []]);
    expect(colorAt(new Uint8Array(png), 390, 190)).toEqual(TINT);
  });

  test("draws the example from the command line", async () => {
    writeFiles(fromGit, { "app.tsx": example });
    await run(fromGit, "npx", "--no imtsx render app.tsx -o app.png --width 400 --height 200".split(" "));
    expect(colorAt(readFileSync(join(fromGit, "app.png")), 390, 190)).toEqual(TINT);
  });

  test("runs a screenshot test in vitest with no config, which fails when a colour changes by one step", async () => {
    const project = join(fromTarball, "tested");
    writeFiles(project, exampleProject);
    const vitest = (env) => node(project, ["../node_modules/vitest/vitest.mjs", "run", UNHURRIED], env);
    expect(await vitest({})).toMatch(/Snapshots +1 written/);
    const baseline = join(project, "screenshots/src/greet.test.tsx/greeted.png");
    const written = readFileSync(baseline);
    expect(await vitest({ CI: "true" })).toContain("1 passed");

    const nextTint = [TINT[0] + 1, TINT[1], TINT[2]];
    writeFiles(project, { "src/app.tsx": example.replace("[220, 20, 90, 1]", `"rgb(${nextTint.join(" ")})"`) });
    await expect(vitest({})).rejects.toThrow(/pixels differ/);
    const result = (path) => readFileSync(join(project, "screenshot-results", path));
    expect(colorAt(result("src/greet.test.tsx/greeted.actual.png"), 390, 190)).toEqual(nextTint);
    expect(decodePng(result("src/greet.test.tsx/greeted.delta.png")).width).toBe(400);
    expect(decodePng(result("src/greet.test.tsx/greeted.sheet.png")).width).toBeGreaterThan(3 * 400);
    expect(String(result("report.html"))).toContain("greeted");
    expect(readFileSync(baseline)).toEqual(written);
  });

  test("makes a project with imtsx init that type-checks, builds and passes its test", async () => {
    await run(starter, "npm", ["run", "typecheck"]);
    await run(starter, "npm", ["run", "build"]);
    expect(readdirSync(join(starter, "dist/assets")).filter((file) => file.endsWith(".wasm"))).toHaveLength(1);
    expect(await run(starter, "npm", ["test", "--", UNHURRIED])).toContain("1 passed");
    expect(readdirSync(join(starter, "screenshots/src/app.test.tsx"))).toEqual(["greeted.png"]);
  });

  test.each([
    ["exports a view, with an icon and a fallback font", "with-export", WITH_EXPORT],
    ["mounts itself", "with-mount", WITH_MOUNT],
    ["mounts itself with a Fontsource font", "with-own-font", WITH_OWN_FONT],
  ])("builds and tests the playground's download of code that %s", async (_, folder, code) => {
    const project = join(fromTarball, folder);
    writeFiles(project, downloadedProject(code, tarball));
    expect(await tsc(project)).toBe("");
    await run(project, "npm", ["run", "build"]);
    expect(readdirSync(join(project, "dist/assets")).some((file) => file.includes("hebrew"))).toBe(code !== WITH_MOUNT);
    expect(await run(project, "npm", ["test", "--", UNHURRIED])).toContain("1 passed");
    const image = decodePng(readFileSync(join(project, "screenshots/src/app.test.ts/app.png")));
    expect([image.width, image.height, pixelAt(image, 119, 79)]).toEqual([120, 80, [255, 0, 0, 255]]);
  });
});

describeInBrowser("in a browser", () => {
  let browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());

  /** Opens an app and greets. `problems` gathers errors, and requests that fail or leave the app's own path. */
  async function greet(url) {
    const page = await browser.newPage({ viewport: { width: 400, height: 200 } });
    page.setDefaultTimeout(PATIENCE / 5);
    const problems = [];
    const requests = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("response", (response) => response.status() >= 400 && problems.push(response.url()));
    page.on("request", (request) => {
      requests.push(request.url());
      if (/^http/.test(request.url()) && !request.url().startsWith(url)) problems.push(request.url());
    });
    await page.goto(url);
    await page.getByRole("textbox", { name: "Name" }).fill("Ада");
    await page.getByRole("button", { name: "Greet" }).click();
    await page.getByText("Hello, Ада!").waitFor();
    return { page, problems, requests, corner: async () => colorAt(await page.screenshot(), 390, 190) };
  }

  test.concurrent("the example runs in Vite's dev server", async (context) => {
    const { corner, problems } = await greet(await serve(fromTarball, ["dev"], context));
    expect([await corner(), problems]).toEqual([TINT, []]);
  });

  test.concurrent("the example runs as a Vite build under a sub-path", async (context) => {
    await node(fromTarball, ["node_modules/vite/bin/vite.js", "build", "--base", "/some/path/"]);
    const { corner, problems } = await greet(await serve(fromTarball, ["preview", "--base", "/some/path/"], context));
    expect([await corner(), problems]).toEqual([TINT, []]);
  });

  test.concurrent("a save in the project of imtsx init updates the app, and loads no Wasm again", async (context) => {
    const { page, corner, problems, requests } = await greet(await serve(starter, ["dev"], context));
    const edit = (path, change) => writeFiles(starter, { [path]: change(readFileSync(join(starter, path), "utf8")) });
    await page.evaluate(() => (globalThis.isSamePage = true));

    writeFiles(starter, { "src/label.ts": 'export const label = "Welcome";' });
    edit("src/app.tsx", (code) => `import { label } from "./label.ts";\n${code.replace(">Greet<", ">{label}<")}`);
    await page.getByRole("button", { name: "Welcome" }).waitFor();
    edit("src/label.ts", (code) => code.replace("Welcome", "Salute"));
    await page.getByRole("button", { name: "Salute" }).waitFor();
    edit("src/app.tsx", (code) => code.replace(/bg=\{.*?\}/, 'bg="red"'));
    await context.expect.poll(corner, { timeout: PATIENCE / 5 }).toEqual([255, 0, 0]);
    expect(await page.getByRole("textbox", { name: "Name" }).inputValue()).toBe("Ада");
    expect(await page.getByText("Hello, Ада!").count()).toBe(1);

    edit("src/main.ts", (code) => code.replace("document.body", 'document.body, { renderer: "cpu" }'));
    await page.getByText("What is your name?").waitFor();
    expect(await page.locator("canvas").count()).toBe(1);

    expect(await page.evaluate(() => globalThis.isSamePage)).toBe(true);
    expect(requests.filter((url) => url.endsWith(".wasm"))).toHaveLength(1);
    expect(problems).toEqual([]);
  });
});
