import type { RgbaImage } from "../../core/contracts/backend.ts";

/** Lays the red, green and blue at `color[from]` over the straight-alpha pixel at `data[at]`. `alpha` is from 0 to 1. */
export function blendPixel(
  data: RgbaImage["data"],
  at: number,
  color: ArrayLike<number>,
  from: number,
  alpha: number,
): void {
  if (alpha === 0) return;
  const under = (data[at + 3]! / 255) * (1 - alpha);
  const total = alpha + under;
  for (let channel = 0; channel < 3; channel++) {
    data[at + channel] = Math.round((color[from + channel]! * alpha + data[at + channel]! * under) / total);
  }
  data[at + 3] = Math.round(total * 255);
}
