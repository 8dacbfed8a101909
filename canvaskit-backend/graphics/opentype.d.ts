// opentype.js 2 ships no types. These are the parts that imtsx uses.
declare module "opentype.js/dist/opentype.mjs" {
  type Localized = Record<string, string | undefined>;

  export type PathCommand =
    | { type: "M" | "L"; x: number; y: number }
    | { type: "C"; x1: number; y1: number; x2: number; y2: number; x: number; y: number }
    | { type: "Z" };

  export interface GlyphPoint {
    x: number;
    y: number;
    onCurve: boolean;
    lastPointOfContour: boolean;
  }

  interface Component extends Record<"dx" | "dy" | "xScale" | "scale01" | "scale10" | "yScale", number> {
    glyphIndex: number;
    matchedPoints?: number[];
  }

  export interface Glyph {
    index: number;
    path: { commands: PathCommand[] };
    points?: GlyphPoint[];
    isComposite?: boolean;
    components?: Component[];
    xMin?: number;
  }

  export interface Font {
    unitsPerEm: number;
    outlinesFormat: "truetype" | "cff";
    /** By platform, then by name. */
    names: Record<string, Record<string, Localized | undefined> | undefined>;
    tables: {
      head: { macStyle: number };
      os2?: {
        usWeightClass: number;
        usWidthClass: number;
        fsSelection: number;
        sxHeight?: number;
        sCapHeight?: number;
      };
      avar?: { axisSegmentMaps: { axisValueMaps: { fromCoordinate: number; toCoordinate: number }[] }[] };
      fvar?: { axes: { tag: string; name?: Localized; minValue: number; defaultValue: number; maxValue: number }[] };
    };
    glyphs: { get(id: number): Glyph };
    variation?: { getTransform(glyph: Glyph, values: Record<string, number>): Glyph };
  }

  export function parse(file: ArrayBuffer, options?: { lowMemory?: boolean }): Font;
}
