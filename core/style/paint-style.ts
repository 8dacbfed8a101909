import type { ImageSource } from "../contracts/backend.ts";
import { SQUARE_CORNERS, type ColorStops, type Corners, type Sides } from "../display/display-list.ts";
import { packColor, TRANSPARENT, type Hsla, type PackedColor } from "../base/color.ts";
import type { Cursor, ImageFit } from "./props.ts";

export type GradientStyle =
  | { readonly kind: "delta"; readonly delta: Hsla }
  | ({ readonly kind: "linear"; readonly angle: number } & ColorStops)
  | ({ readonly kind: "radial"; readonly center: readonly [number, number]; readonly radius?: number } & ColorStops);

export interface ShadowStyle {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly inset: boolean;
  readonly color: PackedColor;
}

export interface FocusRingStyle {
  readonly color: PackedColor;
  readonly width: number;
  readonly offset: number;
}

export const DEFAULT_FOCUS_RING: FocusRingStyle = { color: packColor(0.15, 0.39, 0.92, 1), width: 2, offset: 1 };

const NO_BORDER: Sides = [0, 0, 0, 0];
const NO_SHADOWS: readonly ShadowStyle[] = [];

/** The paint props, parsed. */
export class PaintStyle {
  bg: PackedColor = TRANSPARENT;
  gradient: GradientStyle | undefined = undefined;
  image: ImageSource | undefined = undefined;
  fit: ImageFit | undefined = undefined;
  pixelated = false;
  border: Sides = NO_BORDER;
  borderColor: PackedColor | undefined = undefined;
  radius: Corners = SQUARE_CORNERS;
  shadow: readonly ShadowStyle[] = NO_SHADOWS;
  opacity = 1;
  cursor: Cursor | undefined = undefined;
  color: PackedColor | undefined = undefined;
}

/** A soft wide shadow under a tight one, as light from above gives at this height. */
export function elevationShadows(height: number): ShadowStyle[] {
  if (height === 0) return [];
  const layer = (y: number, blur: number, alpha: number): ShadowStyle => {
    return { x: 0, y, blur, spread: 0, inset: false, color: packColor(0, 0, 0, alpha) };
  };
  return [layer(height / 4, 1 + height / 2, 0.14), layer(height, height * 2.5, 0.16)];
}

/** How far past the box's edge the shadows can leave ink. */
export function shadowReach(shadows: readonly ShadowStyle[]): number {
  let reach = 0;
  for (const { x, y, blur, spread, inset } of shadows) {
    if (!inset) reach = Math.max(reach, Math.max(Math.abs(x), Math.abs(y)) + spread + blur * 1.5);
  }
  return reach;
}
