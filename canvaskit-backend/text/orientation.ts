const UPRIGHT =
  /^(?:[\p{sc=Han}\p{sc=Hangul}\p{sc=Yi}\p{Emoji_Presentation}※\u2460-\u24ff\u25a0-\u2767\u3001-\u33ff\ufe10-\ufe1f\ufe30-\ufe48\uff01-\uff60\uffe0-\uffe7]|.\ufe0f)/u;

/** Brackets and dashes, whose vertical form is their horizontal one on its side. Turning them suits every font. */
const TURNED = /^[\u3008-\u3011\u3014-\u301b（）［］｛｝｟｠＜＝＞＿｜－￣]/;

/** Whether a cluster stays upright in a vertical line. Others lie on their side. */
export function standsUpright(cluster: string): boolean {
  return UPRIGHT.test(cluster) && !TURNED.test(cluster);
}
