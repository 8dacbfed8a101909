import type { CanvasKit, FontMgr } from "canvaskit-wasm";
import { blankParagraph, openBlankFont } from "../../fonts/blank-font.ts";
import type { CutText } from "./cut-text.ts";

const LONGEST_GAP = 10;
/** About 300 kB. */
const GAPS_KEPT = 4096;
/**
 * Sets all from left to right. Then a word longer than any gap, so that Skia never has to break inside one, and a sure
 * place to break.
 */
const GUARD = `\u202d${"o".repeat(2 * LONGEST_GAP)}\u200b`;

/** For each gap, a bit for each character that may start a line. They are the same in every font. */
const gaps = new Map<string, number>();
/** Each lives as long as its CanvasKit. */
const blankFonts = new WeakMap<CanvasKit, FontMgr>();

/**
 * Sets `breaks` to 1 for each character that may start a line. Unicode's rules look no further than the nearest letter
 * or digit, so Skia is asked once about each gap: the signs between two of those, and their kinds. False for a text
 * with a gap that is too long, or with two new ones, which would cost more than shaping it.
 */
export function findBreaks(kit: CanvasKit, text: string, { characters }: CutText, breaks: Uint8Array): boolean {
  let from = 0;
  let hasAsked = false;
  for (let to = 1; to < text.length; to++) {
    const last = characters[to]!.breaksLike;
    if (!last && to + 1 < text.length) continue;
    const first = characters[from]!.breaksLike;
    let bits: number | undefined;
    if (first && last && to === from + 1) bits = first === "一" || last === "一" ? 2 : 0;
    else if (first && last && to === from + 2 && characters[from + 1]!.isSpace) bits = 4;
    else {
      const gap = (first || text[from]!) + text.slice(from + 1, to) + (last || text[to]!);
      bits = gaps.get(gap);
      if (bits === undefined) {
        // Skia would hide a break before a wide space.
        if (hasAsked || gap.length > LONGEST_GAP || gap.includes(" \u3000")) return false;
        hasAsked = true;
        bits = learnGap(kit, gap);
      }
    }
    while (from < to) breaks[++from] = (bits >>= 1) & 1;
  }
  return true;
}

/** Skia doesn't tell where a line may break, but shows it when the line is made a little too narrow. */
function learnGap(kit: CanvasKit, gap: string): number {
  let bits = 0;
  if (!blankFonts.has(kit)) blankFonts.set(kit, openBlankFont(kit));
  const paragraph = blankParagraph(kit, blankFonts.get(kit)!, GUARD + gap);
  for (let lines = paragraph.getLineMetrics(), at = gap.length; at > 0; bits |= 1 << at) {
    paragraph.layout(lines[0]!.width - 0.5);
    lines = paragraph.getLineMetrics();
    at = lines[1]!.startIndex - GUARD.length;
  }
  paragraph.delete();
  if (gaps.size >= GAPS_KEPT) gaps.clear();
  gaps.set(gap, bits);
  return bits;
}
