import { readStored, removeStored, store, storedNames } from "./storage.ts";

export interface Draft {
  id: string;
  title: string;
  code: string;
  /** In milliseconds since 1970. */
  savedAt: number;
}

/** Drafts stay in browsers for good: a new format takes the next number, and the old ones keep their readers. */
const VERSION = 1;
/** Each draft has a key of its own, so that two tabs never write over each other's list. */
const KEY = "draft:";

/** Drafts that storage refused. They last as long as the page. */
const unstored = new Map<string, Draft>();

export function newDraftId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 6);
}

/** A record that is damaged, or from a newer playground, is passed over and left as it is. */
export function readDraft(id: string): Draft | undefined {
  if (unstored.has(id)) return unstored.get(id);
  try {
    const { version, title, code, savedAt } = JSON.parse(readStored(KEY + id) ?? "") as Record<string, unknown>;
    const isWhole =
      typeof title === "string" &&
      typeof code === "string" &&
      typeof savedAt === "number" &&
      !isNaN(new Date(savedAt).getTime());
    return version === VERSION && isWhole ? { id, title, code, savedAt } : undefined;
  } catch {
    return undefined;
  }
}

/** The newest comes first. */
export function listDrafts(): Draft[] {
  const ids = new Set([...storedNames(KEY), ...unstored.keys()]);
  return [...ids].flatMap((id) => readDraft(id) ?? []).sort((a, b) => b.savedAt - a.savedAt);
}

export function saveDraft(draft: Draft): void {
  const { id, ...fields } = draft;
  const isStored = store(KEY + id, JSON.stringify({ version: VERSION, ...fields }));
  if (isStored) unstored.delete(id);
  else unstored.set(id, draft);
}

export function deleteDraft(id: string): void {
  unstored.delete(id);
  removeStored(KEY + id);
}

export function isUnstored(id: string): boolean {
  return unstored.has(id);
}

export function hasUnstoredDrafts(): boolean {
  return unstored.size > 0;
}
