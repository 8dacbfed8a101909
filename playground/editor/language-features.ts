import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { linter } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { hoverTooltip, type EditorView, type Tooltip } from "@codemirror/view";
import manifest from "virtual:manifest";
import { TypeScriptWorker } from "../compiler/client.ts";
import type { Suggestion } from "../compiler/language.ts";
import { fetchSiteFile } from "../site-files.ts";
import { addImport } from "./add-import.ts";
import { callHints } from "./call-hints.ts";
import { renderDescription } from "./description.ts";
import { problemCount } from "./problem-count.ts";

/** CodeMirror's icon for each of TypeScript's kinds, where the names differ. */
const ICONS: Record<string, string> = {
  alias: "variable",
  const: "constant",
  let: "variable",
  var: "variable",
  parameter: "variable",
  string: "text",
  module: "namespace",
  "JSX attribute": "property",
};
const BEST_RANK = 11;

function toCompletion(worker: TypeScriptWorker, source: string, offset: number, suggestion: Suggestion): Completion {
  const { name, kind, rank, module } = suggestion;
  return {
    label: name,
    type: ICONS[kind] ?? kind,
    detail: module,
    boost: BEST_RANK - rank,
    async info() {
      const description = await worker.call("details", source, offset, suggestion);
      return description ? renderDescription(description) : null;
    },
    apply(view, completion, from, to) {
      const { state } = view;
      const insertion = {
        ...insertCompletionText(state, name, from, to),
        annotations: pickedCompletion.of(completion),
      };
      view.dispatch(insertion, { changes: module ? addImport(state.doc.toString(), name, module) : [] });
    },
  };
}

async function complete(worker: TypeScriptWorker, context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (!explicit && !context.matchBefore(/([A-Za-z_$][\w$]*|[\w$)\]?]\.|[=:(]\s*["']|from ["']|\B<)$/)) return null;
  const source = state.doc.toString();
  const { from = context.matchBefore(/[\w$]*/)!.from, list } = await worker.call("suggestions", source, pos);
  const options = list.map((suggestion) => toCompletion(worker, source, pos, suggestion));
  return { from, options, validFor: /^[\w$]*$/ };
}

async function hover(worker: TypeScriptWorker, { state }: EditorView, offset: number): Promise<Tooltip | null> {
  const info = await worker.call("hover", state.doc.toString(), offset);
  return info ? { pos: info.from, end: info.to, above: true, create: () => ({ dom: renderDescription(info) }) } : null;
}

/** Completions, docs and type errors. They have their own worker, so a slow check never holds up the preview. */
export async function loadLanguageFeatures(): Promise<Extension> {
  const declarations = await fetchSiteFile(manifest.declarations);
  const worker = new TypeScriptWorker();
  await worker.call("learn", declarations);
  return [
    autocompletion({ override: [(context) => complete(worker, context)] }),
    hoverTooltip((view, offset) => hover(worker, view, offset), { hideOnChange: true }),
    callHints((source, offset) => worker.call("callHint", source, offset)),
    problemCount,
    linter(
      async ({ state }) =>
        (await worker.call("problems", state.doc.toString())).map((problem) => ({ ...problem, severity: "error" })),
      { delay: 400 },
    ),
  ];
}
