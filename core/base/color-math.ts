import { describeValue } from "./diagnostics.ts";
import { packColor, parseColor, unpackColor, unpackHsla, type Color, type Hsla, type PackedColor } from "./color.ts";

/** Red, green and blue times alpha, then alpha. Blending these leaves no grey on the way to transparent. */
export function premultiplied(color: PackedColor): [number, number, number, number] {
  const [red, green, blue, alpha] = unpackColor(color);
  return [red * alpha, green * alpha, blue * alpha, alpha];
}

export function packPremultiplied(channels: ArrayLike<number>, at = 0): PackedColor {
  const alpha = channels[at + 3]!;
  return alpha > 0 ? packColor(channels[at]! / alpha, channels[at + 1]! / alpha, channels[at + 2]! / alpha, alpha) : 0;
}

/**
 * The colour that is `share` of the way from one to another, as "#rrggbbaa".
 *
 * @example
 * const tint = mixColors("transparent", theme.accent, 0.15);
 */
export function mixColors(from: Color, to: Color, share: number): string {
  const [start, end] = [from, to].map((color) => {
    const packed = parseColor(color);
    if (packed === undefined) throw new TypeError(`mixColors() takes colours, not ${describeValue(color)}.`);
    return premultiplied(packed);
  });
  const mixed = packPremultiplied(start!.map((channel, index) => channel + (end![index]! - channel) * share));
  return `#${(mixed >>> 0).toString(16).padStart(8, "0")}`;
}

/** A colour as hue, saturation, lightness and alpha. Undefined for what is not a colour. */
export function toHsla(color: Color): Required<Hsla> | undefined {
  const packed = parseColor(color);
  return packed === undefined ? undefined : unpackHsla(packed);
}

/** A colour as four bytes, as an image holds them. Undefined for what is not a colour. */
export function toRgba(color: Color): [red: number, green: number, blue: number, alpha: number] | undefined {
  const packed = parseColor(color);
  return packed === undefined ? undefined : [packed >>> 24, (packed >>> 16) & 255, (packed >>> 8) & 255, packed & 255];
}
