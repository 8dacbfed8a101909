import { toRgba, warn, type Hsla } from "imtsx";

/** Hue from 0 to 360; the rest from 0 to 1. */
export interface Hsva {
  readonly hue: number;
  readonly saturation: number;
  readonly brightness: number;
  readonly alpha: number;
}

export const BLACK: Hsva = { hue: 0, saturation: 0, brightness: 0, alpha: 1 };

/** Any CSS colour as "#rrggbb", or "#rrggbbaa" if it may be, and is, see-through. Undefined for what is no colour. */
function toHex(color: string | Hsla, hasAlpha: boolean | undefined): string | undefined {
  const bytes = toRgba(color);
  const shown = bytes?.slice(0, hasAlpha && bytes[3] < 255 ? 4 : 3);
  return shown && `#${shown.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

/** As `toHex`, with black and a warning for what is no colour. */
export function shownHex(color: string, hasAlpha: boolean | undefined): string {
  const hex = toHex(color, hasAlpha);
  if (!hex) warn(`A colour picker's value must be a CSS colour, not ${JSON.stringify(color)}`);
  return hex ?? "#000000";
}

/** Reads what a person typed: hex digits with or without "#", or any CSS colour. */
export function parseTyped(text: string, hasAlpha: boolean | undefined): string | undefined {
  return toHex(text.trim().replace(/^(?=[\da-f]+$)/i, "#"), hasAlpha);
}

export function hsvaToHex({ hue, saturation, brightness, alpha }: Hsva): string {
  const lightness = brightness * (1 - saturation / 2);
  const room = Math.min(lightness, 1 - lightness);
  return toHex([hue % 360, room === 0 ? 0 : (100 * (brightness - lightness)) / room, 100 * lightness, alpha], true)!;
}

/** Grey tells no hue, and black no saturation either: those stay as they were `before`. */
export function hexToHsva(hex: string, before: Hsva): Hsva {
  const [red, green, blue, alpha] = toRgba(hex)!;
  const high = Math.max(red, green, blue);
  const chroma = high - Math.min(red, green, blue);
  const sixths =
    high === red ? (green - blue) / chroma : high === green ? 2 + (blue - red) / chroma : 4 + (red - green) / chroma;
  return {
    hue: chroma === 0 ? before.hue : (60 * sixths + 360) % 360,
    saturation: high === 0 ? before.saturation : chroma / high,
    brightness: high / 255,
    alpha: alpha / 255,
  };
}
