import { mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Window } from "happy-dom";
import { render } from "imtsx/testing";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { projectTemplate } from "../../cli/project-template.ts";
import { capture } from "../../testing/screenshots/subjects.ts";
import { emitDeclarations, ROOT, tsc, writeFiles } from "../support/package.ts";
import { pages } from "./pages.ts";

vi.mock("imtsx/browser", async () => {
  const { render } = await import("imtsx/testing");
  // A sample's font files are on its reader's server, so it goes without them, and without the warnings about that.
  const mount = (view, _, options) =>
    render(view, { ...options, fonts: [], ...(options?.fonts && { onWarning() {} }) });
  return { fontsource: () => [], mount };
});

/** What a sample gets for "vitest": its tests run within ours, and take their screenshots without a baseline. */
const sampleTests = [];
const vitestForSamples = {
  vi,
  test: (_, body) => sampleTests.push(body),
  expect: (subject) => Object.assign(expect(subject), { toMatchScreenshot: () => capture(subject) }),
};

// Blank lines go before each sample, so that an error's line is the page's.
const samples = pages.flatMap(({ path, blocks }) =>
  blocks
    .filter(({ language }) => /^(tsx?|typescript)$/.test(language))
    .map(({ language, code, line }) => ({
      place: `${path}:${line}`,
      file: `src/${path}.${line}.${language === "tsx" ? "tsx" : "ts"}`,
      code: `${"\n".repeat(line)}${code}export {};`,
    })),
);

const folder = realpathSync(mkdtempSync(join(tmpdir(), "imtsx-samples-")));

beforeAll(() => {
  const tsconfig = JSON.parse(projectTemplate({ name: "", sources: {}, entry: "", versions: {} })["tsconfig.json"]);
  tsconfig.compilerOptions.types.push("node");
  writeFiles(folder, {
    "tsconfig.json": tsconfig,
    ...Object.fromEntries(samples.map(({ file, code }) => [file, code])),
  });
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
  vi.stubGlobal("document", new Window().document);
  vi.stubGlobal("vitestForSamples", vitestForSamples);
  // Some samples write a file.
  process.chdir(folder);
});

afterAll(() => {
  process.chdir(ROOT);
  vi.unstubAllGlobals();
  rmSync(folder, { recursive: true, force: true });
});

test("every sample compiles on its own, in a new project's settings", async () => {
  expect(samples.length).toBeGreaterThan(pages.length);
  await emitDeclarations(folder);
  expect(await tsc(folder)).toBe("");
});

/** The others declare what their reader supplies, or read the reader's files. */
const programs = samples.filter(({ code }) => /^export default/m.test(code) || !/^declare |readFileSync\(/m.test(code));

test.for(programs.map((sample) => [sample.place, sample]))(
  "%s runs with no warning",
  async ([, { file, code }], context) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const log = vi.spyOn(console, "log").mockImplementation(() => {});
    context.onTestFinished(() => [warn, log].forEach((spy) => spy.mockRestore()));
    const runnable = file.replace(/\.tsx?$/, ".run$&");
    writeFiles(folder, { [runnable]: code.replace(/import (\{.*\}) from "vitest"/, "const $1 = vitestForSamples") });

    const exports = await import(/* @vite-ignore */ join(folder, runnable));
    for (const body of sampleTests.splice(0)) await body();
    for (const [name, view] of Object.entries(exports)) {
      const needsNoProps = /^[A-Z]/.test(name) && typeof view === "function" && view.length === 0;
      if (name === "default" || needsNoProps) (await render(view, { width: 640, height: 480 })).advance(50);
    }
    const isMeant = ([message]) => code.includes("<ErrorBoundary") && message.includes("An ErrorBoundary caught");
    expect(warn.mock.calls.filter((call) => !isMeant(call))).toEqual([]);
  },
);
