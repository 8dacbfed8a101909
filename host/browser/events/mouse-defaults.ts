import type { Box } from "../../../core/tree/box.ts";
import { isFocusable } from "../../../core/input/focus.ts";
import { isField, type Bridge } from "./bridge.ts";
import type { PageFocus } from "./focus.ts";
import { hasOwnMenu, isSelectableText, type PagePointers } from "./pointer.ts";

/** A tap's click can come this long after the finger lifts. */
const TAP_DELAY_MS = 1000;
/** Chromium acts out a screen reader's click as a press and a release too, but counts no clicks in it. */
const SAME_GESTURE_MS = 50;

function activatable(box: Box | undefined): Box | undefined {
  while (box && !box.style.clickable && !isFocusable(box)) box = box.container;
  return box;
}

/** A press ends a selection that reaches into the app. One on a field ends any, which Firefox would leave on show. */
function endsSelection({ stage, mirror }: Bridge): boolean {
  const selection = getSelection();
  // Chromium keeps a field's caret in the page's selection, and calls that collapsed.
  if (!selection || selection.isCollapsed) return mirror.selectedText() !== "";
  return isField(stage.focused) || selection.containsNode(stage.element, true);
}

/** Decides what the browser may do on its own after a press, which the app has seen by then. */
export function listenToMouseDefaults(bridge: Bridge, pointers: PagePointers, focus: PageFocus): void {
  const { runtime, stage, mirror, cleanup } = bridge;

  /** The buttons, other than the main one, whose last press began a drag. */
  const dragging = new Set<number>();

  cleanup.listen(stage.element, "mousedown", (event) => {
    const isClaimed = runtime.pointer.presses.some((press) => press.isClaimed);
    if (event.button !== 0 && runtime.pointer.isClaimed(event.button)) dragging.add(event.button);
    else dragging.delete(event.button);
    // The mirror has begun a selection, or leaves a double click to the browser.
    if (event.defaultPrevented || (isSelectableText(event.target) && !isClaimed)) return;
    // The middle button pastes into fields on Linux, and scrolls the page on Windows.
    if (event.button === 1 && !runtime.input.isTaken) return;
    // The app has placed the focus and the caret. The browser would do so again, by the invisible text.
    event.preventDefault();
    if (event.button === 0 && endsSelection(bridge)) getSelection()?.removeAllRanges();
    // On iOS, only a focus() in this event or the click brings up the keyboard.
    focus.take();
  });

  // On its release, the middle button pastes or opens a link, and the fourth and fifth move through the history.
  for (const type of ["mouseup", "auxclick"] as const)
    cleanup.listen(stage.element, type, (event) => dragging.has(event.button) && event.preventDefault());

  cleanup.listen(stage.element, "click", (event) => {
    const delay = event.timeStamp - pointers.releaseTime;
    pointers.releaseTime = -Infinity;
    if (delay < (event.detail > 0 ? TAP_DELAY_MS : SAME_GESTURE_MS) && (event.isTrusted || event.detail > 0)) return;
    const box = activatable(mirror.boxOf(event.target));
    if (box) bridge.dispatch({ type: "activate", target: box.serial });
  });

  cleanup.listen(stage.element, "contextmenu", (event) => {
    const { press } = runtime.pointer;
    const isLongPress = press?.isClaimed && !press.outcome && !hasOwnMenu(event.target);
    if (pointers.usedSecondary || isLongPress) event.preventDefault();
    // The menu swallows the release.
    else pointers.cancelAll();
    pointers.usedSecondary = false;
  });
}
