import { expect, test } from "vitest";
import { compile } from "../../playground/compiler/compile.ts";
import { addImport } from "../../playground/editor/add-import.ts";
import { LOOP_GUARD } from "../../playground/protocol.ts";

async function execute(source) {
  const exports = { turns: 0 };
  const main = new Function("exports", LOOP_GUARD, `return (async () => { ${compile(source).program.code} })()`);
  await main(exports, () => exports.turns++);
  return exports;
}

test.each([
  ["while (n < 3) n++;", 3, 3],
  ["do n++; while (n < 3)", 3, 3],
  ["for (; n < 3; n++);", 3, 3],
  ["for (const key in { a: 1, b: 2 }) n++;", 2, 2],
  ["for (const a of [1, 2]) { const a = 5; n += a; }", 10, 2],
  ["for await (const a of [1, 2]) n += a;", 3, 2],
  ["outer: for (const a of [1, 2]) for (;;) { n++; continue outer; }", 2, 4],
  ["for (const a of (() => { while (n < 2) n++; return [1]; })()) if (a) n++; else n--;", 3, 3],
])("each turn is guarded, and the meaning kept, in: %s", async (loop, result, turns) => {
  expect(await execute(`let n = 0; ${loop}\nexport default n;`)).toMatchObject({ default: result, turns });
});

test("code written for Vite may ask import.meta", async () => {
  expect((await execute("export default [import.meta.hot, import.meta.env.SSR];")).default).toEqual([
    undefined,
    undefined,
  ]);
});

test.each([
  ['import { A } from "m";', 'import { A, B } from "m";'],
  ['import {\n  A,\n} from "m";', 'import {\n  A, B\n} from "m";'],
  ['import {} from "m";', 'import { B} from "m";'],
  ['import type { A } from "m";', 'import { B } from "m";\nimport type { A } from "m";'],
  ['import { A } from "m/n";', 'import { B } from "m";\nimport { A } from "m/n";'],
])("a completion adds its import to %j", (source, expected) => {
  const { from, insert } = addImport(source, "B", "m");
  expect(source.slice(0, from) + insert + source.slice(from)).toBe(expected);
});
