import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import type { CanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";
import type { RgbaImage } from "../../core/backend.ts";
import type { View } from "../../core/build/element.ts";
import type { PickFilesOptions } from "../../core/host.ts";
import type { UserFile } from "../../core/input/events.ts";
import type { DisplayList } from "../../core/paint/display-list.ts";
import type { App, AppOptions } from "../app.ts";
import { BaseApp } from "../base-app.ts";
import { loadKit, readFile } from "./platform.ts";

/** The options of `headless`. */
export interface HeadlessOptions extends AppOptions {
  /** The window's size in CSS pixels. */
  width: number;
  height: number;
  /** Device pixels to a CSS pixel; 1 unless given. */
  scale?: number;
  /** What `environment()` says. Each is false unless given, whatever the machine. */
  mac?: boolean;
  dark?: boolean;
  reducedMotion?: boolean;
  /** True unless given. */
  caretBlinks?: boolean;
  /** Stands in for the user when the app asks for files. They pick none unless this is given. */
  onPickFiles?: (options: PickFilesOptions) => UserFile[] | Promise<UserFile[]>;
  /** Gets each link that is followed. */
  onOpenLink?: (href: string, newTab: boolean) => void;
}

/** An app with no window, on a clock that its caller owns. */
export interface HeadlessApp extends App {
  /** What the app last copied. */
  clipboard: string;
}

export class NodeApp extends BaseApp implements HeadlessApp {
  clipboard = "";
  private readonly surface = new CpuSurface(this.runtime.backend);

  constructor(view: View, options: HeadlessOptions, kit: CanvasKit) {
    const {
      width,
      height,
      scale = 1,
      mac = false,
      dark = false,
      reducedMotion = false,
      onPickFiles,
      onOpenLink,
    } = options;
    const { caretBlinks = true } = options;
    super(view, options, {
      kit,
      readFile,
      environment: { width, height, scale, mac, dark, reducedMotion, caretBlinks },
      host: {
        wake: () => {},
        writeClipboard: (text) => (this.clipboard = text),
        openLink: (href, newTab) => onOpenLink?.(href, newTab),
        pickFiles: async (pick) => (await onPickFiles?.(pick)) ?? [],
      },
    });
  }

  /** Draws the first frame, or frees the app and throws. */
  async start(): Promise<this> {
    try {
      await this.runtime.backend.ready();
      this.frame();
      return this;
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  image(): RgbaImage {
    return this.surface.pixels();
  }

  png(): Uint8Array {
    return this.surface.png();
  }

  protected paint(list: DisplayList): boolean {
    return this.surface.paint(list) !== undefined;
  }
}

/**
 * Runs a view without a browser, on the CPU. The first frame is drawn when it resolves.
 *
 * @example
 * const app = await headless(App, { width: 400, height: 200 });
 * writeFileSync("app.png", app.png());
 * app.dispose();
 */
export async function headless(view: View, options: HeadlessOptions): Promise<HeadlessApp> {
  if (!options) throw new TypeError("headless() needs a size: headless(View, { width, height }).");
  return new NodeApp(view, options, await loadKit()).start();
}
