import type { LoadedImage } from "../contracts/backend.ts";
import { intersection, type Rect } from "../base/geometry.ts";
import { isInvisible, shiftColor, type PackedColor } from "../base/color.ts";
import type { FocusRingStyle, GradientStyle, PaintStyle } from "../style/paint-style.ts";
import type { ImageFit } from "../style/props.ts";
import type { Corners, DisplayOp, RoundRect, Shader, Sides } from "../display/display-list.ts";

/** Moves each edge to the nearest device pixel, so that neighbours meet without a seam. */
export function snapRect(
  x: number,
  y: number,
  width: number,
  height: number,
  radii: Corners,
  scale: number,
): RoundRect {
  // A hairline must not vanish between two pixels.
  const snap = (start: number, length: number): [number, number] => {
    const from = Math.round(start * scale);
    return [from / scale, Math.max(Math.round((start + length) * scale) - from, length > 0.01 ? 1 : 0) / scale];
  };
  const [left, snappedWidth] = snap(x, width);
  const [top, snappedHeight] = snap(y, height);
  return { x: left, y: top, width: snappedWidth, height: snappedHeight, radii };
}

/** Whole device pixels, and at least one, as in CSS. */
function snapWidths(widths: Sides, scale: number): Sides {
  return widths.map((width) => (width > 0 ? Math.max(1, Math.floor(width * scale)) / scale : 0)) as unknown as Sides;
}

function shaderOf(gradient: GradientStyle, bg: PackedColor, { x, y, width, height }: Rect): Shader {
  if (gradient.kind === "delta") {
    return {
      kind: "linear",
      from: { x, y },
      to: { x, y: y + height },
      colors: [bg, shiftColor(bg, gradient.delta)],
      offsets: [0, 1],
    };
  }
  const { colors, offsets } = gradient;
  if (gradient.kind === "radial") {
    const [shareX, shareY] = gradient.center;
    const radius =
      gradient.radius ?? Math.hypot(Math.max(shareX, 1 - shareX) * width, Math.max(shareY, 1 - shareY) * height);
    return { kind: "radial", center: { x: x + shareX * width, y: y + shareY * height }, radius, colors, offsets };
  }
  // As in CSS, the line is just long enough for the far corners to get the end colours.
  const radians = (gradient.angle * Math.PI) / 180;
  const [sin, cos] = [Math.sin(radians), Math.cos(radians)];
  const half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2;
  const [centerX, centerY] = [x + width / 2, y + height / 2];
  const from = { x: centerX - sin * half, y: centerY + cos * half };
  return { kind: "linear", from, to: { x: centerX + sin * half, y: centerY - cos * half }, colors, offsets };
}

/** Outer shadows, the colour and the gradient. */
export function addBackground(ops: DisplayOp[], rect: RoundRect, { shadow, bg, gradient }: PaintStyle): void {
  addShadows(ops, rect, shadow, false);
  if (!isInvisible(bg) && gradient?.kind !== "delta") ops.push({ op: "fill", rect, ink: bg });
  if (gradient) ops.push({ op: "fill", rect, ink: shaderOf(gradient, bg, rect) });
}

/** The first shadow of a list is on top, as in CSS. */
export function addShadows(ops: DisplayOp[], rect: RoundRect, shadows: PaintStyle["shadow"], inset: boolean): void {
  for (let index = shadows.length - 1; index >= 0; index--) {
    const shadow = shadows[index]!;
    if (shadow.inset === inset && !isInvisible(shadow.color)) ops.push({ op: "shadow", rect, ...shadow });
  }
}

export function addBorder(ops: DisplayOp[], rect: RoundRect, widths: Sides, color: PackedColor, scale: number): void {
  if (widths[0] + widths[1] + widths[2] + widths[3] === 0 || isInvisible(color)) return;
  ops.push({ op: "border", rect, widths: snapWidths(widths, scale), color });
}

export function focusRingOp(rect: RoundRect, { color, width, offset }: FocusRingStyle, scale: number): DisplayOp {
  const out = offset + width;
  const radii = rect.radii.map((radius) => (radius > 0 ? Math.max(0, radius + out) : 0)) as unknown as Corners;
  const around = snapRect(rect.x - out, rect.y - out, rect.width + 2 * out, rect.height + 2 * out, radii, scale);
  return { op: "border", rect: around, widths: snapWidths([width, width, width, width], scale), color };
}

/** Centres an image in an area, and crops what sticks out. */
export function imageOp(image: LoadedImage, area: Rect, fit: ImageFit, smooth: boolean, scale: number): DisplayOp {
  const [fillX, fillY] = [area.width / image.width, area.height / image.height];
  const contain = Math.min(fillX, fillY);
  const zoom = { fill: undefined, contain, cover: Math.max(fillX, fillY), none: 1, "scale-down": Math.min(1, contain) }[
    fit
  ];
  const [width, height] = [image.width * (zoom ?? fillX), image.height * (zoom ?? fillY)];
  const whole = snapRect(
    area.x + (area.width - width) / 2,
    area.y + (area.height - height) / 2,
    width,
    height,
    [0, 0, 0, 0],
    scale,
  );
  const to = intersection(whole, area);
  const [perX, perY] = [image.width / whole.width, image.height / whole.height];
  const from = {
    x: (to.x - whole.x) * perX,
    y: (to.y - whole.y) * perY,
    width: to.width * perX,
    height: to.height * perY,
  };
  return { op: "image", image, from, to, smooth };
}
