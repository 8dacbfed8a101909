import { examples } from "../examples/index.ts";
import { listDrafts, newDraftId, readDraft, saveDraft } from "./drafts.ts";
import { unpackCode } from "./link.ts";

export type Example = (typeof examples)[number];

/** What is in the editor. */
export interface OpenDocument {
  title: string;
  code: string;
  /** The example that it is, or began as on this visit. */
  example?: Example;
  /** Given from the first edit on. */
  draftId?: string;
}

const sources = import.meta.glob<string>("../examples/*.tsx", { query: "?raw", import: "default" });

const BLANK = `export default function App() {
  return (
    <box grow expand pad={20} gap={10}>
      <text>Hello</text>
    </box>
  );
}
`;

/** As in its address. */
export function exampleName({ file }: Example): string {
  return file.replace(/\.tsx$/, "");
}

export function exampleAddress(example: Example): string {
  return `#example=${exampleName(example)}`;
}

export function draftAddress(id: string): string {
  return `#draft=${id}`;
}

async function openExample(name: string): Promise<OpenDocument> {
  const example = examples.find((known) => exampleName(known) === name);
  const load = example && sources[`../examples/${example.file}`];
  if (!load) throw new Error(`There is no example named "${name.slice(0, 60)}".`);
  return { title: example.title, code: await load(), example };
}

function openDraft(id: string): OpenDocument {
  const draft = readDraft(id);
  if (!draft) throw new Error("That draft is not in this browser. To pass code on, use Share.");
  return { title: draft.title, code: draft.code, draftId: id };
}

/** What a URL's fragment names; without one, the newest draft or else the first example. Opening writes nothing. */
export async function openAddress(fragment: string): Promise<OpenDocument> {
  const parameters = new URLSearchParams(fragment.slice(1));
  const [code, example, draft] = [parameters.get("code"), parameters.get("example"), parameters.get("draft")];
  if (code !== null) return { title: "Shared code", code: await unpackCode(code) };
  if (example !== null) return openExample(example);
  if (parameters.has("new")) return { title: "Untitled", code: BLANK };
  const id = draft ?? listDrafts()[0]?.id;
  return id === undefined ? openExample(exampleName(examples[0]!)) : openDraft(id);
}

/** Saves an edit: in the document's own draft, or in a new one if it has none or another tab has changed it. */
export function saveEdit(before: OpenDocument, code: string): OpenDocument & { draftId: string } {
  const { draftId, title } = before;
  const id = draftId !== undefined && readDraft(draftId)?.code === before.code ? draftId : newDraftId();
  saveDraft({ id, title, code, savedAt: Date.now() });
  return { ...before, code, draftId: id };
}
