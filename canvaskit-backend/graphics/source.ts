import type { FileSource } from "../../core/contracts/backend.ts";
import { describeValue, errorClause } from "../../core/base/diagnostics.ts";
import { checkFontSize } from "../fonts/font-file.ts";
import { bytesOf } from "../fonts/font-set.ts";
import type { SizeCheck } from "../options.ts";
import { readFile } from "../platform.ts";

/** A URL, a path in Node, a file's bytes, or a file that was picked or dropped (any `Blob` will do). */
export type GraphicsSource = FileSource | { readonly name?: string; arrayBuffer(): Promise<ArrayBuffer> };

/** Gives `open` its own copy of a file's bytes. Whatever fails, the error names the source and the cause. */
export async function openSource<T>(
  kind: "font" | "image",
  src: GraphicsSource,
  open: (bytes: Uint8Array, subject: string) => T | Promise<T>,
): Promise<T> {
  const subject = `the ${kind} ${describeSource(src)}`;
  try {
    return await open(await read(src, kind === "font" ? checkFontSize : undefined), subject);
  } catch (cause) {
    throw new Error(`Could not load ${subject}: ${errorClause(cause)}.`, { cause });
  }
}

async function read(src: GraphicsSource, checkSize?: SizeCheck): Promise<Uint8Array> {
  if (typeof src === "string" || src instanceof URL) return readFile(src, checkSize);
  if (typeof src === "object" && src !== null) {
    if ("arrayBuffer" in src) return new Uint8Array(await src.arrayBuffer());
    if ("byteLength" in src) return bytesOf(src).slice();
  }
  throw new TypeError("it is not a URL, a path, bytes or a file");
}

function describeSource(src: GraphicsSource): string {
  if (typeof src === "string" || src instanceof URL) {
    return String(src).startsWith("data:") ? describeValue(String(src)) : `"${String(src)}"`;
  }
  const { name, byteLength, size } = (src ?? {}) as { name?: string; byteLength?: number; size?: number };
  if (name) return `"${name}"`;
  return (byteLength ?? size) === undefined ? describeValue(src) : `given as ${byteLength ?? size} bytes`;
}
