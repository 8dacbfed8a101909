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

/** The call that the caret is in. The signature is split around the parameter that is being given. */
export interface CallHint {
  parts: [before: string, parameter: string, after: string];
  docs: string;
}

/** TypeScript's own ranks run from 11, for a local name, to this. */
const GLOBAL_RANK = 15;
const IMPORT_RANK = 16;

function kindOf({ flags }: ts.Symbol): string {
  if (flags & ts.SymbolFlags.Function) return "function";
  if (flags & ts.SymbolFlags.Class) return "class";
  return flags & ts.SymbolFlags.Value ? "const" : "type";
}

function isInTagName(node: ts.Node, offset: number): boolean {
  if (offset < node.pos || offset > node.end) return false;
  if (ts.isJsxOpeningLikeElement(node) && offset >= node.tagName.pos && offset <= node.tagName.end)
    return ts.isIdentifier(node.tagName);
  return ts.forEachChild(node, (child) => isInTagName(child, offset)) ?? false;
}

/** Whether it may be a tag or a component. TypeScript offers every value there, such as the DOM's classes. */
function suitsTag({ name, kind, rank, module }: Suggestion): boolean {
  if (module) return kind === "function" && /^[A-Z]/.test(name);
  return kind === "property" || (rank < GLOBAL_RANK && /^[A-Z]/.test(name));
}

function describe(parts: Pick<ts.QuickInfo, "displayParts" | "documentation" | "tags">): Description {
  const text = ts.displayPartsToString;
  const examples = (parts.tags ?? []).filter(({ name }) => name === "example").map((tag) => text(tag.text));
  const signature = text(parts.displayParts)
    .replace(/^\(alias\) /gm, "")
    .replace(/\n(import|export) \S+$/, "");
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
    const isTag = isInTagName(this.service.getProgram()!.getSourceFile(USER_FILE)!, offset);
    const from = (entries[0]?.replacementSpan ?? info?.optionalReplacementSpan)?.start;
    return { from, list: isTag ? list.filter(suitsTag) : list };
  }

  callHint(offset: number): CallHint | undefined {
    const help = this.service.getSignatureHelpItems(USER_FILE, offset, { triggerReason: { kind: "retrigger" } });
    // TypeScript takes a tag for a call too.
    if (!help || this.source[help.applicableSpan.start - 1] !== "(") return undefined;
    const text = ts.displayPartsToString;
    const item = help.items[help.selectedItemIndex]!;
    const parameters = item.parameters.map(({ displayParts }) => text(displayParts));
    const index = item.isVariadic ? Math.min(help.argumentIndex, parameters.length - 1) : help.argumentIndex;
    const signature = text(item.prefixDisplayParts) + parameters.join(", ") + text(item.suffixDisplayParts);
    const start = text(item.prefixDisplayParts).length + [...parameters.slice(0, index), ""].join(", ").length;
    const end = start + (parameters[index]?.length ?? 0);
    return {
      parts: [signature.slice(0, start), signature.slice(start, end), signature.slice(end)],
      docs: text(item.documentation),
    };
  }

  details(offset: number, { name, module }: Suggestion): Description | undefined {
    const { service } = this;
    if (!module) {
      const details = service.getCompletionEntryDetails(USER_FILE, offset, name, {}, undefined, {}, undefined);
      return details && describe(details);
    }
    const declared = ts.getNameOfDeclaration(this.exportsOf(module).get(name)?.declarations?.[0]);
    const info = declared && service.getQuickInfoAtPosition(declared.getSourceFile().fileName, declared.getStart());
    return info && describe(info);
  }

  /** TypeScript's own list would also offer what the library's inner files export. */
  private importable(): Suggestion[] {
    return Object.keys(this.modules)
      .filter((module) => !module.endsWith("-runtime"))
      .flatMap((module) => {
        const rank = IMPORT_RANK + (module.startsWith("imtsx") ? -2 : 2);
        return [...this.exportsOf(module)].map(([name, symbol]) => ({ name, kind: kindOf(symbol), rank, module }));
      });
  }

  /** Each is followed to where it is declared. */
  private exportsOf(module: string): Map<string, ts.Symbol> {
    const program = this.service.getProgram()!;
    const checker = program.getTypeChecker();
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(this.modules[module]!)!)!,
    );
    const follow = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return new Map(exported.map((symbol) => [symbol.name, follow(symbol)]));
  }
}
