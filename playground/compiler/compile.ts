import ts from "typescript";
import type { Problem, Program } from "../protocol.ts";
import { instrument } from "./instrument.ts";
import { USER_FILE, userOptions } from "./options.ts";

export type Compiled = { program: Program } | { problem: Problem };

/** Only a syntax error stops it: as in Vite, code with a type error still runs. */
export function compile(source: string): Compiled {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(source, {
    fileName: USER_FILE,
    reportDiagnostics: true,
    transformers: { before: [instrument] },
    compilerOptions: {
      ...userOptions,
      // Modules can't be unloaded, so each edit would stay in memory.
      module: ts.ModuleKind.CommonJS,
      // As in Vite's dev server: tags carry their lines, for the inspector.
      jsx: ts.JsxEmit.ReactJSXDev,
      sourceMap: true,
    },
  });
  const [first] = diagnostics ?? [];
  if (first) {
    const at = first.file?.getLineAndCharacterOfPosition(first.start ?? 0);
    const text = `SyntaxError: ${ts.flattenDiagnosticMessageText(first.messageText, "\n")}`;
    return { problem: { text, position: at && { line: at.line + 1, column: at.character + 1 } } };
  }
  const { mappings } = JSON.parse(sourceMapText!) as { mappings: string };
  return { program: { code: outputText.replace(/\/\/# sourceMappingURL=\S*$/, ""), mappings } };
}
