// Types only. What an entry point's declarations import must not lead to CanvasKit's, which clash with the DOM's.
import type { FontOptions } from "../canvaskit-backend/options.ts";
import type { RgbaImage } from "../core/contracts/backend.ts";
import type { View } from "../core/base/element.ts";
import type { Rect } from "../core/base/geometry.ts";
import type { AppEvent } from "../core/contracts/events.ts";
import type { SemanticNode } from "../core/semantics/tree.ts";
import type { FrameStats } from "../core/base/stats.ts";
import type { Color } from "../core/base/color.ts";
import type { SettleOptions } from "./settle.ts";

/** What `mount` and `headless` both take. */
export interface AppOptions {
  /** Fonts besides Inter. */
  fonts?: readonly FontOptions[];
  /** The window's colour; white unless given. */
  background?: Color;
  /** Gets each warning once. They go to the console unless this is given. */
  onWarning?: (message: string) => void;
}

/** What an app has done so far. */
export interface AppStats extends FrameStats {
  /** Live objects that the app owns in CanvasKit's memory. */
  wasmObjects: number;
}

/** A running UI, in a browser or headless. */
export interface App {
  /** Queues events for the next frame. */
  send(...events: AppEvent[]): void;
  /** Runs one frame, `dtMs` after the last. Throws what the view threw. */
  frame(dtMs?: number): void;
  /** Runs frames until loads and animations end. Rejects with a `SettleError` that names the cause if they never do. */
  settle(options?: SettleOptions): Promise<void>;
  /** The box with this `id`, in window coordinates, on screen or not. Undefined if it was not built. */
  rect(id: string): Rect | undefined;
  /** Each visible text, in tree order. */
  text(): string[];
  /** What assistive technology sees: roles, names, values and rectangles. */
  tree(): SemanticNode;
  /** The picture in device pixels: RGBA, with straight alpha. */
  image(): RgbaImage;
  /** The picture as a PNG file. */
  png(): Uint8Array;
  /** Changes the window's size, in CSS pixels, from the next frame on. */
  resize(width: number, height: number): void;
  /** Swaps in new code for the view. State, focus and scrolling stay wherever components keep their names and places. Warnings start afresh. */
  setView(view: View): void;
  /** Frees all that the app holds. */
  dispose(): void;
  /** Device pixels to a CSS pixel. */
  readonly scale: number;
  /** Each warning so far, once. */
  readonly warnings: readonly string[];
  readonly stats: AppStats;
}
