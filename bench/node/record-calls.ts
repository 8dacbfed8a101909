import type { CanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** An argument that is safe from a later change or `delete`. */
function keep(value: unknown): unknown {
  if (value instanceof Float32Array || Array.isArray(value)) return value.slice();
  return (value as { clone?(): unknown } | null)?.clone?.() ?? value;
}

/**
 * Gives a function that repeats the calls that `paint` makes on canvases and paints, as code written by hand would
 * make them if it had its rectangles, paths, shaders and paragraphs ready.
 */
export function recordCalls(kit: CanvasKit, paint: () => void): () => void {
  const classes = kit as unknown as Record<"Canvas" | "Paint", { prototype: Record<string, Method> }>;
  const methods = [classes.Canvas, classes.Paint].flatMap(({ prototype }) =>
    Object.entries(prototype).flatMap(([name, method]) => (name.startsWith("_") ? [] : { prototype, name, method })),
  );
  const calls: (() => unknown)[] = [];
  for (const { prototype, name, method } of methods) {
    const recording: Method = function (...args) {
      const kept = args.map(keep);
      calls.push(() => method.apply(this, kept));
      return method.apply(this, args);
    };
    // An overloaded method finds its variants on whatever stands in its place.
    prototype[name] = Object.assign(recording, method);
  }
  try {
    paint();
  } finally {
    for (const { prototype, name, method } of methods) prototype[name] = method;
  }
  return () => calls.forEach((call) => call());
}
