import ts from "typescript";

export const USER_FILE = "/main.tsx";

/** The settings of a user's project, as the downloaded one has them. */
export const userOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: "imtsx",
  strict: true,
  skipLibCheck: true,
};
