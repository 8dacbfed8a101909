import type { Canvas, CanvasKit } from "canvaskit-wasm";
import type { TextColors, TextStyle } from "../../core/contracts/shaper.ts";
import type { Setting } from "./content.ts";
import type { FlowLayout } from "./flow-layout.ts";
import { alignedLeft, staysWhole, wholeSetting, type Block, type FlowLine, type LinePart } from "./flow.ts";
import type { TextContext } from "./fragment.ts";
import type { MeasuredText } from "./measured-text.ts";
import { standsUpright } from "./orientation.ts";
import type { CachedContent } from "./paragraph-cache.ts";

/** With no more lines than this, finding the clip costs more than it saves. */
const FEW_LINES = 4;

type VisiblePart = readonly [line: FlowLine, part: LinePart];

/** Draws what lies within the canvas's clip. `x` and `y` are the top left corner, also of vertical text. */
export function drawText(
  kit: CanvasKit,
  canvas: Canvas,
  text: MeasuredText,
  x: number,
  y: number,
  width: number,
  colors: TextColors,
): void {
  const { style, maxWidth } = text;
  const boxWidth = text.boxWidthFor(width);
  // Most texts are labels. They get no layout, which the garbage collector would have to copy.
  if (text.isOneFragment && !style.vertical && staysWhole(style, maxWidth, boxWidth)) {
    const setting = wholeSetting(maxWidth);
    const left = alignedLeft(style, maxWidth, boxWidth);
    drawParagraph(
      canvas,
      text.context,
      text,
      setting,
      x + (style.rtl ? left + maxWidth - setting.width : left),
      y,
      colors,
    );
    return;
  }
  const layout = text.layoutAt(width);
  if (!style.vertical) {
    drawBlocks(canvas, layout, visibleParts(kit, canvas, layout, x, y), x, y, colors);
    return;
  }
  canvas.save();
  canvas.concat([0, -1, x + layout.height, 1, 0, y, 0, 0, 1]);
  const parts = visibleParts(kit, canvas, layout, 0, 0);
  drawBlocks(canvas, layout, parts, 0, 0, colors);
  canvas.restore();
  for (const [{ rect }, part] of parts) {
    drawUpright(canvas, layout, part, x + layout.height - rect.y - rect.height / 2, y, colors);
  }
}

function drawBlocks(
  canvas: Canvas,
  layout: FlowLayout,
  parts: VisiblePart[],
  x: number,
  y: number,
  colors: TextColors,
): void {
  let drawn: Block | undefined;
  for (const [, { block }] of parts) {
    if (block === drawn) continue;
    drawn = block;
    const { fragment, firstRun } = block.piece;
    const own = typeof colors === "number" ? colors : colors.slice(firstRun, firstRun + (fragment.runs?.length ?? 1));
    drawParagraph(canvas, layout.source.context, fragment, block.setting, x + block.x, y + block.y, own);
  }
}

function drawParagraph(
  canvas: Canvas,
  { paragraphs }: TextContext,
  content: CachedContent,
  setting: Setting,
  x: number,
  y: number,
  colors: TextColors,
): void {
  if (content.text !== "")
    paragraphs.use(content, setting, colors, (paragraph) => canvas.drawParagraph(paragraph, x, y));
}

/** Skia sets only horizontal lines. The turned paragraph leaves a gap for each upright character, which this fills. */
function drawUpright(
  canvas: Canvas,
  layout: FlowLayout,
  part: LinePart,
  middle: number,
  top: number,
  colors: TextColors,
): void {
  const { source } = layout;
  const { content, context } = source;
  for (const cell of layout.cellsOf(part)) {
    const text = content.text.slice(cell.start, cell.end);
    if (!standsUpright(text)) continue;
    const run = source.runAt(cell.start);
    const fragment = context.fragment({
      text,
      style: uprightStyle(content.runs?.[run]?.style ?? content.style),
      runs: undefined,
    });
    const { maxWidth, height } = fragment.extent;
    const own = typeof colors === "number" ? colors : colors.slice(run, run + 1);
    const y = top + (cell.left + cell.right - height) / 2;
    drawParagraph(canvas, context, fragment, wholeSetting(maxWidth), middle - maxWidth / 2, y, own);
  }
}

const uprightStyles = new WeakMap<TextStyle, TextStyle>();

function uprightStyle(style: TextStyle): TextStyle {
  let upright = uprightStyles.get(style);
  if (!upright) {
    const plain = { vertical: false, rtl: false, underline: false, strike: false, letterSpacing: 0 };
    upright = { ...style, ...plain, key: `${style.key} upright`, features: { vert: 1, ...style.features } };
    uprightStyles.set(style, upright);
  }
  return upright;
}

function visibleParts(kit: CanvasKit, canvas: Canvas, layout: FlowLayout, x: number, y: number): VisiblePart[] {
  const { lines } = layout;
  if (lines.length <= FEW_LINES && lines.every((line) => line.parts.length === 1)) {
    return lines.map((line) => [line, line.parts[0]!]);
  }
  const toLocal = kit.Matrix.invert(canvas.getTotalMatrix());
  if (!toLocal) return [];
  const [left = 0, top = 0, right = 0, bottom = 0] = canvas.getDeviceClipBounds();
  const corners = kit.Matrix.mapPoints(toLocal, [left, top, right, top, left, bottom, right, bottom]);
  const xs = corners.filter((_, index) => index % 2 === 0);
  const ys = corners.filter((_, index) => index % 2 === 1);
  // Ink may reach beyond its line.
  const { style, runs = [] } = layout.source.content;
  const reach = 2 * runs.reduce((size, run) => Math.max(size, run.style.size), style.size);
  const minX = Math.min(...xs) - x - reach;
  const maxX = Math.max(...xs) - x + reach;
  return lines
    .slice(layout.lineIndexAt(Math.min(...ys) - y - reach), layout.lineIndexAt(Math.max(...ys) - y + reach) + 1)
    .flatMap((line) =>
      line.parts.filter((part) => part.right >= minX && part.left <= maxX).map((part) => [line, part] as const),
    );
}
