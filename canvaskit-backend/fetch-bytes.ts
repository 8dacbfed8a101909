import { joinBytes } from "../core/base/bytes.ts";
import type { SizeCheck } from "./options.ts";

export async function fetchBytes(url: string | URL, checkSize?: SizeCheck): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered with status ${response.status}`);
  if (!checkSize || !response.body) return new Uint8Array(await response.arrayBuffer());
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
      checkSize((size += next.value.length));
      chunks.push(next.value);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
  return joinBytes(chunks);
}
