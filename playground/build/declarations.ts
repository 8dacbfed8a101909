import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { STANDARD_LIBRARIES } from "../compiler/libraries.ts";
import { browserEntries } from "./entries.ts";
import { iconDeclarations } from "./icons.ts";
import type { Declarations } from "./manifest.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const require = createRequire(import.meta.url);

function declarationPath(file: string): string {
  return `/imtsx/${file.replaceAll("\\", "/")}`.replace(/(\.d)?\.tsx?$/, ".d.ts");
}

/** As the package's own build emits them. */
async function addImtsx(files: Declarations["files"]): Promise<void> {
  const tsc = join(require.resolve("typescript-7/package.json"), "../bin/tsc");
  const outDir = mkdtempSync(join(tmpdir(), "imtsx-declarations-"));
  try {
    const options = ["-p", "tsconfig.build.json", "--noCheck", "--emitDeclarationOnly", "--outDir", outDir];
    await promisify(execFile)(process.execPath, [tsc, ...options], { cwd: root });
    for (const file of readdirSync(outDir, { recursive: true, encoding: "utf8" }).sort()) {
      if (file.endsWith(".d.ts")) files[declarationPath(file)] = readFileSync(join(outDir, file), "utf8");
    }
  } finally {
    rmSync(outDir, { recursive: true, force: true });
  }
}

function addStandardLibrary(files: Declarations["files"], name: string): void {
  if (`/${name}` in files) return;
  const text = readFileSync(require.resolve(`typescript/lib/${name}`), "utf8");
  files[`/${name}`] = text;
  for (const [, needed] of text.matchAll(/^\/\/\/ <reference lib="(.+?)"/gm))
    addStandardLibrary(files, `lib.${needed}.d.ts`);
}

/** The declarations of imtsx, JavaScript, the DOM and the icons. */
export async function collectDeclarations(): Promise<Declarations> {
  const files: Declarations["files"] = { "/lucide.d.ts": iconDeclarations };
  await addImtsx(files);
  for (const name of STANDARD_LIBRARIES) addStandardLibrary(files, name);
  const modules = browserEntries.map(({ name, file }) => [name, declarationPath(relative(root, file))] as const);
  return { files, modules: { ...Object.fromEntries(modules), lucide: "/lucide.d.ts" } };
}
