import type { MirrorNode } from "./node.ts";

/** Makes all but the topmost modal box inert. Popups above it and live regions stay within reach. */
export class Modality {
  private inert = new Set<Element>();
  private readonly isLayer: (element: Element) => boolean;

  constructor(isLayer: (element: Element) => boolean) {
    this.isLayer = isLayer;
  }

  update(root: Element, modals: ReadonlySet<MirrorNode>, liveRegions: ReadonlySet<MirrorNode>): void {
    const inert = new Set<Element>();
    const top = [...modals].map((node) => node.element!).reduce<Element | undefined>(later, undefined);
    if (top) {
      const live = new Set<Element>([...liveRegions].map((node) => node.element!));
      const ways = new Set<Element>();
      for (const goal of [top, ...live]) {
        for (let outer = goal.parentElement; outer && outer !== root; outer = outer.parentElement) ways.add(outer);
      }
      const isAbove = (element: Element): boolean => later(top, element) === element;
      const shut = (parent: Element): void => {
        for (const child of parent.children) {
          if (child === top || live.has(child) || (this.isLayer(child) && isAbove(child))) continue;
          if (ways.has(child)) shut(child);
          else inert.add(child);
        }
      };
      shut(root);
    }
    for (const element of this.inert) if (!inert.has(element)) element.removeAttribute("inert");
    for (const element of inert) if (!this.inert.has(element)) element.setAttribute("inert", "");
    this.inert = inert;
  }
}

/** Layers come last in the DOM, from the bottom up, so the later of two elements is the one on top. */
function later(a: Element | undefined, b: Element): Element {
  return a && a.compareDocumentPosition(b) & b.DOCUMENT_POSITION_PRECEDING ? a : b;
}
