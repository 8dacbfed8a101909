import { stackFrames } from "./stack.ts";

type Undo = () => void;
type Method = (this: unknown, ...args: unknown[]) => unknown;

const STOPPERS = {
  setTimeout: clearTimeout,
  setInterval: clearInterval,
  requestAnimationFrame: cancelAnimationFrame,
  requestIdleCallback: globalThis.cancelIdleCallback,
};

/** By the URL of a run's script: how to end what that run has started. Null once the run is over. */
const undosByScript = new Map<string, Set<Undo> | null>();

/** Wraps a method so that each call from a user's script leaves an undo. The library's own calls pass through. */
function track(
  holder: object,
  name: string,
  start: (native: Method, self: unknown, args: unknown[], done: Undo) => [unknown, Undo],
): void {
  const native = Reflect.get(holder, name) as Method | undefined;
  if (!native) return;
  Reflect.set(holder, name, function (this: unknown, ...args: unknown[]) {
    const undos = undosByScript.get(stackFrames(new Error())[1]?.url ?? "");
    if (undos === undefined) return native.apply(this, args);
    const [result, undo]: [unknown, Undo] = start(native, this, args, () => undos?.delete(undo));
    // A promise can resume a run that is over.
    if (undos) undos.add(undo);
    else undo();
    return result;
  });
}

/** Call once, before any user's code. */
export function trackEffects(): void {
  for (const [name, stop] of Object.entries(STOPPERS)) {
    track(globalThis, name, (native, _, [callback, ...rest], done) => {
      const once = (...args: unknown[]): unknown => (done(), (callback as Method)(...args));
      const firesOnce = name !== "setInterval" && typeof callback === "function";
      const id = native(firesOnce ? once : callback, ...rest) as number;
      return [id, () => stop(id)];
    });
  }
  track(EventTarget.prototype, "addEventListener", (native, self, args) => {
    const target = (self ?? globalThis) as EventTarget;
    return [native.apply(target, args), () => target.removeEventListener(...(args as [string, EventListener]))];
  });
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver, PerformanceObserver]) {
    track(prototype, "observe", (native, self, args) => [
      native.apply(self, args),
      () => (self as ResizeObserver).disconnect(),
    ]);
  }
}

/** Gives a function that ends the timers, animation frames, listeners and observers that the script starts. */
export function ownEffects(scriptUrl: string): Undo {
  const undos = new Set<Undo>();
  undosByScript.set(scriptUrl, undos);
  return () => {
    undosByScript.set(scriptUrl, null);
    for (const undo of undos) undo();
    // Neither the library nor the frame sets handlers such as `window.onkeydown`.
    const targets: object[] = [window, document, document.documentElement, document.body];
    for (const target of targets) {
      for (const name in target)
        if (name.startsWith("on") && Reflect.get(target, name)) Reflect.set(target, name, null);
    }
  };
}
