import { building, inFrame } from "../runtime/current.ts";
import { sameRect, type Rect } from "../base/geometry.ts";
import { scopeRect } from "../tree/placement.ts";

/**
 * Its rectangle in window coordinates, on screen or not. The answer is that of the pass before; if it turns out to be
 * missing or outdated, the view runs again before anything is painted.
 *
 * @example
 * const columns = Math.max(1, Math.floor((getRect()?.width ?? 0) / 200));
 */
export function getRect(id?: string): Rect | undefined {
  const { tree, builder, answers } = inFrame("getRect");
  const asker = builder.subject;
  const read = (): Rect | undefined => {
    const scope = id === undefined ? asker : tree.find(id);
    return scope && scopeRect(scope, tree);
  };
  const rect = read();
  answers.watch({ question: "getRect", asker, isCurrent: () => sameRect(rect, read()) });
  return rect && { ...rect };
}

/** An `id` for the box that was drawn last in the open box, to anchor to or ask about. It is good for this pass. */
export function lastId(): string | undefined {
  const { builder, tree } = building("lastId");
  const { box, childCount } = builder.open;
  for (let index = childCount - 1; index >= 0; index--) {
    const child = box.children[index]!;
    if (child.layout.layer) continue;
    const id = child.id ?? `:box${child.serial}`;
    tree.building.ids.set(id, child);
    return id;
  }
  return undefined;
}

/** For writing a widget that has just learnt something which what was built before it needs: runs the view again before painting. */
export function requestPass(): void {
  const { answers, builder } = building("requestPass");
  answers.watch({ question: "requestPass", asker: builder.subject, isCurrent: () => false });
}
