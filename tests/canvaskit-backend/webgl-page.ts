import { CanvasKitBackend } from "../../canvaskit-backend/backend.ts";
import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import { loadCanvasKit } from "../../canvaskit-backend/load-canvaskit.ts";
import { WebGlSurface } from "../../canvaskit-backend/webgl-surface.ts";
import { recordDrawing } from "../../core/draw/record-drawing.ts";
import { Shape } from "../../core/draw/shape.ts";
import { rootText } from "../../core/style/text-style.ts";

const readFile = async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer());

/** A picture that the browser encodes, so that the backend meets files from a real encoder. */
async function encoded(type) {
  const canvas = new OffscreenCanvas(64, 48);
  const context = canvas.getContext("2d");
  context.fillStyle = "teal";
  context.fillRect(0, 0, 64, 48);
  context.fillStyle = "orange";
  context.fillRect(0, 0, 32, 24);
  return (await canvas.convertToBlob({ type, quality: 0.9 })).arrayBuffer();
}

function everyKind(backend, files, color, scale, warn) {
  const rect = { x: 10, y: 10, width: 60, height: 40, radii: [9, 9, 0, 9] };
  const ops = [
    { op: "shadow", rect, x: 0, y: 3, blur: 8, spread: 0, inset: false, color: 0x80 },
    { op: "border", rect, widths: [1, 2, 3, 4], color: 0xff },
  ];
  const draw = (g) => {
    g.rect(80, 10, 60, 40, {
      radius: 9,
      fill: { type: "linear", from: [80, 0], to: [140, 0], stops: [color, "transparent"] },
    });
    g.opacity(0.5, () => g.clip(new Shape().arc(170, 30, 20, 0, 7), () => g.rect(150, 10, 40, 40, { fill: color })));
    files.forEach((file, index) => {
      const area = { x: 10 + 60 * index, y: 60, width: 48, height: 36, radius: 8 };
      g.clip(area, () => g.image(file, area.x, area.y, { width: 48 }));
    });
    g.text("Hello, WebGL", 10, 120);
    g.line(120, 110, 190, 125, { stroke: color, strokeWidth: 4, cap: "round" });
  };
  const shapeText = (text) => backend.text.shape(text, rootText());
  const image = (source) => backend.images.get(source, 0);
  recordDrawing(draw, { width: 200, height: 130 }, { ops, color: 0xff, shapeText, image, warn });
  return { width: 200, height: 130, scale, background: -1, ops };
}

/** An app with a WebGL surface, and a CPU surface to hold it against. */
async function makeApp() {
  const kit = await loadCanvasKit({ url: "/canvaskit.wasm", read: () => fetch("/canvaskit.wasm") });
  const warn = (message) => console.error(message);
  const defaultFonts = [{ family: "Inter", src: "/inter.woff2", weight: [100, 900] }];
  const backend = new CanvasKitBackend(kit, { readFile, defaultFonts, fonts: [] }, { warn, track() {} });
  await backend.ready();
  const files = await Promise.all(["image/png", "image/jpeg", "image/webp"].map(encoded));
  const canvas = document.body.appendChild(document.createElement("canvas"));
  const cpu = new CpuSurface(backend);
  const app = {
    backend,
    canvas,
    attach: () => (app.surface = WebGlSurface.create(backend, canvas)),
    /** Undefined if WebGL painted nothing; else its size, and the share of bytes that are far from the CPU's. */
    paint(color, scale = 1) {
      const list = everyKind(backend, files, color, scale, warn);
      if (!app.surface.paint(list)) return undefined;
      const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
      copy.drawImage(canvas, 0, 0);
      const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
      cpu.paint(list);
      const far = cpu.pixels().data.filter((byte, at) => Math.abs(byte - data[at]) > 40).length;
      return { size: [canvas.width, canvas.height], far: far / data.length };
    },
  };
  app.attach();
  return app;
}

Object.assign(window, { makeApp });
