import type { Runtime } from "../../core/runtime/runtime.ts";
import { MAX_EXTENT, scrollShiftOf, type Elements } from "./elements.ts";
import type { MirrorNode } from "./node.ts";
import { important } from "./style-sheet.ts";

/** Keeps the offsets of scrolling boxes and their elements alike, whichever side moves: find-in-page moves the DOM's. */
export class Scrollers {
  private readonly runtime: Runtime;
  private readonly elements: Elements;
  /** What each element was asked for, and what it made of that. */
  private readonly written = new WeakMap<Element, { x: number; y: number; left: number; top: number }>();

  constructor(runtime: Runtime, root: HTMLElement, elements: Elements, signal: AbortSignal) {
    this.runtime = runtime;
    this.elements = elements;
    root.addEventListener("scroll", (event) => this.follow(event.target as Element), { capture: true, signal });
    // The browser tells of a scroll only with its next frame, and a script's click can come before that.
    const followAll = (): void => this.nodes().forEach((node) => this.follow(node.element!));
    root.addEventListener("pointerdown", followAll, { capture: true, signal });
  }

  /** Only code can scroll a hidden overflow: the wheel, keys and fingers stay the app's. */
  cssOf({ box, element, scrollShift }: MirrorNode): string {
    element!.toggleAttribute("data-scrolls", true);
    const width = Math.min(box.width + box.overflowX, MAX_EXTENT);
    const height = Math.min(box.height + box.overflowY - scrollShift, MAX_EXTENT);
    return important(
      `overflow:hidden;direction:${box.rtl ? "rtl" : "ltr"};contain-intrinsic-size:${width}px ${height}px;`,
    );
  }

  beforeSync(): void {
    for (const node of this.nodes()) if (scrollShiftOf(node.box) !== node.scrollShift) node.invalidate();
  }

  afterSync(): void {
    const { elements, written } = this;
    for (const { box, element, scrollShift } of this.nodes()) {
      const x = box.scrollX;
      const y = box.scrollY - scrollShift;
      const last = written.get(element!);
      // Touching an offset forces a layout. An element that is moved in the DOM forgets its offset.
      const isSame = (last?.x ?? 0) === x && (last?.y ?? 0) === y;
      if (isSame && !(elements.isReshaped && (x !== 0 || y !== 0))) continue;
      element!.scrollTo({ left: x, top: y, behavior: "instant" });
      written.set(element!, { x, y, left: element!.scrollLeft, top: element!.scrollTop });
    }
  }

  private nodes(): MirrorNode[] {
    return this.runtime.tree.registry.scrollers.flatMap((box) => {
      const node = this.elements.byKey.get(box.serial);
      return node && !box.style.semantics?.field ? node : [];
    });
  }

  private follow(element: Element): void {
    const node = this.elements.byElement.get(element);
    if (!node || node.box.style.semantics?.field) return;
    const { scrollLeft: left, scrollTop: top } = element;
    const last = this.written.get(element);
    if (left === (last?.left ?? 0) && top === (last?.top ?? 0)) return;
    this.written.set(element, { x: left, y: top, left, top });
    const { scrolling, scheduler, tree } = this.runtime;
    scrolling.scrollTo(node.box, left, top + node.scrollShift);
    // If the box would not go there, the next sync brings the element back.
    tree.revision++;
    scheduler.requestPicture("a scroll by the browser");
  }
}
