import { basename, relative } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { userOptions } from "../compiler/options.ts";
import { browserEntries } from "./entries.ts";
import { iconDeclarations } from "./icons.ts";
import type { Declarations } from "./manifest.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));

function declarationPath(file: string): string {
  return `/imtsx/${relative(root, file).replaceAll("\\", "/")}`.replace(/(\.d)?\.tsx?$/, ".d.ts");
}

/** Emits the library's declarations from its source, and adds those of JavaScript, the DOM and the icons. */
export function collectDeclarations(): Declarations {
  const program = ts.createProgram(
    browserEntries.map(({ file }) => file),
    {
      ...userOptions,
      paths: Object.fromEntries(browserEntries.map(({ name, file }) => [name, [file]])),
      declaration: true,
      emitDeclarationOnly: true,
      noCheck: true,
    },
  );
  const files: Declarations["files"] = { "/lucide.d.ts": iconDeclarations };
  program.emit(undefined, (file, text) => (files[declarationPath(file)] = text));
  for (const file of program.getSourceFiles()) {
    if (program.isSourceFileDefaultLibrary(file)) files[`/${basename(file.fileName)}`] = file.text;
  }
  const modules = Object.fromEntries(browserEntries.map(({ name, file }) => [name, declarationPath(file)]));
  return { files, modules: { ...modules, lucide: "/lucide.d.ts" } };
}
