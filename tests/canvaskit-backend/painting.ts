import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { CanvasKitBackend } from "../../canvaskit-backend/backend.ts";
import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import { loadCanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";
import { recordDrawing } from "../../core/draw/record-drawing.ts";
import { parseColor } from "../../core/base/color.ts";
import { overrideText, rootText } from "../../core/style/text-style.ts";
import { defaultFonts } from "../../canvaskit-backend/default-fonts.ts";
import { pixelAt } from "../support/pixel-at.ts";

export const wasmPath = createRequire(import.meta.url).resolve("canvaskit-wasm/bin/canvaskit.wasm");
export const kit = await loadCanvasKit({ url: wasmPath, read: async () => readFileSync(wasmPath) });

export const WHITE = [255, 255, 255, 255];
export const RED = [255, 0, 0, 255];
export const BLUE = [0, 0, 255, 255];

export function box(x, y, width, height, radius = 0) {
  return { x, y, width, height, radii: Array.isArray(radius) ? radius : [radius, radius, radius, radius] };
}

export const fill = (rect, ink) => ({ op: "fill", rect, ink: typeof ink === "string" ? parseColor(ink) : ink });

export function shadow(rect, { color = "black", ...rest }) {
  return { op: "shadow", rect, x: 0, y: 0, blur: 0, spread: 0, inset: false, color: parseColor(color), ...rest };
}

export function listOf(ops, { width = 100, height = 100, scale = 1, background = "white" } = {}) {
  return { width, height, scale, background: parseColor(background), ops };
}

/** An image whose pixel at each place is what `colorAt` says. */
export function imageOf(width, height, colorAt) {
  const data = new Uint8Array(4 * width * height);
  for (let at = 0; at < width * height; at++) data.set(colorAt(at % width, Math.floor(at / width)), 4 * at);
  return { width, height, data };
}

/** A real backend with a surface. `files` answers for paths that are not fonts. */
export async function makeBackend(files = readFileSync) {
  const warnings = [];
  const loads = [];
  const readFile = (source) => (String(source).endsWith(".woff2") ? readFileSync(source) : files(source));
  const warn = (message) => warnings.push(message);
  const track = (work, what) => loads.push({ work, what });
  const backend = new CanvasKitBackend(kit, { readFile, defaultFonts, fonts: [] }, { warn, track });
  await backend.ready();
  const surface = new CpuSurface(backend);
  const root = rootText();
  const shape = (text, style = {}) => backend.text.shape(text, overrideText(root, style));

  /** The picture, and `at(x, y)` for its pixels. */
  const paint = (ops, options) => {
    surface.paint(listOf(ops, options));
    const image = surface.pixels();
    return { ...image, at: (x, y) => pixelAt(image, x, y) };
  };
  const record = (draw, ops = []) => {
    const shapeText = (text, { textAlign: align, ...style }) => shape(text, { ...style, align });
    const image = (src, version) => backend.images.get(src, version);
    recordDrawing(draw, { width: 100, height: 100 }, { ops, color: parseColor("blue"), shapeText, image, warn });
    return ops;
  };
  const imageOp = (source, to, { version = 0, smooth = true } = {}) => {
    const image = backend.images.get(source, version);
    const from = { x: 0, y: 0, width: image.width, height: image.height };
    return { op: "image", image, from, to: to ?? from, smooth };
  };
  return { backend, surface, warnings, loads, shape, paint, record, imageOp };
}
