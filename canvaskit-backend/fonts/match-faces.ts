import { clamp } from "../../core/base/geometry.ts";
import type { TextStyle } from "../../core/contracts/shaper.ts";
import type { FontFace, Span } from "./font-face.ts";

export type FaceQuery = Pick<TextStyle, "weight" | "italic" | "stretch">;

/** More than any distance, so that a face on the wrong side loses to every face on the right one. */
const WRONG_SIDE = 10_000;

/** CSS's font matching within a family: by stretch, then slant, then weight. Several faces remain if they are subsets. */
export function matchFaces(family: readonly FontFace[], { weight, italic, stretch }: FaceQuery): FontFace[] {
  const byStretch = best(family, (face) => stretchDistance(stretch, face.stretch ?? [100, 100]));
  const bySlant = best(byStretch, (face) => (face.italic === italic ? 0 : 1));
  return best(bySlant, (face) => weightDistance(weight, face.weight ?? [400, 400]));
}

function best(faces: readonly FontFace[], distance: (face: FontFace) => number): FontFace[] {
  const least = Math.min(...faces.map(distance));
  return faces.filter((face) => distance(face) === least);
}

function stretchDistance(wanted: number, span: Span): number {
  const step = clamp(wanted, ...span) - wanted;
  return Math.abs(step) + ((wanted <= 100 ? step > 0 : step < 0) ? WRONG_SIDE : 0);
}

function weightDistance(wanted: number, span: Span): number {
  const nearest = clamp(wanted, ...span);
  const step = nearest - wanted;
  if (step === 0) return 0;
  if (wanted > 500) return step > 0 ? step : WRONG_SIDE - step;
  if (step < 0) return WRONG_SIDE - step;
  return wanted >= 400 && nearest <= 500 ? step : 2 * WRONG_SIDE + step;
}
