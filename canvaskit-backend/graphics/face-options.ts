import { BadValue, need, needOptions } from "../../core/draw/draw-values.ts";
import { clamp } from "../../core/base/geometry.ts";
import * as values from "../../core/style/values.ts";
import { readArguments } from "./arguments.ts";
import type { FaceOptions, Font } from "./font-types.ts";
import { sharedGlyphCache, type GlyphStore } from "./glyph-cache.ts";
import type { Strike } from "./skia-font.ts";

/** Skia shapes in fixed-point numbers, which hold no advance of 32,768 pixels. */
const LARGEST_SIZE = 8192;

export interface FaceSettings extends Strike {
  readonly lineHeight: number | undefined;
  readonly cache: GlyphStore;
}

export function readFaceOptions(font: Font, options: FaceOptions): FaceSettings {
  return readArguments("font.face", () => {
    const read = needOptions(options, {
      size: values.positive,
      dpi: values.positive,
      hinting: values.oneOf("none", "vertical", "full"),
      lineHeight: values.positive,
      variations: values.reader("an object of numbers by axis tag", (value) =>
        values.isRecord(value) ? value : undefined,
      ),
      cache: values.reader("an object with get and set", (value) => (isStore(value) ? value : undefined)),
    });
    const { size = 14, dpi = 72, hinting = "none", lineHeight, cache = sharedGlyphCache } = read;
    const pixelSize = (size * dpi) / 72;
    if (pixelSize > LARGEST_SIZE)
      throw new BadValue(`the size is ${pixelSize} pixels, past the limit of ${LARGEST_SIZE}`);
    const variations = readVariations(font, read.variations ?? {});
    return {
      pixelSize,
      hinting,
      variations,
      lineHeight,
      cache,
      key: [pixelSize, hinting, ...Object.values(variations)].join(" "),
    };
  });
}

function isStore(value: unknown): value is GlyphStore {
  const store = value as Record<string, unknown> | null;
  return typeof store?.get === "function" && typeof store.set === "function";
}

function readVariations({ axes, family }: Font, given: Record<string, unknown>): Readonly<Record<string, number>> {
  const tags = axes.map(({ tag }) => tag);
  const unknown = Object.keys(given).find((tag) => !tags.includes(tag));
  if (unknown !== undefined) {
    throw new BadValue(
      `"${family}" has no axis "${unknown}"; it ${tags.length ? `has ${tags.join(", ")}` : "is not variable"}`,
    );
  }
  // What <text> asks for, whatever the font's own defaults are.
  const usual: Record<string, number> = { wght: 400, wdth: 100 };
  const entries = axes.map((axis): [string, number] => {
    const value = need(`the axis ${axis.tag}`, given[axis.tag] ?? usual[axis.tag] ?? axis.default, values.anyNumber);
    return [axis.tag, clamp(value, axis.min, axis.max)];
  });
  return Object.freeze(Object.fromEntries(entries));
}
