import { readStored, removeStored, store } from "./storage.ts";

const KEY = "running:";

/** FNV-1a. A collision costs one press of Run. */
function keyFor(code: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < code.length; index++) hash = Math.imul(hash ^ code.charCodeAt(index), 0x01000193);
  return KEY + (hash >>> 0).toString(36);
}

/**
 * Notes in storage which code is running, and takes the note back when the page is hidden or left. Some browsers run
 * the frame on the page's thread, and a page that hangs can't take it back: so the next visit knows not to run that code.
 */
export class RunMark {
  private key: string | undefined = undefined;

  constructor() {
    const follow = (isShown: boolean): void => {
      if (this.key && isShown) store(this.key, "");
      else if (this.key) removeStored(this.key);
    };
    document.addEventListener("visibilitychange", () => follow(!document.hidden));
    addEventListener("pagehide", () => follow(false));
  }

  hasHung(code: string): boolean {
    const key = keyFor(code);
    return key !== this.key && readStored(key) !== undefined;
  }

  set(code: string): void {
    if (this.key) removeStored(this.key);
    this.key = keyFor(code);
    store(this.key, "");
  }

  /** The code has hung, so its note stays. */
  keep(): void {
    if (this.key) store(this.key, "");
    this.key = undefined;
  }
}
