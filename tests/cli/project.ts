import { execFile } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, vi } from "vitest";

export const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const NOT_INHERITED = /^(VITEST|CI$|UPDATE_SNAPSHOT$|GITHUB_ACTIONS$|GITLAB_CI$|FORCE_COLOR$)/;

// Tests that wait for subprocesses run side by side, so none of them can own a hook.
const roots = [];
afterAll(() => roots.splice(0).forEach((root) => rmSync(root, { recursive: true, force: true })));
vi.setConfig({ maxConcurrency: 2 });

/** A user's project in a temporary folder, which goes when the test file ends. */
export function makeProject(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "imtsx project (é) ")));
  roots.push(root);

  const node = (args, extraEnv = {}) => {
    const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
    const env = { ...Object.fromEntries(inherited), NO_COLOR: "1", ...extraEnv };
    return new Promise((resolve) => {
      execFile(process.execPath, args, { cwd: root, env }, (error, stdout, stderr) =>
        resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr, output: stdout + stderr }),
      );
    });
  };
  const project = {
    root,
    path: (name) => join(root, name),
    read: (name) => readFileSync(join(root, name)),
    remove: (name) => rmSync(join(root, name), { recursive: true }),
    write(files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), content);
      }
    },
    /** The files under a folder, at any depth. */
    list(folder) {
      if (!statSync(join(root, folder), { throwIfNoEntry: false })) return [];
      const names = readdirSync(join(root, folder), { recursive: true });
      return names
        .flatMap((name) => (statSync(join(root, folder, name)).isFile() ? name.replaceAll(sep, "/") : []))
        .sort();
    },
    install(name) {
      mkdirSync(join(root, "node_modules"), { recursive: true });
      symlinkSync(inCheckout(`node_modules/${name}`), join(root, "node_modules", name), "junction");
    },
    vitest: (args = [], env = {}) => node([inCheckout("node_modules/vitest/vitest.mjs"), "run", ...args], env),
    node: (...args) => node(["--import", new URL("source-hooks.js", import.meta.url).href, ...args]),
    imtsx: (...args) => project.node(inCheckout("cli/main.ts"), ...args),
  };
  project.write(files);
  return project;
}
