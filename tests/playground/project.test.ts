import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode } from "fast-png";
import { strFromU8, unzipSync } from "fflate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PROJECT_NAME, projectFiles, zipProject } from "../../playground/export/project.ts";
import { install, installedVersion, pack, run, writeFiles } from "../support/package.ts";

const WITH_EXPORT = `import { Icon } from "imtsx/widgets";
import { Heart } from "lucide";
export default () => <box grow expand bg="red"><Icon icon={Heart} /><text>שלום</text></box>;`;

const WITH_MOUNT = `import { mount } from "imtsx/browser";
await mount(() => <text>Mounted</text>, document.body, { background: "red" });`;

const scratch = mkdtempSync(join(tmpdir(), "imtsx-download-"));
const project = join(scratch, PROJECT_NAME);
let tarball;

function unpack(code) {
  const versions = new Proxy({}, { get: (_, name) => (name === "imtsx" ? `file:${tarball}` : installedVersion(name)) });
  for (const folder of ["src", "screenshots", "dist"]) rmSync(join(project, folder), { recursive: true, force: true });
  const entries = Object.entries(unzipSync(zipProject(projectFiles(code, { width: 120, height: 80 }, versions))));
  writeFiles(
    scratch,
    Object.fromEntries(
      entries.filter(([path]) => !path.endsWith("/")).map(([path, bytes]) => [path, strFromU8(bytes)]),
    ),
  );
}

// The first project's dependencies include the second's, so one install serves both.
beforeAll(async () => {
  tarball = await pack(scratch);
  unpack(WITH_EXPORT);
  await install(project);
}, 600_000);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), 120_000);

test.each([
  ["exports a view, with an icon and a fallback font", WITH_EXPORT],
  ["mounts itself", WITH_MOUNT],
])("the project for code that %s type-checks, builds and passes its test", { timeout: 300_000 }, async (_, code) => {
  unpack(code);
  await run(project, "npm", ["run", "typecheck"]);
  await run(project, "npm", ["run", "build"]);
  expect(readdirSync(join(project, "dist/assets")).some((file) => file.includes("hebrew"))).toBe(code === WITH_EXPORT);
  expect(await run(project, "npm", ["test"])).toContain("1 passed");
  const { width, height, data, channels } = decode(readFileSync(join(project, "screenshots/src/app.test.ts/app.png")));
  expect([width, height, ...data.subarray(-channels).subarray(0, 3)]).toEqual([120, 80, 255, 0, 0]);
});
