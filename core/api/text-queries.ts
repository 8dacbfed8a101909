import { shapeWith } from "../build/shape-with.ts";
import type { TextLayout } from "../contracts/shaper.ts";
import { inFrame } from "../runtime/current.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { TypographyProps } from "../style/props.ts";
import type { InheritedText } from "../style/text-style.ts";

function inheritedText({ builder: { subject, open }, tree }: Runtime): InheritedText {
  return !tree.isBuilding && subject.isBox() ? subject.textStyle : open.textStyle;
}

/**
 * Lays out a text as a `<text>` with these props would be here, wrapped to `width` if given.
 *
 * @example
 * const { width } = measureText("000", { weight: "bold" });
 */
export function measureText(text: string, { width, ...props }: TypographyProps & { width?: number } = {}): TextLayout {
  const runtime = inFrame("measureText");
  const shaped = shapeWith(runtime, text, props, inheritedText(runtime));
  return shaped.layoutAt(width ?? shaped.maxWidth);
}

/** The text props in force here, as `size`, `lineHeight` and `dir` have set them on the boxes around. */
export function textContext(): { size: number; lineHeight: number; dir: "ltr" | "rtl" } {
  const { size, lineHeight, rtl } = inheritedText(inFrame("textContext"));
  return { size, lineHeight, dir: rtl ? "rtl" : "ltr" };
}
