import { headless } from "imtsx/node";
import Yoga, { Align, Edge, FlexDirection, Gutter, Justify, Overflow, type Node } from "yoga-layout";
import type { Box } from "../../core/tree/box.ts";
import { layoutRoot } from "../../core/layout/layout.ts";
import type { BaseApp } from "../../host/base-app.ts";
import { interleave, time, type Finding } from "../measure.ts";
import { RowList } from "../row-list.tsx";
import { makeRows, WINDOW } from "../rows.ts";

/** Yoga works in 32-bit floats. */
const TOLERANCE = 0.01;

/** imtsx rounds only when it paints, so Yoga is spared its rounding too. */
const config = Yoga.Config.create();
config.setPointScaleFactor(0);

/** The same tree. Texts get their sizes as numbers, which spares Yoga a call from Wasm to JavaScript for each. */
function toYoga(box: Box, texts: { node: Node; width: number }[]): Node {
  const { layout, shaped } = box;
  const node = Yoga.Node.create(config);
  const pixels = (length: unknown): number | undefined => (typeof length === "number" ? length : undefined);
  node.setFlexDirection(layout.row ? FlexDirection.Row : FlexDirection.Column);
  node.setAlignItems(layout.crossAlign === "center" ? Align.Center : Align.FlexStart);
  if (layout.selfAlign === "stretch") node.setAlignSelf(Align.Stretch);
  if (layout.scrollY) node.setOverflow(Overflow.Scroll);
  node.setFlexGrow(layout.grow);
  node.setFlexShrink(layout.scrollY ? 1 : 0);
  node.setGap(Gutter.All, layout.rowGap);
  node.setPadding(Edge.Vertical, layout.padTop);
  node.setPadding(Edge.Horizontal, layout.padLeft);
  if (layout.mainAlign === "center") node.setJustifyContent(Justify.Center);
  node.setMinHeight(pixels(layout.minHeight));
  node.setWidth(shaped?.maxWidth ?? pixels(layout.width));
  node.setHeight(shaped ? box.height : pixels(layout.height));
  if (shaped) texts.push({ node, width: shaped.maxWidth });
  box.children.forEach((child, index) => node.insertChild(toYoga(child, texts), index));
  return node;
}

/** Throws unless both put every box in the same place. */
function checkAgreement(box: Box, node: Node): void {
  const { left, top, width, height } = node.getComputedLayout();
  const [ours, theirs] = [
    [box.x, box.y, box.width, box.height],
    [left, top, width, height],
  ];
  if (!ours.every((value, index) => Math.abs(value - theirs[index]!) < TOLERANCE))
    throw new Error(`The layouts differ: a box is at ${ours.join(", ")}, and in Yoga at ${theirs.join(", ")}.`);
  box.children.forEach((child, index) => checkAgreement(child, node.getChild(index)));
}

function markDirty(box: Box): void {
  if (box.shaped || box.children.length > 0) box.dirty = true;
  box.children.forEach(markDirty);
}

/** Both lay out a tree that they have laid out before, after every text in it has changed. */
export async function againstYoga(): Promise<Finding[]> {
  const rows = makeRows();
  const app = await headless(() => <RowList rows={rows} />, WINDOW);
  const { root } = (app as unknown as BaseApp).runtime.tree;
  const texts: { node: Node; width: number }[] = [];
  const yogaRoot = toYoga(root, texts);
  let round = 0;
  const { imtsx, yoga } = await interleave(150, {
    imtsx: () => {
      markDirty(root);
      return time(() => layoutRoot(root, WINDOW.width, WINDOW.height));
    },
    yoga: () => {
      round++;
      for (const { node, width } of texts) node.setWidth(width + (round % 2));
      return time(() => yogaRoot.calculateLayout(WINDOW.width, WINDOW.height));
    },
  });
  for (const { node, width } of texts) node.setWidth(width);
  yogaRoot.calculateLayout(WINDOW.width, WINDOW.height);
  checkAgreement(root, yogaRoot);
  yogaRoot.freeRecursive();
  app.dispose();
  return [{ scene: "layout alone, 6,000 boxes", unit: "ms", figure: imtsx, against: { name: "Yoga", ...yoga } }];
}
