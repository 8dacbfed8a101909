import { intersection, type Rect } from "../base/geometry.ts";
import type { Box } from "../tree/box.ts";
import { windowRect } from "../tree/placement.ts";

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** Each text that shows in the window, wholly or in part, in tree order. */
export function visibleTexts(root: Box): string[] {
  const texts: string[] = [];
  const window: Rect = { x: 0, y: 0, width: root.width, height: root.height };
  const visit = (box: Box, clip: Rect): void => {
    if (box.style.paint.opacity === 0) return;
    const shown = box.kind === "text" || box.layout.clip ? intersection(windowRect(box) ?? NOWHERE, clip) : clip;
    if (box.kind === "text") {
      if (box.text?.value && shown.width > 0 && shown.height > 0) texts.push(box.text.value);
      return;
    }
    for (const child of box.children) visit(child, child.layout.layer ? window : shown);
  };
  visit(root, window);
  return texts;
}
