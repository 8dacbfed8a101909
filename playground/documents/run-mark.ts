import { readStored, removeStored, store } from "./storage.ts";

const KEY = "running:";
/** Code that hangs later than this leaves time to mend it. */
const PROBATION_MS = 3000;

/** FNV-1a. A collision costs one press of Run. */
function keyFor(code: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < code.length; index++) hash = Math.imul(hash ^ code.charCodeAt(index), 0x01000193);
  return KEY + (hash >>> 0).toString(36);
}

/**
 * Notes in storage which code has started, and takes the note back once it has run well or the page is left. Some
 * browsers run the frame on the page's thread, and a page that hangs can't take it back: so the next visit knows not
 * to run that code.
 */
export class RunMark {
  private key: string | undefined = undefined;
  private probation: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor() {
    addEventListener("pagehide", () => this.takeBack());
  }

  hasHung(code: string): boolean {
    const key = keyFor(code);
    return key !== this.key && readStored(key) !== undefined;
  }

  set(code: string): void {
    this.takeBack();
    this.key = keyFor(code);
    store(this.key, "");
  }

  /** The code has got to its first picture. */
  release(): void {
    clearTimeout(this.probation);
    this.probation = setTimeout(() => this.takeBack(), PROBATION_MS);
  }

  /** The code has hung, so its note stays. */
  keep(): void {
    if (this.key) store(this.key, "");
    this.key = undefined;
  }

  private takeBack(): void {
    clearTimeout(this.probation);
    if (this.key) removeStored(this.key);
  }
}
