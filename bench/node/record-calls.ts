import type { CanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** An argument as it is now, safe from a later change or `delete`. */
function keep(value: unknown): unknown {
  if (value instanceof Float32Array || Array.isArray(value)) return value.slice();
  const object = value as { setColor?: unknown; copy?(): unknown; clone?(): unknown } | null;
  return (object?.setColor ? object.copy?.() : object?.clone?.()) ?? value;
}

/**
 * Gives a function that repeats the calls that `paint` makes on any canvas. Their paints, paths and paragraphs are
 * ready-made, so no code written by hand could make the same calls faster.
 */
export function recordCanvasCalls(kit: CanvasKit, paint: () => void): () => void {
  const { prototype } = (kit as unknown as { Canvas: { prototype: Record<string, Method> } }).Canvas;
  const methods = Object.entries(prototype).filter(([name]) => !name.startsWith("_"));
  const calls: (() => unknown)[] = [];
  for (const [name, method] of methods) {
    prototype[name] = function (...args) {
      const kept = args.map(keep);
      calls.push(() => method.apply(this, kept));
      return method.apply(this, args);
    };
  }
  try {
    paint();
  } finally {
    Object.assign(prototype, Object.fromEntries(methods));
  }
  return () => calls.forEach((call) => call());
}
