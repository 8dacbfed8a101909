// tests/package/install.test.ts installs and runs the project.
import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { dependenciesOn } from "../../cli/init/own-package.ts";
import { writeNewFiles } from "../../cli/init/write-new-files.ts";
import { projectTemplate } from "../../cli/project-template.ts";
import { makeProject } from "./project.ts";

const manifest = JSON.stringify({ version: "1.2.3", files: ["dist"], devDependencies: { vite: "^8.0.0" } });

test("makes a project beside a README that it keeps, and then refuses to make another there", async () => {
  const folder = "Ada's $app";
  const project = makeProject({ [`${folder}/README.md`]: "mine" });
  const made = await project.imtsx("init", folder);
  expect(made).toMatchObject({ code: 0, stdout: expect.stringContaining("Kept your README.md."), stderr: "" });
  const entered = execFileSync("sh", ["-c", `${/cd .*/.exec(made.stdout)[0]} && pwd`], { cwd: project.root });
  expect(String(entered).trim()).toBe(project.path(folder));
  expect(String(project.read(`${folder}/README.md`))).toBe("mine");

  project.write({ [`${folder}/src/app.tsx`]: "edited" });
  project.remove(`${folder}/index.html`);
  const before = project.list(folder);
  expect(await project.imtsx("init", folder)).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/already has package\.json, .*src\/app\.tsx.*Nothing was written/),
  });
  expect(project.list(folder)).toEqual(before);
  expect(String(project.read(`${folder}/src/app.tsx`))).toBe("edited");
});

test("needs one folder", async () => {
  const project = makeProject();
  expect(await project.imtsx("init")).toMatchObject({ code: 2, stderr: expect.stringContaining("Give one folder") });
});

test("a link that leads nowhere counts as a file, and a write that fails leaves nothing behind", () => {
  const project = makeProject({ src: "a file in the folder's way" });
  expect(() => writeNewFiles(project.root, { a: "", "new/b": "", "src/c": "" })).toThrow("can't be written");
  expect(project.list(".")).toEqual(["src"]);
  symlinkSync(project.path("nowhere"), project.path("a"));
  expect(() => writeNewFiles(project.root, { a: "" })).toThrow("already has a.");
});

test.each([
  ["my-app", "my-app", "my-app"],
  ["Café Über", "cafe-uber", "Café Über"],
  ["日本", "app", "日本"],
  ['_</title>"&\n*', "title", '&#95;&#60;/title&#62;"&#38; &#42;'],
])("the name %j is the package %s, and stays text", (name, packageName, text) => {
  const files = projectTemplate({ name, sources: {}, entry: "src/main.ts", versions: {} });
  expect(JSON.parse(files["package.json"]).name).toBe(packageName);
  expect(files["index.html"]).toContain(`<title>${text}</title>`);
  expect(files["README.md"].split("\n")[0]).toBe(`# ${text}`);
});

test.each([
  ["a registry", "https://registry.example/imtsx/-/imtsx-1.2.3.tgz", "^1.2.3"],
  ["a registry whose URL npm left out", undefined, "^1.2.3"],
  ["a tarball", "file:../imtsx-1.2.3.tgz", "file:vendor/imtsx-1.2.3.tgz"],
  ["a tarball's URL", "https://files.example/imtsx-1.2.3.tgz", "file:vendor/imtsx-1.2.3.tgz"],
  ["git", "git+https://git.example/imtsx.git#0a1b", "file:vendor/imtsx-1.2.3.tgz"],
])("imtsx from %s is asked for in a way that installs", (_, resolved, spec) => {
  const project = makeProject({
    "node_modules/.package-lock.json": JSON.stringify({ packages: { "node_modules/imtsx": { resolved } } }),
    "node_modules/imtsx/package.json": manifest,
    "node_modules/imtsx/dist/index.js": "",
  });
  const { versions, vendored } = dependenciesOn(project.path("node_modules/imtsx"));
  expect(versions).toEqual({ imtsx: spec, vite: "^8.0.0" });
  expect(Object.keys(vendored)).toEqual(spec.startsWith("file:") ? [spec.slice("file:".length)] : []);
});

test("imtsx from a folder goes in as a tarball of its published files, once it is built", () => {
  const withScripts = JSON.stringify({ ...JSON.parse(manifest), scripts: { prepare: "npm run build" } });
  const project = makeProject({ "imtsx/package.json": withScripts, "imtsx/core/index.ts": "" });
  expect(() => dependenciesOn(project.path("imtsx"))).toThrow(/dist does not exist\. Run npm install/);
  const files = { "dist/empty.js": "", "dist/deep/block.js": "b".repeat(512), "dist/é.js": "c".repeat(513) };
  for (const [path, text] of Object.entries(files)) project.write({ [`imtsx/${path}`]: text });
  project.write(dependenciesOn(project.path("imtsx")).vendored);
  execFileSync("tar", ["xzf", "vendor/imtsx-1.2.3.tgz"], { cwd: project.root });
  const unpacked = project.list("package").map((path) => [path, String(project.read(`package/${path}`))]);
  expect(Object.fromEntries(unpacked)).toEqual({ ...files, "package.json": manifest });
});
