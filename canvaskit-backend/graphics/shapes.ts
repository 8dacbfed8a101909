import type { CanvasKit } from "canvaskit-wasm";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { DrawPoint, DrawStyle } from "../../core/draw/draw-options.ts";
import { need, needStyle, outline, point } from "../../core/draw/draw-values.ts";
import type { Shape } from "../../core/draw/shape.ts";
import { intersection, union, type Matrix, type Rect } from "../../core/base/geometry.ts";
import { checkImage, imageBounds } from "../../core/image/pixels.ts";
import { inkBounds, isEmpty, pixelBounds } from "../../core/display/ink-bounds.ts";
import { loadedCanvasKit } from "../load-canvaskit.ts";
import type { OpOf } from "../player/box-geometry.ts";
import { Brush } from "../player/brush.ts";
import { readArguments } from "./arguments.ts";
import { drawArea } from "./draw-area.ts";
import { pasteImage } from "./image-geometry.ts";
import { emptyMask, maskOf, type Mask } from "./mask.ts";

const BLACK = 0xff;
const IN_PLACE: Matrix = [1, 0, 0, 1, 0, 0];

/**
 * The pixels that a shape covers when it is moved by `offset`, which may have fractions.
 *
 * @example
 * await loadGraphics();
 * console.log(dumpImage(rasterizeShape(parseSvgPath("M0 0h8l-4 6z"), [0.5, 0])));
 */
export function rasterizeShape(shape: Shape, offset: DrawPoint = [0, 0]): Mask {
  const { x, y } = readArguments("rasterizeShape", () => {
    need("the shape", shape, outline);
    return need("the offset", offset, point);
  });
  const kit = kitFor("rasterizeShape");
  const moved = shape.clone().translate(x, y);
  const area = pixelBounds(moved.bounds, IN_PLACE);
  if (isEmpty(area)) return emptyMask();
  // Skia's floats are 32 bits wide, so the shape is drawn near the origin.
  const path = outline.read(moved.translate(-area.x, -area.y))!;
  const image = drawPaths(kit, { ...area, x: 0, y: 0 }, [{ op: "path", path, ink: BLACK, stroke: undefined }]);
  return maskOf(image, area.x, area.y);
}

/** Changes `image`: draws a shape on it, with the styles of `g.path`. The current colour is black. */
export function paintShape(image: RgbaImage, shape: Shape, style?: DrawStyle): void {
  checkImage("The image to paint on", image);
  const path = readArguments("paintShape", () => need("the shape", shape, outline));
  const { fill, stroke, pen } = readArguments("paintShape", () => needStyle(style, BLACK, "fill"));
  const kit = kitFor("paintShape");
  const ops: OpOf<"path">[] = [];
  if (fill !== undefined) ops.push({ op: "path", path, ink: fill, stroke: undefined });
  if (stroke !== undefined) ops.push({ op: "path", path, ink: stroke, stroke: pen });
  const area = intersection(ops.map((op) => inkBounds(op, IN_PLACE)).reduce(union), imageBounds(image));
  if (!isEmpty(area)) pasteImage(image, drawPaths(kit, area, ops), area.x, area.y, { blend: true });
}

function drawPaths(kit: CanvasKit, area: Rect, ops: OpOf<"path">[]): RgbaImage {
  const brush = new Brush(kit);
  try {
    return drawArea(kit, "The shape", area, (canvas) => ops.forEach((op) => brush.path(canvas, op)));
  } finally {
    brush.dispose();
  }
}

function kitFor(caller: string): CanvasKit {
  const kit = loadedCanvasKit();
  if (!kit) throw new Error(`${caller}() needs CanvasKit. Outside an app, call "await loadGraphics()" first.`);
  return kit;
}
