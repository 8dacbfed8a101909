import { pathOf } from "../base/diagnostics.ts";
import type { SourceLocation } from "../base/element.ts";
import { sameRect, type Point, type Rect } from "../base/geometry.ts";
import { hitTest } from "../input/hit-test.ts";
import { gridTracksOf, type GridTracks } from "../layout/grid-outline.ts";
import { originIn } from "../style/transform.ts";
import type { Box } from "../tree/box.ts";
import { findBox, matrixFrom, windowRect } from "../tree/placement.ts";
import type { Scope } from "../tree/scope.ts";
import type { Tree } from "../tree/tree.ts";
import { askLayout, commandIn } from "./questions.ts";

/** What an inspector shows of a box. */
export interface BoxInfo {
  /** Stays with the box for as long as it lives. It is also its key in `app.tree()`. */
  readonly key: number;
  readonly tag: string;
  /** The component that it is part of. */
  readonly component: string | undefined;
  /** The components and tags above it: "App > box > Row > box". */
  readonly path: string;
  /** Its tag's place in the source, or that of the nearest tag around it that has one. In development builds only. */
  readonly source: SourceLocation | undefined;
  /** Those that are plain data. A password is left out. */
  readonly props: Readonly<Record<string, unknown>>;
  readonly text: string | undefined;
  /** In window coordinates. */
  readonly rect: Rect;
  /** Top, right, bottom, left. */
  readonly pad: readonly [number, number, number, number];
  /** For a grid: where its columns and rows show, from the corner of `rect`. Unset while it is turned or mirrored. */
  readonly grid?: GridTracks;
  readonly parentKey: number | undefined;
  readonly childKeys: readonly number[];
}

function nearest<T>(start: Scope, read: (scope: Scope) => T | undefined): T | undefined {
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const value = read(scope);
    if (value !== undefined) return value;
  }
  return undefined;
}

function propsOf(box: Box): Record<string, unknown> {
  const { style, id } = box;
  const props = Object.fromEntries(
    [["id", id], ...style.snapshot.entries()].filter(([, value]) => value !== undefined),
  ) as Record<string, unknown>;
  if (box.transform) {
    const { matrix, parts, isMatrix, origin } = box.transform;
    const [x, y, rotate, , across, down] = parts;
    props.transform = isMatrix ? [...matrix] : { x, y, rotate, scale: across === down ? across : [across, down] };
    props.origin = Object.values(originIn(origin, box));
  }
  if (style.semantics?.field?.password) props.field = { password: true };
  return props;
}

function shownTracks(box: Box): GridTracks | undefined {
  const tracks = gridTracksOf(box);
  if (!tracks) return undefined;
  const [across, skewY, skewX, down] = matrixFrom(box);
  if (skewX !== 0 || skewY !== 0 || across < 0 || down < 0) return undefined;
  return {
    columns: tracks.columns.map(({ x, width }) => ({ x: (x - box.scrollX) * across, width: width * across })),
    rows: tracks.rows.map(({ y, height }) => ({ y: (y - box.scrollY) * down, height: height * down })),
  };
}

function sameTracks(a: GridTracks | undefined, b: GridTracks | undefined): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function describe(box: Box, rect: Rect): BoxInfo {
  const { padTop, padRight, padBottom, padLeft } = box.layout;
  return {
    key: box.serial,
    tag: box.kind,
    component: nearest(box, ({ type }) =>
      typeof type === "function" && !/^(|Fragment|Context)$/.test(type.name) ? type.name : undefined,
    ),
    path: pathOf(box),
    source: nearest(box, ({ source }) => source),
    props: propsOf(box),
    text: box.text?.value,
    rect,
    pad: [padTop, padRight, padBottom, padLeft],
    grid: shownTracks(box),
    parentKey: box.parentBox?.parentBox && box.parentBox.serial,
    childKeys: box.children.map((child) => child.serial),
  };
}

/**
 * For writing a debug tool: the topmost box at a point of the window, or the box with a key. The layers that the calling
 * component draws are passed over.
 */
export function inspectBox(target: Point | number): BoxInfo | undefined {
  const { tree, builder } = commandIn("inspectBox");
  const layers = tree.registry.layers.filter((layer) => !builder.subject.contains(layer));
  const box =
    typeof target === "number"
      ? findBox(tree.root, ({ serial }) => serial === target)
      : hitTest({ root: tree.root, registry: { layers } } as Tree, target.x, target.y);
  if (!box) return undefined;
  // A change that this pass has yet to lay out earns another, as it does for `getRect`.
  const rect = askLayout("inspectBox", () => windowRect(box), sameRect);
  askLayout("inspectBox", () => shownTracks(box), sameTracks);
  return rect && describe(box, rect);
}
