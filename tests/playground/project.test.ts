// tests/package/install.test.ts installs, builds and tests these projects.
import { expect, test } from "vitest";
import { downloadedProject, WITH_EXPORT, WITH_MOUNT, WITH_OWN_FONT } from "../package/downloaded-projects.ts";

const dependenciesOf = (files) => Object.keys(JSON.parse(files["package.json"]).dependencies);

test("code that exports a view goes in unchanged, with a module that mounts it and the packages that it needs", () => {
  const files = downloadedProject(WITH_EXPORT, "imtsx.tgz");
  expect(files["src/app.tsx"]).toBe(WITH_EXPORT);
  expect(files["index.html"]).toContain('src="./src/main.ts"');
  expect(dependenciesOf(files)).toEqual(["@fontsource/noto-sans-hebrew", "imtsx", "lucide"]);
});

test("code that mounts itself is the page's own module", () => {
  const files = downloadedProject(WITH_MOUNT, "imtsx.tgz");
  expect(files["src/app.tsx"]).toBe(WITH_MOUNT);
  expect(files["index.html"]).toContain('src="./src/app.tsx"');
  expect(files["src/main.ts"]).toBeUndefined();
  expect(dependenciesOf(files)).toEqual(["imtsx"]);
});

test("code that mounts itself gets the fonts that it imports", () => {
  expect(dependenciesOf(downloadedProject(WITH_OWN_FONT, "imtsx.tgz"))).toEqual([
    "@fontsource/noto-sans-hebrew",
    "imtsx",
  ]);
});

test("the README says how to get imtsx before it says to install the rest", () => {
  const commands = downloadedProject(WITH_MOUNT, "imtsx.tgz")["README.md"].match(/^npm install.*?(?= *(#|$))/gm);
  expect(commands).toEqual(["npm install ./imtsx-<version>.tgz", "npm install imtsx@git+<url>", "npm install"]);
});
