import { clamp, type Point } from "../../core/base/geometry.ts";
import type { Runtime } from "../../core/runtime/runtime.ts";
import { closest, overflows } from "../../core/scroll/offsets.ts";
import type { Box } from "../../core/tree/box.ts";
import { pointIn } from "../../core/tree/placement.ts";
import type { Elements } from "./elements.ts";
import { nearestText } from "./nearest-text.ts";
import { isSelectable } from "./node.ts";
import { activeElement } from "./set-children.ts";

const AUTOSCROLL_MS = 50;
/** A press that strays less than this is still a click. */
const SLOP_PIXELS = 3;

type DomPlace = readonly [node: Node, offset: number];

/** Selects by dragging. Browsers would lose their way in the gaps between positioned texts, and can't start in one. */
export class SelectionDrag {
  private drag: AbortController | undefined = undefined;
  private readonly runtime: Runtime;
  private readonly root: HTMLElement;
  private readonly elements: Elements;

  constructor(runtime: Runtime, root: HTMLElement, elements: Elements) {
    this.runtime = runtime;
    this.root = root;
    this.elements = elements;
  }

  /** The app has seen the press by now. Double and triple clicks are left to the browser. */
  start(event: MouseEvent, selection: Selection): void {
    const { root, runtime } = this;
    const pressed = runtime.pointer.hovered ?? runtime.tree.root;
    this.stop();
    if (event.button !== 0 || event.detail !== 1 || !this.canStartOn(pressed)) return;
    const scope = closest(pressed, (box) => box.layout.layer) ?? runtime.tree.root;
    const start = this.pointOf(event);
    const place = this.placeAt(scope, start);
    if (!place) return;
    event.preventDefault();
    if (!root.contains(activeElement(root))) root.focus({ preventScroll: true });
    const isExtending = event.shiftKey && root.contains(selection.anchorNode);
    const anchor: DomPlace = isExtending ? [selection.anchorNode!, selection.anchorOffset] : place;
    selection.setBaseAndExtent(...anchor, ...place);

    let point: Point | undefined;
    const extend = (): void => {
      const end = point && anchor[0].isConnected && this.placeAt(scope, point);
      if (end)
        selection.setBaseAndExtent(anchor[0], Math.min(anchor[1], anchor[0].nodeValue?.length ?? anchor[1]), ...end);
    };
    const move = (event: MouseEvent): void => {
      if (!(event.buttons & 1)) return this.stop();
      const now = this.pointOf(event);
      if (point || Math.hypot(now.x - start.x, now.y - start.y) >= SLOP_PIXELS) point = now;
      extend();
    };
    const timer = setInterval(() => point && this.scrollTowards(pressed, point) && extend(), AUTOSCROLL_MS);
    const { signal } = (this.drag = new AbortController());
    signal.addEventListener("abort", () => clearInterval(timer));
    root.ownerDocument.addEventListener("mousemove", move, { signal, capture: true });
    root.ownerDocument.addEventListener("mouseup", () => this.stop(), { signal, capture: true });
  }

  stop(): void {
    this.drag?.abort();
  }

  private canStartOn(box: Box): boolean {
    const { pointer, scrolling } = this.runtime;
    if (pointer.press?.isClaimed || scrolling.bars.held || box.kind === "canvas" || box.kind === "image") return false;
    return box.textStyle.selectable && !closest(box, ({ style }) => style.semantics?.field !== undefined);
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top, width, height } = this.root.getBoundingClientRect();
    const { root } = this.runtime.tree;
    return { x: ((clientX - left) * root.width) / width, y: ((clientY - top) * root.height) / height };
  }

  private scrollTowards(pressed: Box, point: Point): boolean {
    const scroller = closest(pressed, overflows);
    const at = scroller && pointIn(scroller, point);
    if (!at) return false;
    const by = { x: at.x - clamp(at.x, 0, scroller.width), y: at.y - clamp(at.y, 0, scroller.height) };
    const hasMoved = this.runtime.scrolling.scrollBy(scroller, by);
    if (hasMoved) this.runtime.scheduler.requestPicture("a selection");
    return hasMoved;
  }

  private placeAt(scope: Box, point: Point): DomPlace | undefined {
    const { byKey } = this.elements;
    const at = pointIn(scope, point);
    if (!at) return undefined;
    const place = nearestText(scope, at.x, at.y, (box) => {
      const node = byKey.get(box.serial);
      return (
        node !== undefined && isSelectable(node) && node.element!.hasChildNodes() && !node.element!.closest("[inert]")
      );
    });
    if (!place) return undefined;
    const element = byKey.get(place.box.serial)!.element!;
    const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    let { offset } = place;
    for (let text = walker.nextNode(); text; text = walker.nextNode()) {
      if (offset <= text.nodeValue!.length) return [text, offset];
      offset -= text.nodeValue!.length;
    }
    return undefined;
  }
}
