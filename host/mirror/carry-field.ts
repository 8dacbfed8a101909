import { writeAttributes } from "./attributes.ts";
import type { Elements } from "./elements.ts";
import type { MirrorNode } from "./node.ts";

/** `moveBefore` is the only move that keeps the focus and an IME's composition. Safari lacks it. */
type Mover = Partial<Pick<ParentNode, "moveBefore">>;

function hasMoved({ box, parent }: MirrorNode): boolean {
  if (parent) return parent.box !== box.parentBox || hasMoved(parent);
  return !box.layout.layer && box.parentBox?.parentBox !== undefined;
}

/**
 * Runs a sync, in which a box that a `Keep` has given another parent gets new elements. The field that has the page's
 * focus waits outside the mirror meanwhile, and then takes the place of its new element.
 */
export function carryField(active: Element | null, root: HTMLElement, elements: Elements, sync: () => void): void {
  const old = active ? elements.byElement.get(active) : undefined;
  const outside: Mover | null = root.parentNode;
  if (!old?.box.style.semantics?.field || !outside?.moveBefore || !hasMoved(old)) return sync();

  const { box, tag, attributes } = old;
  const field = old.element!;
  outside.moveBefore(field, root);
  sync();
  const node = elements.byKey.get(box.serial);
  if (!node || node.tag !== tag) return field.remove();
  const unused = node.element!;
  unused.parentNode!.moveBefore(field, unused);
  unused.remove();
  writeAttributes(field, attributes, node.attributes);
  field.style.cssText = unused.style.cssText;
  node.element = field;
  elements.byElement.delete(unused);
  elements.byElement.set(field, node);
}
