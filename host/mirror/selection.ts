import { blockOf } from "../../core/tree/placement.ts";
import type { Runtime } from "../../core/runtime/runtime.ts";
import type { Elements } from "./elements.ts";
import { isSelectable } from "./node.ts";
import { SelectionDrag } from "./selection-drag.ts";
import { activeElement } from "./set-children.ts";

/** The browser's own selection, over the mirror's texts. */
export class TextSelection {
  private readonly root: HTMLElement;
  private readonly elements: Elements;

  constructor(runtime: Runtime, root: HTMLElement, elements: Elements, signal: AbortSignal) {
    this.root = root;
    this.elements = elements;
    root.addEventListener("selectstart", (event) => {
      if (runtime.pointer.press?.isClaimed && !this.isInField) event.preventDefault();
    });
    const drag = new SelectionDrag(runtime, root, elements);
    root.addEventListener("mousedown", (event) => this.selection && drag.start(event, this.selection));
    signal.addEventListener("abort", () => drag.stop());
    root.ownerDocument.addEventListener("copy", (event) => this.copy(event), { signal });
  }

  /** Each selected text on a line of its own. Empty if the selection reaches out of the app. */
  text(): string {
    const { root, elements } = this;
    const range = this.range();
    if (!range || this.isInField) return "";
    const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const lines = new Map<unknown, string>();
    walker.currentNode = range.startContainer;
    for (let text: Node | null = range.startContainer; text; text = walker.nextNode()) {
      const node = text.nodeType === text.TEXT_NODE ? elements.byElement.get(text.parentNode!) : undefined;
      if (node && isSelectable(node) && range.intersectsNode(text) && !node.element!.closest("[inert]")) {
        const start = text === range.startContainer ? range.startOffset : 0;
        const piece = text.nodeValue!.slice(start, text === range.endContainer ? range.endOffset : undefined);
        const block = blockOf(node.box);
        if (piece) lines.set(block, (lines.get(block) ?? "") + piece);
      }
      if (text === range.endContainer && node) break;
    }
    return [...lines.values()].join("\n");
  }

  private get isInField(): boolean {
    return activeElement(this.root)?.matches("input, textarea") ?? false;
  }

  private get selection(): Selection | null {
    // Chromium shows what is selected inside a shadow root only to that root.
    const scope = this.root.getRootNode() as Partial<Pick<Document, "getSelection">>;
    return scope.getSelection?.() ?? this.root.ownerDocument.getSelection();
  }

  private range(): Range | undefined {
    const { selection } = this;
    const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
    return range && !range.collapsed && this.root.contains(range.commonAncestorContainer) ? range : undefined;
  }

  /** The browser would also copy HTML, whose text is transparent wherever it is pasted. */
  private copy(event: ClipboardEvent): void {
    const text = event.defaultPrevented ? "" : this.text();
    if (!text) return;
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  }
}
