import type { ShapedText } from "../contracts/shaper.ts";
import type { InheritedText } from "../style/text-style.ts";
import type { BuildParts } from "./parts.ts";

/** Shapes a text that has no box, as a `<text>` with these props would be. */
export function shapeWith(
  { builder, backend, diagnostics }: Pick<BuildParts, "builder" | "backend" | "diagnostics">,
  text: string,
  props: object,
  inherited: InheritedText,
): ShapedText {
  const style = builder.styles.get("text", props as Record<string, unknown>);
  for (const problem of style.problems ?? []) diagnostics.warn(problem, builder.subject);
  return backend.text.shape(text, style.inheritText(inherited));
}
