import type { ImageSource } from "../contracts/backend.ts";
import type { ColorStops } from "../display/display-list.ts";
import { isHsla, packColor, parseColor, type PackedColor } from "../base/color.ts";
import { elevationShadows, type GradientStyle, type PaintStyle, type ShadowStyle } from "./paint-style.ts";
import type { Cursor } from "./props.ts";
import * as values from "./values.ts";
import { isRecord, reader, type Reader } from "./values.ts";

/** Stops without a place are spread evenly between their neighbours, as in CSS. Undefined for a bad list. */
export function readStops(stops: unknown): ColorStops | undefined {
  if (!Array.isArray(stops) || stops.length < 2) return undefined;
  const colors: PackedColor[] = [];
  const offsets: number[] = [];
  let lastPlaced = 0;
  for (const [index, stop] of (stops as unknown[]).entries()) {
    const [color, given] = Array.isArray(stop) && stop.length === 2 ? (stop as unknown[]) : [stop];
    const packed = parseColor(color);
    if (packed === undefined || (given !== undefined && values.share.read(given) === undefined)) return undefined;
    colors.push(packed);
    const place = (given as number | undefined) ?? (index === 0 ? 0 : index === stops.length - 1 ? 1 : undefined);
    if (place === undefined) continue;
    const from = offsets[lastPlaced] ?? place;
    const to = Math.max(from, place);
    for (let between = lastPlaced + 1; between < index; between++) {
      offsets[between] = from + ((to - from) * (between - lastPlaced)) / (index - lastPlaced);
    }
    offsets[index] = to;
    lastPlaced = index;
  }
  return { colors, offsets };
}

const gradientFields = values.recordOf({
  type: values.oneOf("linear", "radial"),
  stops: reader("", readStops),
  angle: values.anyNumber,
  center: values.fourOf(values.anyNumber, 2),
  radius: values.amount,
});

const gradient = reader<GradientStyle>(
  'an HSLA delta, or { type: "linear" or "radial", stops: two or more colours }',
  (value) => {
    if (isHsla(value)) return { kind: "delta", delta: [...value] };
    const { type, stops, angle = 180, center = [0.5, 0.5], radius } = gradientFields.read(value) ?? {};
    if (!type || !stops) return undefined;
    return type === "linear"
      ? { kind: type, angle, ...stops }
      : { kind: type, center: [center[0], center[1]], radius, ...stops };
  },
);

const shadowFields = values.recordOf<ShadowStyle>({
  x: values.anyNumber,
  y: values.anyNumber,
  blur: values.amount,
  spread: values.anyNumber,
  inset: values.flag,
  color: values.color,
});
const PLAIN_SHADOW: ShadowStyle = { x: 0, y: 0, blur: 0, spread: 0, inset: false, color: packColor(0, 0, 0, 0.25) };

const shadow = reader(`${values.amount.expected}, ${shadowFields.expected}, or a list of those objects`, (value) => {
  const height = values.amount.read(value);
  if (height !== undefined) return elevationShadows(height);
  return values
    .readAll(Array.isArray(value) ? value : [value], shadowFields)
    ?.map((given) => ({ ...PLAIN_SHADOW, ...given }));
});

export const imageSource = reader("a URL, a path, bytes or { width, height, data }", (value) => {
  const isFile =
    typeof value === "string" || value instanceof URL || value instanceof ArrayBuffer || ArrayBuffer.isView(value);
  return isFile || (isRecord(value) && ArrayBuffer.isView(value.data)) ? (value as ImageSource) : undefined;
});

/** A reader for each paint prop, which fills the field of the same name. */
export const paintReaders: { [Name in keyof PaintStyle]: Reader<PaintStyle[Name]> } = {
  bg: values.color,
  gradient,
  image: imageSource,
  fit: values.oneOf("fill", "contain", "cover", "none", "scale-down"),
  pixelated: values.flag,
  border: values.fourOf(values.amount, 2, 4),
  borderColor: values.color,
  radius: values.fourOf(values.amount, 4),
  shadow,
  opacity: values.share,
  cursor: reader("a CSS cursor name", (value) =>
    typeof value === "string" && /^[a-z-]+$/.test(value) ? (value as Cursor) : undefined,
  ),
  color: values.color,
};
