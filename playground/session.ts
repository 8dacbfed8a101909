import { errorMessage } from "../core/base/diagnostics.ts";
import { isUnstored } from "./documents/drafts.ts";
import { draftAddress, openAddress, saveEdit, type OpenDocument } from "./documents/workspace.ts";
import { Editor } from "./editor/editor.ts";
import { Runner } from "./runner.ts";
import { byId } from "./ui/dom.ts";
import { Heading } from "./ui/heading.ts";
import { notify } from "./ui/notice.ts";

const NOT_STORED =
  "This browser's storage is full or blocked, so drafts end with this page. Use Share or Download to keep your work.";

/** Keeps the URL, the editor and the drafts in step. */
export class Session {
  readonly editor = new Editor(byId("editor"), (code) => this.edit(code));
  readonly runner = new Runner(this.editor);
  current: OpenDocument | undefined = undefined;
  private readonly heading = new Heading();
  /** The fragment that names `current`. */
  private address = "";
  private wasStored = true;

  /** Opens what the URL names. If that fails, what is open stays. */
  async followUrl(): Promise<void> {
    const { hash } = location;
    try {
      const opened = await openAddress(hash);
      if (location.hash === hash) this.open(opened, hash);
    } catch (error) {
      notify(errorMessage(error), "failure");
      if (this.current) this.setAddress(this.address);
      else this.open(await openAddress(""), "");
    }
  }

  private open(opened: OpenDocument, address: string): void {
    this.current = opened;
    this.address = address;
    this.editor.open(opened.code);
    this.heading.show(opened);
    this.runner.begin();
  }

  private edit(code: string): void {
    if (!this.current) return;
    const edited = saveEdit(this.current, code);
    const isStored = !isUnstored(edited.draftId);
    this.current = edited;
    this.setAddress(draftAddress(edited.draftId));
    this.heading.show(edited);
    if (this.wasStored && !isStored) notify(NOT_STORED, "failure");
    this.wasStored = isStored;
    this.runner.followEdit();
  }

  private setAddress(address: string): void {
    this.address = address;
    // Safari throws if this is called on each key.
    if (location.hash !== address) history.replaceState(null, "", address || location.pathname + location.search);
  }
}
