import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import { beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/package.ts";
import { readPublicApi } from "./public-api.ts";

const REPORT = join(ROOT, "api-report.md");
const INTRODUCTION = `# The public API

All that users' compilers can see of imtsx, so that a change to it shows in a diff. \`npm run api\` writes this file.`;

let api;
beforeAll(async () => void (api = await readPublicApi()));

function section(heading, items) {
  // By code unit, since a locale's order differs between machines.
  const key = ({ name, code }) => `${name.toLowerCase()} ${name} ${code}`;
  const sorted = items.toSorted((a, b) => (key(a) < key(b) ? -1 : 1));
  return `## ${heading}\n\n\`\`\`ts\n${sorted.map(({ code }) => code).join("\n\n")}\n\`\`\``;
}

test("api-report.md is up to date (npm run api rewrites it)", async () => {
  const sections = api.entries.map(({ entry, exports }) => section(entry, exports));
  const report = [INTRODUCTION, ...sections, section("Reached, but not exported", api.unexported)].join("\n\n");
  await expect(await format(report, { ...(await resolveConfig(REPORT)), parser: "markdown" })).toMatchFileSnapshot(
    REPORT,
  );
});

test("every export has a doc comment", () => {
  const lacking = api.entries.flatMap(({ entry, exports }) =>
    exports.filter(({ hasDoc }) => !hasDoc).map(({ name }) => `${name} of ${entry}`),
  );
  expect(lacking).toEqual([]);
});

test("the only types from other packages are those of the test tools", () => {
  expect(api.packages).toEqual(["@testing-library/dom"]);
});
