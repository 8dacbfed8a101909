import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** As a user's shell has it: without what npm and vitest set for this run. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV$|CI$|TEST$|MODE$|DEV$|PROD$|BASE_URL$|SSR$)/i.test(
        name,
      ),
  ),
);

/** Gives what a command printed. If it fails, the error holds that too. */
export async function run(cwd, command, args, env = {}) {
  try {
    const options = { cwd, env: { ...userEnv, NO_COLOR: "1", ...env }, maxBuffer: 1 << 26 };
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Makes a git repository of the working tree, so that building it can't disturb the tests that run beside this one. */
export async function copyCheckout(folder) {
  const files = (await run(ROOT, "git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"])).split("\0");
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) await run(folder, "git", args);
  return folder;
}

/** Runs `npm pack` in a copy of the checkout, and gives the tarball's path. */
export async function pack(copy) {
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  return join(copy, (await run(copy, "npm", ["pack", "--silent"])).trim().split("\n").at(-1));
}

/** The version that this checkout has, which is therefore in npm's cache. */
export function installedVersion(name) {
  return JSON.parse(readFileSync(join(ROOT, "node_modules", name, "package.json"), "utf8")).version;
}

export function install(project) {
  return run(project, "npm", ["install", "--prefer-offline", "--no-audit", "--no-fund"]);
}

/** Runs the native compiler, and gives what it printed. */
export function tsc(cwd, args = []) {
  return run(cwd, process.execPath, [join(ROOT, "node_modules/typescript-7/bin/tsc"), ...args]);
}

/** Fills a folder with the package's manifest and declarations, so that files there see imtsx as users' files do. */
export async function emitDeclarations(folder) {
  cpSync(join(ROOT, "package.json"), join(folder, "package.json"));
  await tsc(ROOT, [
    "-p",
    "tsconfig.build.json",
    "--noCheck",
    "--emitDeclarationOnly",
    "--outDir",
    join(folder, "dist"),
  ]);
}
