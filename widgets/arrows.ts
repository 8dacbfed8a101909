import { textContext, type KeyPress, type Point } from "imtsx";

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Where an arrow key points. With `rtl`, `x` counts in the reading direction. Keys with Ctrl, Alt or Cmd are the browser's. */
export function arrowOf({ key, ctrl, alt, meta }: KeyPress, rtl = false): Point | undefined {
  const arrow = ctrl || alt || meta || !key.startsWith("Arrow") ? undefined : DIRECTIONS[key];
  return arrow && rtl ? { x: -arrow.x, y: arrow.y } : arrow;
}

/** The arrow keys that go against the reading direction and with it. */
export function sidewaysKeys(): [back: string, forward: string] {
  return textContext().dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
}
