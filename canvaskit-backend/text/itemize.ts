import type { TextStyle } from "../../core/contracts/shaper.ts";
import type { FontChain } from "../fonts/font-chain.ts";
import type { FontFace } from "../fonts/font-face.ts";
import type { FontSet } from "../fonts/font-set.ts";
import { hasTallRuns, type TextContent } from "./content.ts";
import { DIRECTION_CONTROL, isLeftToRight, standsUpright } from "./orientation.ts";

/** A stretch of text in one style and one font. */
export interface TextItem {
  text: string;
  readonly run: number;
  readonly style: TextStyle;
  readonly face: FontFace | undefined;
  /** Takes its room but leaves no ink: its font is on its way, or it stands upright and is drawn apart. */
  readonly hidden: boolean;
}

/** What must come from one font: a flag, or a character with its marks, modifiers and joined emoji. */
const CLUSTER =
  /\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}]|\u200c|\u200d\p{Extended_Pictographic}?)*/uy;
/** Stands for broken text, which the missing-glyph box shows just as well. */
const REPLACEMENT = "\ufffd";
const TAB_SPACES = 4;
const FIRST_MARK = 0x300;
const LEADING_INVISIBLE = /^\p{Default_Ignorable_Code_Point}/u;
const INVISIBLE_TAIL = /(?<!^)\p{Cf}\p{Default_Ignorable_Code_Point}*$/u;
/** Ends the invisible letters that spell a flag such as Scotland's. */
const FLAG_END = "\u{e007f}";
const INVISIBLE = /^\p{Default_Ignorable_Code_Point}+$/u;

/** Splits a text by run and font, loads the fonts that it needs, and reports the characters that have none. */
export function itemize(content: TextContent, fonts: FontSet): TextItem[] {
  const { text: raw, style, runs } = content;
  const text = drawable(raw);
  const items: TextItem[] = [];
  const missing: string[] = [];
  let at = 0;
  let runEnd = 0;
  for (const [run, { length, style: runStyle }] of (runs ?? [{ length: text.length, style }]).entries()) {
    runEnd = Math.min(text.length, runEnd + length);
    const chain = fonts.chainFor(runStyle);
    let item: TextItem | undefined;
    while (at < runEnd) {
      if (raw[at] === "\t" && !runStyle.underline && !runStyle.strike && !hasTallRuns(content)) {
        // Skia has no tab stops. A larger space is as wide as several, and stays one character.
        items.push({
          text: " ",
          run,
          style: { ...runStyle, size: TAB_SPACES * runStyle.size },
          face: chain.primary,
          hidden: false,
        });
        item = undefined;
        at++;
        continue;
      }
      let cluster = clusterAt(text, at);
      let choice = chain.choose(cluster);
      if (!choice.face && !choice.waiting) {
        cluster = partWithFont(cluster, chain);
        choice = chain.choose(cluster);
        if (!choice.face && !choice.waiting && cluster !== REPLACEMENT) missing.push(cluster);
      }
      if (choice.face?.font?.hasSpace === false) cluster = withoutInvisibleTail(cluster, text, at, style);
      at += cluster.length;
      const face = choice.face ?? chain.primary;
      const hidden = (choice.waiting && !choice.face) || (style.vertical && standsUpright(cluster));
      const joins =
        item?.face === face ? item?.hidden === hidden : item?.face?.font?.hasSpace && INVISIBLE.test(cluster);
      if (item && joins) item.text += cluster;
      else items.push((item = { text: cluster, run, style: runStyle, face, hidden }));
    }
  }
  if (missing.length > 0) fonts.reportMissing(missing);
  return items;
}

/**
 * Swaps what no font draws, unit for unit, so that offsets stay as they are. A tab becomes an em space, for where a
 * larger space would show in an underline or a line's height.
 */
function drawable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}]/gu, (unit) =>
    unit === "\t" ? "\u2003" : unit < "\xa0" ? "\u2060" : REPLACEMENT,
  );
}

function clusterAt(text: string, at: number): string {
  if (!(text.charCodeAt(at + 1) >= FIRST_MARK)) return text[at]!;
  CLUSTER.lastIndex = at;
  const cluster = CLUSTER.exec(text)![0];
  return LEADING_INVISIBLE.exec(cluster)?.[0] ?? cluster;
}

/**
 * The shaper hides an invisible character behind the font's space, and deletes it if the font has none, as emoji fonts
 * don't. Should it then be alone in its direction, Skia crashes on a run without glyphs. So it goes to another font.
 */
function withoutInvisibleTail(cluster: string, text: string, at: number, style: TextStyle): string {
  const next = text[at + cluster.length] ?? " ";
  const staysWithFlag = isLeftToRight(text, style) || (next === " " && !DIRECTION_CONTROL.test(text));
  return cluster.endsWith(FLAG_END) && staysWithFlag ? cluster : cluster.replace(INVISIBLE_TAIL, "");
}

/** When no font has a whole cluster, its characters go one by one, unless even the first has no font. */
function partWithFont(cluster: string, chain: FontChain): string {
  const first = String.fromCodePoint(cluster.codePointAt(0)!);
  const { face, waiting } = chain.choose(first);
  return face || waiting ? first : cluster;
}
