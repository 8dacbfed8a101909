import ts from "typescript";
import type { Declarations } from "../build/manifest.ts";
import { USER_FILE, userOptions } from "./options.ts";

export interface TypeProblem {
  from: number;
  to: number;
  message: string;
}

export interface Suggestion {
  name: string;
  kind: string;
  /** Lower comes first. */
  rank: number;
  /** The module to import it from, if the code has yet to. */
  module?: string;
}

export interface Description {
  signature: string;
  docs: string;
  examples: string[];
}

const IMPORT_RANK = 16;

function describe(parts: Pick<ts.QuickInfo, "displayParts" | "documentation" | "tags">): Description {
  const text = ts.displayPartsToString;
  const examples = (parts.tags ?? []).filter(({ name }) => name === "example").map((tag) => text(tag.text));
  const signature = text(parts.displayParts)
    .replace(/^\(alias\) /, "")
    .replace(/\nimport \S+$/, "");
  return { signature, docs: text(parts.documentation), examples };
}

/** TypeScript's language service, on the user's one file. */
export class Language {
  private source = "";
  private version = 0;
  private readonly service: ts.LanguageService;
  private readonly modules: Declarations["modules"];

  constructor({ files, modules }: Declarations) {
    const read = (path: string): string | undefined => (path === USER_FILE ? this.source : files[path]);
    const paths = Object.fromEntries(Object.entries(modules).map(([name, path]) => [name, [path]]));
    const options = { ...userOptions, paths };
    this.modules = modules;
    this.service = ts.createLanguageService({
      getCompilationSettings: () => options,
      getScriptFileNames: () => [USER_FILE, ...Object.values(modules)],
      getScriptVersion: (path) => String(path === USER_FILE ? this.version : 0),
      getScriptSnapshot: (path) => (read(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(read(path)!)),
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/lib.d.ts",
      fileExists: (path) => read(path) !== undefined,
      readFile: read,
    });
  }

  /** Call before each question. */
  about(source: string): this {
    if (source !== this.source) this.version++;
    this.source = source;
    return this;
  }

  problems(): TypeProblem[] {
    const syntax = this.service.getSyntacticDiagnostics(USER_FILE);
    const found: ts.Diagnostic[] = syntax.length > 0 ? syntax : this.service.getSemanticDiagnostics(USER_FILE);
    return found.map(({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, "\n"),
    }));
  }

  hover(offset: number): (Description & { from: number; to: number }) | undefined {
    const info = this.service.getQuickInfoAtPosition(USER_FILE, offset);
    return info && { ...describe(info), from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan) };
  }

  /** `from` is given where the text to replace is not simply the word before the caret. */
  suggestions(offset: number): { from: number | undefined; list: Suggestion[] } {
    const info = this.service.getCompletionsAtPosition(USER_FILE, offset, {});
    const entries = info?.entries.filter(({ kind }) => kind !== ts.ScriptElementKind.warning) ?? [];
    const list: Suggestion[] = entries.map(({ name, kind, sortText }) => ({
      name,
      kind,
      rank: parseInt(sortText, 10) || IMPORT_RANK + 1,
    }));
    const known = new Set(list.map(({ name }) => name));
    // Where a global can stand, so can an import. `isGlobalCompletion` misses the names of tags.
    if (known.has("globalThis")) list.push(...this.importable().filter(({ name }) => !known.has(name)));
    return { from: (entries[0]?.replacementSpan ?? info?.optionalReplacementSpan)?.start, list };
  }

  details(offset: number, { name, module }: Suggestion): Description | undefined {
    const path = module && this.modules[module];
    const data = path ? { exportName: name, fileName: path, moduleSpecifier: module } : undefined;
    const details = this.service.getCompletionEntryDetails(USER_FILE, offset, name, {}, module, {}, data);
    return details && describe(details);
  }

  /** TypeScript's own list would also offer what the library's inner files export. */
  private importable(): Suggestion[] {
    const program = this.service.getProgram()!;
    const checker = program.getTypeChecker();
    return Object.entries(this.modules)
      .filter(([module]) => !module.endsWith("-runtime"))
      .flatMap(([module, path]) => {
        const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);
        const rank = IMPORT_RANK + (module.startsWith("imtsx") ? -2 : 2);
        return exported.map(({ name }) => ({ name, kind: "alias", rank, module }));
      });
  }
}
