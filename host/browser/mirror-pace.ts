import type { Mirror } from "../mirror/mirror.ts";

const MAX_LAG_MS = 100;

/** Decides when the mirror catches up: at once, except during continuous motion, which it would slow down. */
export class MirrorPace {
  private lastSync = -Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private readonly mirror: Mirror;

  constructor(mirror: Mirror) {
    this.mirror = mirror;
  }

  afterFrame(isInMotion: boolean): void {
    const wait = this.lastSync + MAX_LAG_MS - performance.now();
    if (this.mirror.isStale && (!isInMotion || wait <= 0)) return this.sync();
    this.mirror.syncFocus();
    if (this.mirror.isStale) this.timer ??= setTimeout(() => this.sync(), wait);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private sync(): void {
    this.stop();
    this.lastSync = performance.now();
    this.mirror.sync();
  }
}
