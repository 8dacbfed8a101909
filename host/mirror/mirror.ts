import type { CanvasKitBackend } from "../../canvaskit-backend/backend.ts";
import type { Box } from "../../core/tree/box.ts";
import type { Runtime } from "../../core/runtime/runtime.ts";
import { carryField } from "./carry-field.ts";
import { Elements } from "./elements.ts";
import { alignCaret, writeField, type FieldElement } from "./fields.ts";
import { Modality } from "./modal.ts";
import type { MirrorNode } from "./node.ts";
import { PageLayer } from "./page-layer.ts";
import { activeElement } from "./set-children.ts";
import { ROOT_ATTRIBUTE } from "./style-sheet.ts";

export interface MirrorOptions {
  /** False for a DOM that has no layout, as in tests: the elements then get no styles. */
  layout?: boolean;
  /** Sees each new element. */
  onCreate?: (element: HTMLElement, box: Box) => void;
  /** False keeps the DOM's focus where it is, though the app's has moved. */
  mayFocus?: () => boolean;
  /** The app has nothing focused any more, and the page's focus was on this element. The root takes it by default. */
  onFocusLost?: (element: HTMLElement) => void;
}

/** Transparent elements over the canvas, with the roles, names, states and text of what is drawn there. */
export class Mirror {
  readonly root: HTMLElement;
  /** True while the mirror changes the DOM. Focus events that come meanwhile are its own doing. */
  isSyncing = false;

  private readonly runtime: Runtime;
  private readonly options: MirrorOptions;
  private readonly elements: Elements;
  private readonly pageLayer: PageLayer | undefined;
  private readonly modality = new Modality((element) => this.boxOf(element)?.layout.layer ?? false);
  private synced: { revision: number; width: number; height: number } | undefined = undefined;
  private focused: Box | undefined = undefined;
  private composing: EventTarget | null = null;

  constructor(runtime: Runtime<CanvasKitBackend>, container: Element | ShadowRoot, options: MirrorOptions = {}) {
    this.runtime = runtime;
    this.options = options;
    const root = (this.root = container.ownerDocument.createElement("div"));
    root.setAttribute(ROOT_ATTRIBUTE, "");
    root.tabIndex = -1;
    container.append(root);
    this.elements = new Elements(root, runtime.tree.root, {
      groupsLists: options.layout !== false,
      onCreate: options.onCreate,
      place: (node, top) => this.pageLayer?.place(node, top),
      writeField: (node) => this.writeField(node),
    });
    this.pageLayer = options.layout === false ? undefined : new PageLayer(runtime, root, this.elements);
    root.addEventListener("compositionstart", (event) => (this.composing = event.target), true);
    for (const type of ["compositionend", "focusout"]) root.addEventListener(type, () => (this.composing = null), true);
  }

  /** Whether a full sync has anything to do. */
  get isStale(): boolean {
    const { revision, root } = this.runtime.tree;
    const { synced } = this;
    return synced?.revision !== revision || synced.width !== root.width || synced.height !== root.height;
  }

  /** Makes the DOM say what the last pass built. */
  sync(): void {
    const { tree, focus } = this.runtime;
    if (this.isSyncing || tree.isBuilding) return;
    this.isSyncing = true;
    try {
      const active = activeElement(this.root) as HTMLElement | null;
      const hadFocus = this.root.contains(active);
      if (this.isStale) this.syncElements();
      const element = focus.box && this.elementFor(focus.box.serial);
      // A focus that has not moved in the app must not be taken back from the rest of the page.
      const isMoved = focus.box !== this.focused || (hadFocus && activeElement(this.root) !== active);
      this.focused = focus.box;
      if (isMoved && (this.options.mayFocus?.() ?? true)) {
        if (element) element.focus({ preventScroll: true });
        else if (hadFocus) this.loseFocus(active!);
      }
      this.writeFocusedField();
    } finally {
      this.isSyncing = false;
    }
  }

  /** For after each pass: the focus, and the contents of the field that has it. */
  syncFocus(): void {
    if (this.runtime.focus.box !== this.focused) this.sync();
    else if (!this.isSyncing) this.writeFocusedField();
  }

  /** The box behind an element of the mirror, or behind a text node in one. */
  boxOf(target: EventTarget | null): Box | undefined {
    let node = target as Node | null;
    while (node && !this.elements.byElement.has(node)) node = node.parentNode;
    return node ? this.elements.byElement.get(node)!.box : undefined;
  }

  /** The `target` for an event about this element. */
  keyOf(target: EventTarget | null): number | undefined {
    return this.boxOf(target)?.serial;
  }

  elementFor(key: number): HTMLElement | undefined {
    return this.elements.byKey.get(key)?.element;
  }

  /** What people have selected of the app's texts, outside fields. */
  selectedText(): string {
    return this.pageLayer?.selection.text() ?? "";
  }

  dispose(): void {
    this.pageLayer?.dispose();
    this.root.remove();
  }

  private syncElements(): void {
    const { revision, root, registry } = this.runtime.tree;
    const { elements, pageLayer } = this;
    this.synced = { revision, width: root.width, height: root.height };
    // Scrolling moves these, and changes no revision.
    for (const box of registry.stickies) elements.byKey.get(box.serial)?.invalidate();
    pageLayer?.beforeSync();
    carryField(activeElement(this.root), this.root, elements, () => elements.sync(registry.layers));
    this.modality.update(this.root, elements.modals, elements.liveRegions);
    pageLayer?.afterSync();
  }

  private loseFocus(element: HTMLElement): void {
    if (this.options.onFocusLost) this.options.onFocusLost(element);
    else this.root.focus({ preventScroll: true });
  }

  private writeFocusedField(): void {
    const node = this.focused && this.elements.byKey.get(this.focused.serial);
    if (node) this.writeField(node);
  }

  private writeField({ box, element }: MirrorNode): void {
    const field = box.style.semantics?.field;
    if (!field || !("setSelectionRange" in element!)) return;
    const input = element as FieldElement;
    if (input === this.composing) alignCaret(input, box, this.runtime.backend.text);
    // With no layout to pay for, a long value need not be cut down.
    else writeField(input, field, activeElement(this.root) === input, !this.pageLayer);
  }
}
