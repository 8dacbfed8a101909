import type { RgbaImage } from "../../core/contracts/backend.ts";

/** Multiplies each colour by its alpha, in place. */
export function premultiplyInPlace(data: RgbaImage["data"]): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]!;
    if (alpha === 255) continue;
    for (let channel = at; channel < at + 3; channel++) data[channel] = Math.round((data[channel]! * alpha) / 255);
  }
}

/** Divides each colour by its alpha, in place. */
export function unpremultiplyInPlace(data: RgbaImage["data"]): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3]!;
    if (alpha === 255 || alpha === 0) continue;
    for (let channel = at; channel < at + 3; channel++) {
      data[channel] = Math.min(255, Math.round((data[channel]! * 255) / alpha));
    }
  }
}
