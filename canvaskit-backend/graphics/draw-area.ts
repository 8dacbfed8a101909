import type { Canvas, CanvasKit } from "canvaskit-wasm";
import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { Rect } from "../../core/base/geometry.ts";
import { checkPixelLimit } from "../../core/base/limits.ts";
import { unpremultiplyInPlace } from "../images/alpha.ts";
import { PixelBuffer } from "../pixel-buffer.ts";

/** What `draw` puts in an area of whole pixels, on a transparent ground. `subject` starts an error's message. */
export function drawArea(kit: CanvasKit, subject: string, area: Rect, draw: (canvas: Canvas) => void): RgbaImage {
  checkPixelLimit(subject, area.width, area.height);
  const buffer = new PixelBuffer(kit, area);
  try {
    buffer.canvas.translate(-area.x, -area.y);
    draw(buffer.canvas);
    const data = buffer.data.slice();
    unpremultiplyInPlace(data);
    return { width: area.width, height: area.height, data };
  } finally {
    buffer.dispose();
  }
}
