import {
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode,
} from "culori/fn";
import { clamp } from "./geometry.ts";

/** Hue 0-360, saturation 0-100, lightness 0-100, and alpha 0-1 (1 if left out). */
export type Hsla = readonly [hue: number, saturation: number, lightness: number, alpha?: number];

/** Any CSS colour string, or `[hue, saturation, lightness, alpha]`. */
export type Color = string | Hsla;

/** sRGB with straight alpha, as 0xRRGGBBAA in a signed 32-bit integer. */
export type PackedColor = number;

export const TRANSPARENT: PackedColor = 0;

const toRgb = useMode(modeRgb);
const toHsl = useMode(modeHsl);
const cssModes = [modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeLrgb, modeP3];
for (const mode of [...cssModes, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65]) useMode(mode);

/** Each channel goes from 0 to 1. */
export function packColor(red: number, green: number, blue: number, alpha: number): PackedColor {
  const byte = (channel: number): number => Math.round(clamp(channel, 0, 1) * 255);
  return (byte(red) << 24) | (byte(green) << 16) | (byte(blue) << 8) | byte(alpha);
}

/** Each channel goes from 0 to 1. */
export function unpackColor(color: PackedColor): [red: number, green: number, blue: number, alpha: number] {
  return [(color >>> 24) / 255, ((color >>> 16) & 255) / 255, ((color >>> 8) & 255) / 255, (color & 255) / 255];
}

export function isInvisible(color: PackedColor): boolean {
  return (color & 255) === 0;
}

export function isHsla(value: unknown): value is Hsla {
  return Array.isArray(value) && (value.length === 3 || value.length === 4) && value.every(Number.isFinite);
}

/** A drawing names its colours anew on every frame. */
const parsed = new Map<string, PackedColor>();
const COLORS_KEPT = 512;
const LONGEST_KEPT = 64;

/** Undefined for what is not a colour. */
export function parseColor(value: unknown): PackedColor | undefined {
  if (isHsla(value)) return packHsla(value);
  if (typeof value !== "string") return undefined;
  const known = parsed.get(value);
  if (known !== undefined) return known;
  const color = parseCss(value);
  if (color !== undefined && value.length <= LONGEST_KEPT) {
    if (parsed.size === COLORS_KEPT) parsed.clear();
    parsed.set(value, color);
  }
  return color;
}

function parseCss(value: string): PackedColor | undefined {
  let rgb;
  try {
    rgb = toRgb(parse(value.trim().toLowerCase()));
  } catch {
    // culori throws on some malformed functions, such as "rgb(1px 2 3)".
    return undefined;
  }
  return rgb && packColor(rgb.r || 0, rgb.g || 0, rgb.b || 0, rgb.alpha ?? 1);
}

function packHsla([h, s, l, alpha = 1]: Hsla): PackedColor {
  const { r, g, b } = toRgb({ mode: "hsl", h, s: clamp(s / 100, 0, 1), l: clamp(l / 100, 0, 1) });
  return packColor(r, g, b, alpha);
}

export function unpackHsla(color: PackedColor): Required<Hsla> {
  const [r, g, b, alpha] = unpackColor(color);
  const { h = 0, s, l } = toHsl({ mode: "rgb", r, g, b });
  return [h, s * 100, l * 100, alpha];
}

/** The colour that is `delta` away in hue, saturation, lightness and alpha. */
export function shiftColor(color: PackedColor, delta: Hsla): PackedColor {
  const [h, s, l, alpha] = unpackHsla(color);
  return packHsla([h + delta[0], s + delta[1], l + delta[2], alpha + (delta[3] ?? 0)]);
}
