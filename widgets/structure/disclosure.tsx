import { textContext, useAnimated, type Painter, type Tag } from "imtsx";
import { useTheme } from "../theme.ts";

const CHEVRON = [
  [-1.75, -3.75],
  [2, 0],
  [-1.75, 3.75],
] as const;

/** A chevron that points along the text, and turns down when what it stands for is open. */
export function Disclosure({ isOpen }: { isOpen: boolean }): Tag {
  const openness = useAnimated("openness", isOpen ? 1 : 0);
  const rotate = ((textContext().dir === "rtl" ? 2 - openness : openness) * Math.PI) / 2;
  const draw = (g: Painter): void =>
    g.transform({ x: 8, y: 8, rotate }, () => g.polyline(CHEVRON, { strokeWidth: 1.5, cap: "round", join: "round" }));
  return <canvas width={16} height={16} color={useTheme().mutedText} draw={draw} />;
}
