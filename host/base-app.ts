import { CanvasKitBackend, type TakeTextEngine } from "../canvaskit-backend/backend.ts";
import { defaultFonts } from "../canvaskit-backend/default-fonts.ts";
import type { CanvasKit } from "../canvaskit-backend/load-canvaskit.ts";
import type { ReadFile } from "../canvaskit-backend/options.ts";
import { parseColor } from "../core/base/color.ts";
import { describeValue } from "../core/base/diagnostics.ts";
import { isTag, type View } from "../core/base/element.ts";
import type { Rect } from "../core/base/geometry.ts";
import { checkPixelLimit } from "../core/base/limits.ts";
import { timed } from "../core/base/stats.ts";
import type { RgbaImage } from "../core/contracts/backend.ts";
import type { AppEvent } from "../core/contracts/events.ts";
import type { Environment, Host } from "../core/contracts/host.ts";
import type { DisplayList } from "../core/display/display-list.ts";
import { readSemantics, runFrame } from "../core/frame.ts";
import { Runtime } from "../core/runtime/runtime.ts";
import type { SemanticNode } from "../core/semantics/tree.ts";
import { visibleTexts } from "../core/semantics/visible-texts.ts";
import { windowRect } from "../core/tree/placement.ts";
import type { App, AppOptions, AppStats } from "./app.ts";
import { settle, type SettleOptions } from "./settle.ts";

/** What differs between a browser and Node. */
export interface Platform {
  kit: CanvasKit;
  readFile: ReadFile;
  takeText?: TakeTextEngine;
  environment: Environment;
  host: Omit<Host, "warn">;
}

function checkView(view: View): View {
  if (typeof view === "function" || isTag(view)) return view;
  throw new TypeError(`A view is a function that returns TSX, or a tag, not ${describeValue(view)}.`);
}

function checkWindow(environment: Environment): Environment {
  const { width, height, scale } = environment;
  for (const [name, value] of Object.entries({ width, height, scale })) {
    if (!(Number.isFinite(value) && value > 0)) {
      throw new RangeError(`The window's ${name} must be a number above 0, not ${describeValue(value)}.`);
    }
  }
  checkPixelLimit("The window", Math.round(width * scale), Math.round(height * scale));
  return environment;
}

/** What all hosts share. A host adds a place to paint, and decides when frames run. */
export abstract class BaseApp implements App {
  readonly runtime: Runtime<CanvasKitBackend>;
  protected isDisposed = false;
  private isInFrame = false;

  constructor(view: View, options: AppOptions, { kit, readFile, takeText, environment, host }: Platform) {
    const { fonts = [], background = "white", onWarning = (message) => console.warn(`imtsx: ${message}`) } = options;
    const packedBackground = parseColor(background);
    if (packedBackground === undefined)
      throw new TypeError(`The background must be a colour, not ${describeValue(background)}.`);
    this.runtime = new Runtime({
      view: checkView(view),
      environment: checkWindow(environment),
      background: packedBackground,
      host: { ...host, warn: onWarning },
      createBackend: (services) => new CanvasKitBackend(kit, { readFile, defaultFonts, fonts }, services, takeText),
    });
  }

  /** True if the picture had changed. */
  protected abstract paint(list: DisplayList): boolean;
  abstract image(): RgbaImage;
  abstract png(): Uint8Array;

  send(...events: AppEvent[]): void {
    this.checkAlive();
    this.runtime.queue.push(events);
    this.runtime.scheduler.requestPicture("input");
  }

  frame(dtMs = 0): void {
    this.runtime.scheduler.isViewDue = true;
    this.drawFrame(dtMs);
  }

  /** A frame that runs the view only if something may have changed. */
  protected drawFrame(dtMs = 0): void {
    if (!(Number.isFinite(dtMs) && dtMs >= 0))
      throw new RangeError(`A frame's dt must be 0 or more, not ${describeValue(dtMs)}.`);
    const { runtime } = this;
    this.exclusively(() => {
      const list = runFrame(runtime, dtMs);
      if (!this.isDisposed && timed(runtime.stats, "paint", () => this.paint(list))) runtime.stats.paints++;
    });
  }

  settle(options?: SettleOptions): Promise<void> {
    return settle(
      this.runtime.scheduler,
      (dt) => this.frame(dt),
      () => this.isDisposed,
      options,
    );
  }

  rect(id: string): Rect | undefined {
    const box = this.runtime.tree.registry.ids.get(id);
    return box && windowRect(box);
  }

  text(): string[] {
    return visibleTexts(this.runtime.tree.root);
  }

  tree(): SemanticNode {
    return readSemantics(this.runtime);
  }

  resize(width: number, height: number): void {
    this.setEnvironment({ width, height });
  }

  setEnvironment(changes: Partial<Environment>): void {
    this.checkAlive();
    this.runtime.environment = checkWindow({ ...this.runtime.environment, ...changes });
    this.runtime.scheduler.request("a change of the window");
  }

  setView(view: View): void {
    this.checkAlive();
    this.runtime.view = checkView(view);
    this.runtime.builder.identity.isReloading = true;
    this.runtime.diagnostics.clear();
    this.runtime.scheduler.request("a new view");
  }

  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.runtime.scheduler.dispose();
    if (!this.isInFrame) this.release();
  }

  get scale(): number {
    return this.runtime.environment.scale;
  }

  get warnings(): readonly string[] {
    return [...this.runtime.diagnostics.warnings];
  }

  get stats(): AppStats {
    const { stats, backend } = this.runtime;
    return { ...stats, times: { ...stats.times }, wasmObjects: backend.wasmObjects };
  }

  /** Runs passes. A handler may dispose its own app, which then lasts until they end. */
  protected exclusively(work: () => void): void {
    this.checkAlive();
    if (this.isInFrame) throw new Error("A frame can't run inside another frame of the same app. Use requestFrame().");
    this.isInFrame = true;
    try {
      work();
    } finally {
      this.isInFrame = false;
      if (this.isDisposed) this.release();
    }
  }

  protected checkAlive(): void {
    if (this.isDisposed) throw new Error("This app has been disposed.");
  }

  private release(): void {
    this.runtime.state.dispose();
    this.runtime.backend.dispose();
  }
}
