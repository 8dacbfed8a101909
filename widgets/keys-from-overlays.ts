import type { KeyPress } from "imtsx";

/** The key presses that have bubbled out of a popup or a modal, and so were not meant for a form around it. */
export const keysFromOverlays = /* @__PURE__ */ new WeakSet<KeyPress>();
