import { deepStrictEqual } from "node:assert";
import type { Point, SemanticNode } from "imtsx";
import { headless, type HeadlessApp } from "imtsx/node";
import { CpuSurface } from "../../canvaskit-backend/cpu-surface.ts";
import { runFrame } from "../../core/frame.ts";
import type { BaseApp } from "../../host/base-app.ts";
import Gallery from "../../playground/examples/gallery.tsx";
import { interleave, time, type Finding, type Sampler } from "../measure.ts";
import { recordCalls } from "./record-calls.ts";

const WINDOW = { width: 1280, height: 800 };
const BLINK_MS = 530;

function centreOf(app: HeadlessApp, role: string, name: string): Point {
  const all = (node: SemanticNode): SemanticNode[] => [node, ...node.children.flatMap(all)];
  const rect = all(app.tree()).find((node) => node.role === role && node.name === name)?.rect;
  if (!rect || rect.y > WINDOW.height) throw new Error(`The gallery shows no ${role} "${name}".`);
  return { x: rect.x + rect.width / 2, y: rect.y + rect.height / 2 };
}

function fullPaints(app: HeadlessApp): Record<"full" | "byHand", Sampler> {
  const { runtime } = app as unknown as BaseApp;
  const list = runFrame(runtime, 0);
  const surface = new CpuSurface(runtime.backend);
  // A new background damages the whole window.
  const lists = [list, { ...list, background: list.background ^ 0x100 }];
  const paint = (): void => void surface.paint(lists.reverse()[0]!);
  paint();
  const replay = recordCalls(runtime.backend.kit, paint);
  surface.paint({ ...list, ops: [] });
  replay();
  deepStrictEqual(surface.pixels().data, app.image().data, "The recorded calls must draw the gallery.");
  // They draw the same glyphs on the same pixels, so whichever came second would find the processor's caches warm.
  const warm =
    (work: () => void): Sampler =>
    () => (work(), time(work));
  return { full: warm(paint), byHand: warm(replay) };
}

/** The mean time of the paints in so many frames. */
function meanPaint(app: HeadlessApp, frames: number, dt: number): number {
  const times: number[] = [];
  for (let count = 0; count < frames; count++) {
    const { paints } = app.stats;
    app.frame(dt);
    if (app.stats.paints > paints) times.push(app.stats.times.paint);
  }
  if (times.length === 0) throw new Error("Nothing was painted.");
  return times.reduce((sum, each) => sum + each) / times.length;
}

export async function painting(): Promise<Finding[]> {
  const [hovered, focused] = [await headless(Gallery, WINDOW), await headless(Gallery, WINDOW)];
  for (const app of [hovered, focused]) await app.settle();
  const paints = fullPaints(hovered);
  const stops = [centreOf(hovered, "button", "Save"), centreOf(hovered, "button", "Share")];
  const field = centreOf(focused, "textbox", "Name");
  focused.send({ type: "pointerdown", ...field }, { type: "pointerup", ...field });
  await focused.settle();

  const { full, byHand, hover, blink } = await interleave(60, {
    ...paints,
    hover: () => {
      hovered.send({ type: "pointermove", ...stops.reverse()[0]! });
      return meanPaint(hovered, 4, 60);
    },
    blink: () => meanPaint(focused, 2, BLINK_MS),
  });
  for (const app of [hovered, focused]) app.dispose();
  const [unit, against] = ["ms", { name: "a full paint", ...full }];
  return [
    {
      scene: "full paint of the gallery",
      unit,
      figure: full,
      against: { name: "the bare calls", ...byHand },
      target: 1.3,
    },
    { scene: "  the hover moves to another button", unit, figure: hover, against, target: 0.15 },
    { scene: "  the caret blinks", unit, figure: blink, against, target: 0.15 },
  ];
}
