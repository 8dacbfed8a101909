import type { Box } from "../tree/box.ts";
import { intersection, type Rect } from "../base/geometry.ts";

/** Each text that shows in the window, wholly or in part, in tree order. */
export function visibleTexts(root: Box): string[] {
  const texts: string[] = [];
  const window: Rect = { x: 0, y: 0, width: root.width, height: root.height };
  const visit = (box: Box, originX: number, originY: number, clip: Rect): void => {
    if (box.style.paint.opacity === 0) return;
    const rect = { x: originX + box.x, y: originY + box.y, width: box.width, height: box.height };
    const shown = intersection(rect, clip);
    if (box.kind === "text") {
      if (box.text?.value && shown.width > 0 && shown.height > 0) texts.push(box.text.value);
      return;
    }
    for (const child of box.children) {
      if (child.layout.layer) visit(child, 0, 0, window);
      else visit(child, rect.x - box.scrollX, rect.y - box.scrollY, box.layout.clip ? shown : clip);
    }
  };
  visit(root, 0, 0, window);
  return texts;
}
