import type { Bridge } from "./bridge.ts";
import { listenToClipboard } from "./clipboard.ts";
import { listenToDrops } from "./drop.ts";
import { PageFocus } from "./focus.ts";
import { listenToKeyboard } from "./keyboard.ts";
import { listenToMouseDefaults } from "./mouse-defaults.ts";
import { PagePointers } from "./pointer.ts";
import { listenToTouches } from "./touch.ts";
import { NativeTyping } from "./typing.ts";
import { listenToWheel } from "./wheel.ts";

/** Feeds an app from the DOM's events. Gives the part that frames must keep in step with. */
export function listenToPage(bridge: Bridge): NativeTyping {
  const focus = new PageFocus(bridge);
  const typing = new NativeTyping(bridge, focus);
  const pointers = new PagePointers(bridge, () => typing.commitComposition());
  listenToMouseDefaults(bridge, pointers, focus);
  listenToKeyboard(bridge, focus, typing);
  for (const listen of [listenToWheel, listenToTouches, listenToClipboard, listenToDrops]) listen(bridge);
  return typing;
}
