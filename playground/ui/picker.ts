import { ChevronsUpDown, Trash2, Undo2, X } from "lucide";
import { deleteDraft, listDrafts, saveDraft, type Draft } from "../documents/drafts.ts";
import { draftAddress, exampleAddress, exampleName, type Example, type OpenDocument } from "../documents/workspace.ts";
import { examples } from "../examples/index.ts";
import { byId, element, icon, setUpButton } from "./dom.ts";

const dateFormat = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** build/picture.ts takes them. */
const thumbnails = import.meta.glob<string>("../thumbnails/*.webp", {
  query: "?no-inline",
  import: "default",
  eager: true,
});

function card(href: string, title: string, summary: string, isCurrent: boolean): HTMLAnchorElement {
  const properties = { className: "card", href, ariaCurrent: isCurrent ? "true" : null };
  return element("a", properties, element("strong", {}, title), element("span", {}, summary));
}

function section(title: string, items: HTMLElement[]): HTMLElement {
  return element("section", {}, element("h3", {}, title), element("ul", {}, ...items));
}

/** A deleted draft keeps its place, with a way back, until the picker closes. */
function draftItem(draft: Draft, current: OpenDocument | undefined): HTMLElement {
  const link = card(
    draftAddress(draft.id),
    draft.title,
    dateFormat.format(draft.savedAt),
    draft.id === current?.draftId,
  );
  const button = element("button", { className: "square" });
  const show = (isDeleted: boolean): void => {
    link.inert = isDeleted;
    button.title = button.ariaLabel = `${isDeleted ? "Restore" : "Delete"} the draft "${draft.title}"`;
    button.replaceChildren(icon(isDeleted ? Undo2 : Trash2));
  };
  button.onclick = () => {
    if (link.inert) saveDraft(draft);
    else deleteDraft(draft.id);
    show(!link.inert);
  };
  show(false);
  return element("li", { className: "draft" }, link, button);
}

function exampleItem(example: Example, isCurrent: boolean): HTMLElement {
  const link = card(exampleAddress(example), example.title, example.summary, isCurrent);
  const src = thumbnails[`../thumbnails/${exampleName(example)}.webp`];
  if (src) link.prepend(element("img", { loading: "lazy", alt: "", src }));
  return element("li", {}, link);
}

function exampleSections(current: OpenDocument | undefined): HTMLElement[] {
  const shown = current?.draftId ? undefined : current?.example;
  return [...new Set(examples.map(({ group }) => group))].map((group) =>
    section(
      group,
      examples.filter((example) => example.group === group).map((example) => exampleItem(example, example === shown)),
    ),
  );
}

/** The dialog of examples and drafts. Each is a plain link, so Back and "Open in new tab" work. */
export function setUpPicker(currentDocument: () => OpenDocument | undefined): void {
  const dialog = byId<HTMLDialogElement>("picker");
  setUpButton("close-picker", X, () => dialog.close());
  setUpButton("open-picker", ChevronsUpDown, () => {
    const current = currentDocument();
    const drafts = listDrafts().map((draft) => draftItem(draft, current));
    byId("picker-list").replaceChildren(
      drafts.length > 0 ? section("Your drafts", drafts) : "",
      ...exampleSections(current),
    );
    dialog.showModal();
    dialog.querySelector<HTMLElement>("[aria-current]")?.focus();
  });
  dialog.onclick = ({ target }) => {
    if (target === dialog || (target as Element).closest("a")) dialog.close();
  };
}
