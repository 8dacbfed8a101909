import { ChevronLeft, ChevronRight } from "lucide";
import { isUnstored } from "../documents/drafts.ts";
import { exampleAddress, type OpenDocument } from "../documents/workspace.ts";
import { examples } from "../examples/index.ts";
import { byId, setUpButton } from "./dom.ts";

/** The name and summary of what is open, and the steps through the tutorial. */
export class Heading {
  private index = -1;
  private readonly previous = setUpButton("previous", ChevronLeft, () => this.step(-1));
  private readonly next = setUpButton("next", ChevronRight, () => this.step(1));

  show({ title, example, draftId }: OpenDocument): void {
    const isStored = draftId === undefined || !isUnstored(draftId);
    this.index = example ? examples.indexOf(example) : -1;
    this.previous.disabled = this.index <= 0;
    this.next.disabled = this.index === examples.length - 1;
    document.title = `${title} · imtsx playground`;
    byId("title").textContent = title;
    byId("summary").textContent =
      example?.summary ?? (draftId ? "Kept in this browser as you type." : "Edit it to keep a draft.");
    const badge = byId("badge");
    badge.textContent = !isStored
      ? "Not saved"
      : draftId
        ? "Draft"
        : example
          ? `${this.index + 1} of ${examples.length}`
          : "";
    badge.className = isStored ? "" : "warn";
  }

  private step(by: number): void {
    location.hash = exampleAddress(examples[this.index + by]!);
  }
}
