import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import type { CanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { View } from "../../core/base/element.ts";
import type { DisplayList } from "../../core/display/display-list.ts";
import { BaseApp, type Platform } from "../base-app.ts";
import type { HeadlessApp, HeadlessOptions } from "./headless-options.ts";
import { readFile } from "../../canvaskit-backend/platform.ts";

export class NodeApp extends BaseApp implements HeadlessApp {
  clipboard = "";
  gamepads: HeadlessApp["gamepads"] = [];
  private readonly surface = new CpuSurface(this.runtime.backend);

  constructor(
    view: View,
    options: HeadlessOptions,
    kit: CanvasKit,
    { takeText, checksMemo }: Pick<Platform, "takeText"> & Pick<Platform["host"], "checksMemo"> = {},
  ) {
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
      takeText,
      environment: { width, height, scale, mac, dark, reducedMotion, caretBlinks, locale: "en-US", timeZone: "UTC" },
      host: {
        checksMemo,
        wake: () => {},
        gamepads: () => this.gamepads,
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
