import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { decode } from "fast-png";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../support/chromium.ts";
import { describeInBrowser } from "../support/describe-in-browser.ts";
import { copyCheckout, install, installedVersion, pack, ROOT, run, userEnv, writeFiles } from "../support/package.ts";

const TINT = [224, 228, 235];
const example = readFileSync(join(ROOT, "playground/examples/hello.tsx"), "utf8");

const projectFiles = {
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      module: "nodenext",
      jsx: "react-jsx",
      jsxImportSource: "imtsx",
      rootDir: "src",
      outDir: "out",
    },
    include: ["src"],
  },
  "index.html": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/main.tsx"></script>',
  "src/app.tsx": example,
  "src/main.tsx": `
    import { mount } from "imtsx/browser";
    import App from "./app.js";
    const props = {};
    await mount(() => <App {...props} key="a" />, document.body);`,
  "src/draw.tsx": `
    import { headless } from "imtsx/node";
    import App from "./app.js";
    const props = {};
    const app = await headless(() => <App {...props} key="a" />, { width: 400, height: 200 });
    console.log(JSON.stringify({ text: app.text(), warnings: app.warnings, png: [...app.png()] }));`,
  "src/app.test.tsx": `
    import { expect, test } from "vitest";
    import { render } from "imtsx/testing";
    import App from "./app.js";
    test("greets", async () => {
      const ui = await render(<App />, { width: 400, height: 200 });
      await ui.user.type(ui.getByRole("textbox", { name: "Name" }), "Ada");
      await ui.user.click(ui.getByRole("button", { name: "Greet" }));
      ui.getByText("Hello, Ada!");
      await expect(ui).toMatchScreenshot("greeted");
    });`,
};

const scratch = mkdtempSync(join(tmpdir(), "imtsx-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }), 120_000);

async function gitUrl() {
  const copy = await copyCheckout(join(scratch, "repository"));
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) await run(copy, "git", args);
  return `git+${pathToFileURL(copy)}`;
}

/** Starts one of Vite's servers for the length of a test, and gives its URL. */
async function serve(project, args) {
  const options = { cwd: project, env: { ...userEnv, NO_COLOR: "1" } };
  const server = spawn(process.execPath, ["node_modules/vite/bin/vite.js", ...args, "--host", "127.0.0.1"], options);
  onTestFinished(async () => void (server.kill() && (await once(server, "exit"))));
  let output = "";
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error(`Vite ended: ${output}`)));
    server.stdout.on("data", (chunk) => {
      const url = /http:\/\/127\.0\.0\.1:\d+\/\S*(?=\s)/.exec((output += chunk));
      if (url) resolve(url[0]);
    });
  });
}

function pixel(png, x, y) {
  const { data, width, channels } = decode(png);
  return [...data.subarray((y * width + x) * channels, (y * width + x) * channels + 3)];
}

async function expectToGreet(url) {
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 400, height: 200 } });
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("response", (response) => response.status() >= 400 && problems.push(response.url()));
  page.on(
    "request",
    (request) => /^http/.test(request.url()) && !request.url().startsWith(url) && problems.push(request.url()),
  );
  await page.goto(url);
  await page.getByRole("textbox", { name: "Name" }).fill("Ада");
  await page.getByRole("button", { name: "Greet" }).click();
  await page.getByText("Hello, Ада!").waitFor();
  expect(pixel(await page.screenshot(), 390, 190)).toEqual(TINT);
  expect(problems).toEqual([]);
}

describe.each([
  ["npm pack", "from-tarball", async () => `file:${await pack(scratch)}`],
  ["a git URL", "from-git", gitUrl],
])("installed from %s", (_, name, source) => {
  const project = join(scratch, name);
  const node = (...args) => run(project, process.execPath, args);
  const tools = ["vite", "vitest", "@testing-library/dom", "happy-dom"];

  beforeAll(async () => {
    const devDependencies = Object.fromEntries(tools.map((tool) => [tool, installedVersion(tool)]));
    writeFiles(project, {
      ...projectFiles,
      "package.json": { type: "module", dependencies: { imtsx: await source() }, devDependencies },
    });
    await install(project);
  }, 600_000);

  test.each(["typescript", "typescript-7"])("the example type-checks with %s", async (compiler) => {
    expect(await node(join(ROOT, "node_modules", compiler, "bin/tsc"), "--noEmit")).toBe("");
  });

  test("F7 it renders to a PNG as Node ESM", async () => {
    await node(join(ROOT, "node_modules/typescript-7/bin/tsc"));
    const { text, warnings, png } = JSON.parse(await node("out/draw.js"));
    expect([text, warnings]).toEqual([["What is your name?", "Name", "Greet", "Tinted"], []]);
    expect(pixel(new Uint8Array(png), 390, 190)).toEqual(TINT);
  });

  describeInBrowser("in a browser", () => {
    test("F7 it runs in Vite's dev server", async () => {
      await expectToGreet(await serve(project, ["dev"]));
    });

    test("F7 it runs as a Vite build under a sub-path", async () => {
      await node("node_modules/vite/bin/vite.js", "build", "--base", "/some/path/");
      await expectToGreet(await serve(project, ["preview", "--base", "/some/path/"]));
    });
  });

  // What follows is the same code from either source, so once is enough.
  if (name !== "from-tarball") return;

  test("F7 its screenshot test runs in vitest with no config, and fails when a colour changes by one step", async () => {
    onTestFinished(() => writeFiles(project, { "src/app.tsx": example }));
    const vitest = (env) => run(project, process.execPath, ["node_modules/vitest/vitest.mjs", "run"], env);
    await vitest({});
    const baseline = join(project, "screenshots/src/app.test.tsx/greeted.png");
    const written = readFileSync(baseline);
    expect(await vitest({ CI: "true" })).toContain("1 passed");

    writeFiles(project, {
      "src/app.tsx": example.replace("[220, 20, 90, 1]", `"rgb(${TINT[0] + 1} ${TINT[1]} ${TINT[2]})"`),
    });
    await expect(vitest({})).rejects.toThrow(/pixels.*differ/);
    const results = readdirSync(join(project, "screenshot-results"), { recursive: true }).join("\n");
    for (const file of ["greeted.actual.png", "greeted.delta.png", "greeted.sheet.png", ".html"])
      expect(results).toContain(file);
    expect(readFileSync(baseline)).toEqual(written);
  });

  test("the command line draws it", async () => {
    await run(project, "npx", [
      "--no",
      "imtsx",
      "render",
      "src/app.tsx",
      "-o",
      "app.png",
      "--width",
      "400",
      "--height",
      "200",
    ]);
    expect(pixel(readFileSync(join(project, "app.png")), 390, 190)).toEqual(TINT);
  });
});
