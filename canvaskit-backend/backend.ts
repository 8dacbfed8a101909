import type { CanvasKit } from "canvaskit-wasm";
import type { Backend, BackendServices } from "../core/contracts/backend.ts";
import type { CacheStats } from "../core/base/lru-cache.ts";
import { ImageLibrary } from "./images/image-library.ts";
import type { BackendOptions } from "./options.ts";
import { Player } from "./player/player.ts";
import { TextEngine } from "./text/text-engine.ts";

/** What a backend needs to know of a surface that it paints on. */
export interface OwnedSurface {
  readonly wasmObjects: number;
  readonly cacheStats?: Record<string, CacheStats>;
  dispose(): void;
}

/** Lends an app a text engine, where it can, in place of a new one. */
export type TakeTextEngine = (
  kit: CanvasKit,
  options: BackendOptions,
  services: BackendServices,
) => TextEngine | undefined;

/** Text, images and painting for one app. It owns all of the app's Wasm objects, its surfaces' too. */
export class CanvasKitBackend implements Backend {
  readonly kit: CanvasKit;
  readonly text: TextEngine;
  readonly images: ImageLibrary;
  readonly player: Player;
  /** Each surface adds itself, and leaves when it is disposed. */
  readonly surfaces = new Set<OwnedSurface>();
  private disposed = false;

  constructor(kit: CanvasKit, options: BackendOptions, services: BackendServices, takeText?: TakeTextEngine) {
    this.kit = kit;
    this.text = takeText?.(kit, options, services) ?? new TextEngine(kit, options, services);
    this.images = new ImageLibrary(kit, (source) => options.readFile(source), services);
    this.player = new Player(kit, this.text, this.images);
  }

  /** Resolves when the fonts for a first frame are there. */
  ready(): Promise<void> {
    return this.text.ready();
  }

  get wasmObjects(): number {
    if (this.disposed) return 0;
    return [this.text, this.images, this.player, ...this.surfaces].reduce((sum, owner) => sum + owner.wasmObjects, 0);
  }

  get cacheStats(): Record<string, CacheStats> {
    const owners = [this.text, this.images, ...this.surfaces];
    return Object.fromEntries(owners.flatMap((owner) => Object.entries(owner.cacheStats ?? {})));
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    for (const owner of [...this.surfaces, this.player, this.images, this.text]) owner.dispose();
  }
}
