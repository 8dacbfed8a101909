import type { WheelInput } from "../../../core/contracts/events.ts";
import { modifiersOf, type Bridge } from "./bridge.ts";

const MODES = ["pixel", "line", "page"] as const;

export function listenToWheel(bridge: Bridge): void {
  const { runtime, stage, cleanup } = bridge;
  const onWheel = (event: WheelEvent): void => {
    // Firefox reports lines only to a page that reads `deltaMode` before the deltas, and pixels otherwise.
    const { deltaX, deltaY, deltaMode } = event;
    // With Shift, macOS swaps the axes itself. Elsewhere browsers do it only for their own scrolling.
    const [dx, dy] = event.shiftKey && deltaX === 0 ? [deltaY, 0] : [deltaX, deltaY];
    const input: WheelInput = {
      type: "wheel",
      ...stage.pointOf(event),
      ...modifiersOf(event),
      dx,
      dy,
      mode: MODES[deltaMode],
    };
    if (runtime.gestures.wheelTarget(input, runtime.scheduler.now)) event.preventDefault();
    bridge.send(input);
  };
  cleanup.listen(stage.element, "wheel", onWheel, { passive: false });
}
