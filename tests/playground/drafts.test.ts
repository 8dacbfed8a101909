import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { deleteDraft, hasUnstoredDrafts, listDrafts } from "../../playground/documents/drafts.ts";
import { RunMark } from "../../playground/documents/run-mark.ts";
import { openAddress, saveEdit } from "../../playground/documents/workspace.ts";

let isFull;
let stored;

beforeEach(() => {
  isFull = false;
  stored = Object.create({
    getItem: (key) => stored[key] ?? null,
    removeItem: (key) => delete stored[key],
    setItem(key, value) {
      if (isFull) throw new DOMException("Full", "QuotaExceededError");
      stored[key] = value;
    },
  });
  vi.stubGlobal("localStorage", stored);
});

afterEach(() => {
  for (const { id } of listDrafts()) deleteDraft(id);
  vi.unstubAllGlobals();
});

const codes = () =>
  listDrafts()
    .map(({ code }) => code)
    .sort();

test("a draft of format 1 opens, for ever", async () => {
  stored["imtsx-playground:draft:abc"] = '{"version":1,"title":"Hello","code":"let a;","savedAt":1700000000000}';
  for (const address of ["", "#draft=abc"])
    expect(await openAddress(address)).toEqual({ title: "Hello", code: "let a;", draftId: "abc" });
});

test("damaged and later drafts are passed over, and left as they are", async () => {
  const odd = [
    "{",
    "null",
    '{"version":1,"title":"A","code":"","savedAt":1e99}',
    '{"version":2,"title":"A","code":"","savedAt":1}',
  ];
  odd.forEach((text, index) => (stored[`imtsx-playground:draft:${index}`] = text));
  saveEdit(await openAddress(""), "new");
  expect(codes()).toEqual(["new"]);
  expect(Object.values(stored).slice(0, odd.length)).toEqual(odd);
});

test("edits go to one draft, until another tab has changed it", () => {
  const shared = saveEdit(saveEdit({ title: "A", code: "" }, "1"), "2");
  expect(codes()).toEqual(["2"]);
  saveEdit(shared, "one tab");
  saveEdit(shared, "the other");
  expect(codes()).toEqual(["one tab", "the other"]);
});

test("with storage full a draft lasts in memory, and is stored once there is room", () => {
  isFull = true;
  const edited = saveEdit({ title: "A", code: "" }, "1");
  expect([codes(), hasUnstoredDrafts()]).toEqual([["1"], true]);
  isFull = false;
  saveEdit(edited, "2");
  expect([codes(), hasUnstoredDrafts(), Object.keys(stored).length]).toEqual([["2"], false, 1]);
});

test("code is held back after a page hung on it, and not after one that closed or ran it well", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const openPage = () => {
    const page = new EventTarget();
    vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
    return Object.assign(new RunMark(), { close: () => page.dispatchEvent(new Event("pagehide")) });
  };
  const [frozen, closed, open] = [openPage(), openPage(), openPage()];
  frozen.set("earlier");
  frozen.release();
  frozen.set("hangs");
  closed.set("works");
  closed.close();
  open.set("shows");
  open.release();
  vi.runAllTimers();
  expect(["earlier", "hangs", "works", "shows"].filter((code) => openPage().hasHung(code))).toEqual(["hangs"]);
});
