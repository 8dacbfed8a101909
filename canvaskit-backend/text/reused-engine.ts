import type { CanvasKit } from "canvaskit-wasm";
import type { BackendServices } from "../../core/contracts/backend.ts";
import type { CacheStats } from "../../core/base/lru-cache.ts";
import type { BackendOptions } from "../options.ts";
import { TextEngine } from "./text-engine.ts";

/** Passes on what an engine tells the app that has it now. */
class Borrower implements BackendServices {
  app: BackendServices | undefined;
  /** A cached text doesn't warn or load again, so an engine that did either can't serve another app. */
  wasTold = false;

  warn(message: string): void {
    this.wasTold = true;
    this.app?.warn(message);
  }

  track(work: Promise<unknown>, what: string): void {
    this.wasTold = true;
    this.app?.track(work, what);
  }
}

const spares = new WeakMap<CanvasKit, ReusedTextEngine>();

/**
 * An engine that goes from one app to the next with its fonts, measurements and paragraphs, which are half the work of
 * a first frame. No app can tell what ran before it. At most one engine waits, within the bounds of its caches.
 */
export class ReusedTextEngine extends TextEngine {
  readonly #borrower: Borrower;

  /** Only for apps that have just the default fonts, and the same `readFile`, which answers at once. */
  static take(kit: CanvasKit, options: BackendOptions, services: BackendServices): TextEngine {
    const engine = spares.get(kit) ?? new ReusedTextEngine(kit, options, new Borrower());
    spares.delete(kit);
    engine.#borrower.app = services;
    return engine;
  }

  private constructor(kit: CanvasKit, options: BackendOptions, borrower: Borrower) {
    super(kit, options, borrower);
    this.#borrower = borrower;
  }

  /** They are the cache's, not the app's. */
  override get wasmObjects(): number {
    return 0;
  }

  /** They would tell what ran before, and a debug panel draws them. */
  override get cacheStats(): Record<string, CacheStats> {
    return {};
  }

  override dispose(): void {
    this.#borrower.app = undefined;
    if (this.#borrower.wasTold || spares.has(this.kit)) super.dispose();
    else spares.set(this.kit, this);
  }
}
