import type { Boot, FromFrame } from "../protocol.ts";

/** What the frame's first script left here. See preview/frame-document.ts. */
export const { boot, port } = (globalThis as unknown as { handover: { boot: Boot; port: MessagePort } }).handover;

export function tellPage(message: FromFrame): void {
  port.postMessage(message);
}
