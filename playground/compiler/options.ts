import ts from "typescript";
import { STANDARD_LIBRARIES } from "./libraries.ts";

export const USER_FILE = "/main.tsx";

/** The settings of a user's project, as the downloaded one has them. */
export const userOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: STANDARD_LIBRARIES,
  types: [],
  jsx: ts.JsxEmit.ReactJSX,
  jsxImportSource: "imtsx",
  strict: true,
  skipLibCheck: true,
};
