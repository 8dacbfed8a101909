import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { tarball } from "./tarball.ts";

interface Manifest {
  version: string;
  files: string[];
  devDependencies: Record<string, string>;
}

/** How a new project gets imtsx and its tools. */
export interface Dependencies {
  versions: Record<string, string>;
  /** The files that `versions` points at, by their paths in the project. */
  vendored: Record<string, Uint8Array>;
}

function readJson<Content>(path: string): Content {
  return JSON.parse(readFileSync(path, "utf8")) as Content;
}

/** False when in doubt, since a copy of the package always installs. */
function cameFromRegistry(root: string, version: string): boolean {
  const pnpmFolder = root.split(sep).at(-3) ?? "";
  if (pnpmFolder.split("_")[0] === `imtsx@${version}`) return true;
  try {
    const lock = readJson<{ packages: Record<string, { resolved?: string }> }>(join(root, "../.package-lock.json"));
    // npm can be set to leave out a registry's URLs, and only those.
    const { resolved } = lock.packages["node_modules/imtsx"]!;
    return resolved === undefined || (/^https?:/.test(resolved) && resolved.endsWith(`/imtsx/-/imtsx-${version}.tgz`));
  } catch {
    return false;
  }
}

function packagedPaths(root: string, { files }: Manifest): string[] {
  const built = files.flatMap((entry) => {
    const folder = join(root, entry);
    if (!existsSync(folder)) throw new Error(`${folder} does not exist. Run npm install in ${root} first.`);
    if (statSync(folder).isFile()) return entry;
    return readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) => join(entry, path));
  });
  const isFile = (path: string): boolean => statSync(join(root, path), { throwIfNoEntry: false })?.isFile() ?? false;
  return ["package.json", "README.md", "LICENSE", ...built.sort()].filter(isFile);
}

/** The copy is built already, and npm would ask whether its `prepare` script may run. */
function withoutScripts(manifest: Manifest): Buffer {
  return Buffer.from(JSON.stringify({ ...manifest, scripts: undefined }));
}

/**
 * Gives a project the imtsx that is installed at `root`. One from a tarball, a git URL or a folder goes into the project
 * as a tarball: its source may move, or be missing on the next machine, and Vite won't serve the Wasm of a linked folder.
 */
export function dependenciesOn(root: string): Dependencies {
  const manifest = readJson<Manifest>(join(root, "package.json"));
  const { version, devDependencies } = manifest;
  if (cameFromRegistry(root, version)) return { versions: { ...devDependencies, imtsx: `^${version}` }, vendored: {} };
  const copy = `vendor/imtsx-${version}.tgz`;
  const packed = tarball(
    packagedPaths(root, manifest).map((path) => [
      `package/${path.replaceAll(sep, "/")}`,
      path === "package.json" ? withoutScripts(manifest) : readFileSync(join(root, path)),
    ]),
  );
  return { versions: { ...devDependencies, imtsx: `file:${copy}` }, vendored: { [copy]: packed } };
}
