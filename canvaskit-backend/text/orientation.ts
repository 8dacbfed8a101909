import type { TextStyle } from "../../core/contracts/shaper.ts";

const UPRIGHT =
  /^(?:[\p{sc=Han}\p{sc=Hangul}\p{sc=Yi}\p{Emoji_Presentation}※\u2460-\u24ff\u25a0-\u2767\u3001-\u33ff\ufe10-\ufe1f\ufe30-\ufe48\uff01-\uff60\uffe0-\uffe7]|.\ufe0f)/u;

/** Brackets and dashes, whose vertical form is their horizontal one on its side. Turning them suits every font. */
const TURNED = /^[\u3008-\u3011\u3014-\u301b（）［］｛｝｟｠＜＝＞＿｜－￣]/;

/** Whether a cluster stays upright in a vertical line. Others lie on their side. */
export function standsUpright(cluster: string): boolean {
  return UPRIGHT.test(cluster) && !TURNED.test(cluster);
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Embeddings, overrides and isolates. */
export const DIRECTION_CONTROL = /[\u202a-\u202e\u2066-\u2069]/;

/** Whether all of a text runs from left to right. */
export function isLeftToRight(text: string, style: TextStyle): boolean {
  return !style.rtl && !RIGHT_TO_LEFT.test(text) && !DIRECTION_CONTROL.test(text);
}
