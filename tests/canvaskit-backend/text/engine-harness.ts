import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { TextEngine } from "../../../canvaskit-backend/text/text-engine.ts";
import { defaultFonts } from "../../../canvaskit-backend/default-fonts.ts";
import { fontsource } from "../../../host/node/fontsource.ts";

const require = createRequire(import.meta.url);

export const kit = await require("canvaskit-wasm")();
export const BLACK = 0x000000ff;

export const worldFonts = [
  "sans-arabic",
  "sans-hebrew",
  "sans-devanagari",
  "sans-thai",
  "color-emoji",
  "sans-jp",
].flatMap((name) => fontsource(`@fontsource/noto-${name}`, { fallback: true }));

/** The path of a file in a Fontsource package, such as "noto-sans-thai" and "latin-400-normal.woff". */
export function notoFile(name, file) {
  return require.resolve(`@fontsource/${name}/files/${name}-${file}`);
}

export function style(own = {}) {
  const font = { families: [], size: 16, weight: 400, italic: false, stretch: 100, features: {} };
  const lines = { lineHeight: 1.25, letterSpacing: 0, align: "start", rtl: false, maxLines: 0, wrap: true };
  const all = { ...font, ...lines, underline: false, strike: false, vertical: false, ...own };
  return { ...all, key: JSON.stringify(all) };
}

/** An engine on real files. With `later`, they arrive as in a browser. */
export async function makeEngine(fonts = [], { later = false } = {}) {
  const warnings = [];
  const reads = [];
  const loads = [];
  const readFile = (source) => {
    reads.push(String(source).split(/[/\\]/).at(-1));
    return later ? Promise.resolve().then(() => readFileSync(source)) : readFileSync(source);
  };
  const services = {
    warn: (text) => warnings.includes(text) || warnings.push(text),
    track: (work) => loads.push(work),
  };
  const engine = new TextEngine(kit, { readFile, defaultFonts, fonts }, services);
  await engine.ready();
  const shape = (text, own, runs) => engine.shape(text, style(own), runs);
  return { engine, shape, warnings, reads, loads };
}

/** RGBA bytes of what `draw` puts on a clear canvas. */
export function pixels(width, height, draw) {
  const surface = kit.MakeSurface(width, height);
  const canvas = surface.getCanvas();
  canvas.clear(kit.TRANSPARENT);
  draw(canvas);
  const info = { width, height, colorType: kit.ColorType.RGBA_8888, alphaType: kit.AlphaType.Unpremul };
  const data = Buffer.from(canvas.readPixels(0, 0, { ...info, colorSpace: kit.ColorSpace.SRGB }));
  surface.dispose();
  return { width, height, data };
}

export function picture(engine, text, width = 200, colors = BLACK) {
  return pixels(200, 120, (canvas) => engine.draw(canvas, text, 0, 0, width, colors));
}

/** How much ink there is, and where. `accept` picks pixels by colour. */
export function ink({ width, data }, accept = () => true) {
  const found = { amount: 0, left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] < 32 || !accept(data[at], data[at + 1], data[at + 2])) continue;
    const x = (at / 4) % width;
    const y = Math.floor(at / 4 / width);
    found.amount += data[at + 3] / 255;
    found.left = Math.min(found.left, x);
    found.right = Math.max(found.right, x + 1);
    found.top = Math.min(found.top, y);
    found.bottom = Math.max(found.bottom, y + 1);
  }
  return found;
}
