import type { Point } from "../../../core/base/geometry.ts";
import { Cleanup } from "../cleanup.ts";
import type { Bridge } from "./bridge.ts";

/** Safari sends the first tremble of a finger, which has no direction yet. It starts to scroll at about 10. */
const DIRECTION_PIXELS = 4;

/** Fingers reach the app as pointer events. This decides, once for each gesture, whether the page scrolls instead. */
export function listenToTouches({ runtime, stage, cleanup }: Bridge): void {
  const gesture = new Cleanup();
  let start: Point = { x: 0, y: 0 };
  let isTaken: boolean | undefined;

  const onMove = (event: TouchEvent): void => {
    const { x, y } = stage.pointOf(event.changedTouches[0]!);
    const [dx, dy] = [x - start.x, y - start.y];
    if (Math.hypot(dx, dy) >= DIRECTION_PIXELS) isTaken ??= runtime.gestures.takesTouch(start.x, start.y, dx, dy);
    if (isTaken && event.cancelable) event.preventDefault();
  };
  const onStart = (event: TouchEvent): void => {
    const fingers = [...event.touches].filter(({ target }) => stage.element.contains(target as Node));
    if (fingers.length === event.changedTouches.length) {
      gesture.run();
      start = stage.pointOf(event.changedTouches[0]!);
      // What is taken whichever way it goes, a drag or a pinch, is taken from the start.
      isTaken = runtime.gestures.takesTouch(start.x, start.y, 0, 0) || undefined;
    }
    // A finger's events stay with the element that it landed on, even once a list has scrolled that out of the page.
    gesture.listen(event.target!, "touchmove", onMove, { passive: false });
  };

  cleanup.listen(stage.element, "touchstart", onStart, { passive: true });
  // Browsers wait for the answer only where such a listener was in place before the touch.
  cleanup.listen(stage.element, "touchmove", (event) => onMove(event), { passive: false });
  cleanup.add(() => gesture.run());
}
