import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { parseSync } from "vite";
import { expect, test } from "vitest";
import { ROOT, run } from "../support/package.ts";

const { compilerOptions, include } = JSON.parse(readFileSync(join(ROOT, "tsconfig.json"), "utf8"));

/** The project's files that load before this one runs. Only `import type` and `export type` leave no import behind. */
function importsOf(file, code) {
  return parseSync(file, code)
    .program.body.filter((node) => node.source && node.importKind !== "type" && node.exportKind !== "type")
    .flatMap(({ source: { value } }) => {
      if (value.startsWith(".")) return posix.join(posix.dirname(file), value);
      return compilerOptions.paths[value]?.map((path) => posix.normalize(path)) ?? [];
    });
}

function findCycles(sources) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, trail) => {
    const cycle = trail.includes(file) && [...trail.slice(trail.indexOf(file)), file];
    if (cycle) return void cycles.push(cycle.join(" → "));
    if (finished.has(file) || !Object.hasOwn(sources, file)) return;
    for (const next of importsOf(file, sources[file])) visit(next, [...trail, file]);
    finished.add(file);
  };
  for (const file of Object.keys(sources)) visit(file, []);
  return cycles;
}

test("no module imports itself, however indirectly, at run time", async () => {
  const listed = await run(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard", ...include]);
  const files = listed
    .split("\0")
    .filter((file) => /(?<!\.d)\.tsx?$/.test(file) && !file.startsWith("tests/") && existsSync(join(ROOT, file)));
  expect(files).toContain("core/frame.ts");
  expect(findCycles(Object.fromEntries(files.map((file) => [file, readFileSync(join(ROOT, file), "utf8")])))).toEqual(
    [],
  );
});

test("a cycle is found through re-exports and entry points, but not through types", () => {
  const sources = {
    "core/index.ts": 'export { a } from "./a.ts"; export type { B } from "./b.ts";',
    "core/a.ts": 'import { type B } from "imtsx";',
    "core/b.ts": 'import { a } from "./a.ts"; import type { B } from "./b.ts";',
  };
  expect(findCycles(sources)).toEqual(["core/index.ts → core/a.ts → core/index.ts"]);
});
