import { viewOf } from "../../core/base/bytes.ts";

// opentype.js visits each number of each range in a cmap table, which takes hours for a damaged one.

type Range = readonly [first: number, last: number];

const LAST_CODE_POINT = 0x10ffff;
const BASIC_PLANE: Range = [0, 0xffff];
const VARIATION_SEQUENCES = 14;
/** Fonts have about five. */
const MOST_MAPS = 16;

/** A cmap table that maps no character: one Windows map of format 12, with no ranges. */
export const NO_CHARACTERS: Uint8Array = /* @__PURE__ */ Uint8Array.from([
  0, 0, 0, 1, 0, 3, 0, 10, 0, 0, 0, 12, 0, 12, 0, 0, 0, 0, 0, 16, 0, 0, 0, 0, 0, 0, 0, 0,
]);

/** In order, the code points that a cmap table may give a glyph. Skia knows which of them it does. */
export function mentionedCodePoints(cmap: Uint8Array): number[] {
  const view = viewOf(cmap);
  const maps = cmap.length < 4 ? 0 : Math.min(view.getUint16(2), MOST_MAPS, (cmap.length - 4) >> 3);
  const ranges = Array.from({ length: maps }, (_, map) => rangesAt(view, view.getUint32(8 + 8 * map))).flat();
  const codePoints: number[] = [];
  let next = 0;
  for (const [first, last] of ranges.sort((a, b) => a[0] - b[0])) {
    for (next = Math.max(next, first); next <= Math.min(last, LAST_CODE_POINT); next++) {
      const isSurrogate = next >= 0xd800 && next <= 0xdfff;
      if (!isSurrogate) codePoints.push(next);
    }
  }
  return codePoints;
}

/** None if the map runs past the end of the table. */
function rangesAt(view: DataView, start: number): Range[] {
  const room = view.byteLength - start - 16;
  if (room < 0) return [];
  const format = view.getUint16(start);
  if (format === 4) {
    const count = view.getUint16(start + 6) >> 1;
    return Array.from({ length: 4 * count <= room ? count : 0 }, (_, at): Range => {
      return [view.getUint16(start + 16 + 2 * (count + at)), view.getUint16(start + 14 + 2 * at)];
    });
  }
  if (format === 12 || format === 13) {
    const count = view.getUint32(start + 12);
    return Array.from({ length: 12 * count <= room ? count : 0 }, (_, at): Range => {
      return [view.getUint32(start + 16 + 12 * at), view.getUint32(start + 20 + 12 * at)];
    });
  }
  return format === VARIATION_SEQUENCES ? [] : [BASIC_PLANE];
}
