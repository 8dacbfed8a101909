import { describeValue, pathOf } from "../../core/base/diagnostics.ts";
import { containsPoint, intersection, type Point, type Rect } from "../../core/base/geometry.ts";
import { invert, mapPoint, mapRect } from "../../core/base/matrix.ts";
import { hitTest } from "../../core/input/hit-test.ts";
import { roleOf } from "../../core/semantics/meaning.ts";
import { nameOf } from "../../core/semantics/tree.ts";
import type { Box } from "../../core/tree/box.ts";
import { blockOf, clipAround, findBox, isAround, matrixFrom, ownRect, spanRects } from "../../core/tree/placement.ts";
import type { Tree } from "../../core/tree/tree.ts";
import { appOf, type TestApp } from "../test-app.ts";
import type { Target } from "./user.ts";

/** The middle first; then wherever a person would look for a part that isn't covered. */
const SHARES = [0.5, 0.25, 0.75, 0.05, 0.95];

export function isElement(target: unknown): target is Element {
  return (target as Partial<Element> | undefined)?.nodeType === 1;
}

function isPoint(target: unknown): target is Point {
  const { x, y } = (target ?? {}) as Partial<Point>;
  return Number.isFinite(x) && Number.isFinite(y);
}

/** Undefined for a point. */
export function boxOf(app: TestApp, target: Target): Box | undefined {
  const { tree } = app.runtime;
  if (isPoint(target) && !isElement(target)) return undefined;
  if (typeof target === "string") {
    const box = tree.registry.ids.get(target);
    if (box) return box;
    throw new Error(`Nothing has the id ${describeValue(target)}. To aim at a text, use getByText.`);
  }
  if (!isElement(target)) {
    const hint = (target as unknown) instanceof Promise ? " Is an await missing?" : "";
    throw new TypeError(`A target is an element, an id or { x, y }, not ${describeValue(target)}.${hint}`);
  }
  const owner = appOf(target);
  if (owner === app) return app.mirror.boxOf(target) ?? tree.root;
  throw new Error(
    owner ? "This element is part of another UI." : "This element is no longer in the UI. Query it again.",
  );
}

function describeBox(box: Box, tree: Tree): string {
  const name = nameOf(box, tree) || box.id;
  return `the ${roleOf(box) ?? box.kind}${name ? ` ${describeValue(name)}` : ""}`;
}

/** What a reader would call the thing that was hit: the dialog, not a box in it or the backdrop around it. */
function describeCover(hit: Box, target: Box, tree: Tree): string {
  let outermost = hit;
  let named: Box | undefined;
  for (let box: Box | undefined = hit; box && !isAround(box, target); box = box.container) {
    outermost = box;
    if (roleOf(box) || (box.id !== undefined && !named)) named = box;
  }
  const inside = named ? undefined : findBox(outermost, (box) => roleOf(box) !== undefined);
  const what = inside ? `the box around ${describeBox(inside, tree)}` : describeBox(named ?? hit, tree);
  return `${what}, in ${pathOf(named ?? hit)}`;
}

/** In its own coordinates, or its text's. A span that wraps is not everywhere in the rectangle around it. */
function ownArea(box: Box): Rect {
  return (box.kind === "span" ? spanRects(box)[0] : ownRect(box)) ?? { x: 0, y: 0, width: 0, height: 0 };
}

function pointsIn(box: Box, root: Box, at: Point | undefined): Point[] {
  const clip = clipAround(box, root);
  const matrix = matrixFrom(blockOf(box));
  const inverse = invert(matrix);
  if (!inverse) return [];
  const inSight = (points: Point[]): Point[] =>
    points.map((point) => mapPoint(matrix, point)).filter(({ x, y }) => containsPoint(clip, x, y));
  const corner = at && ownRect(box);
  if (corner) return inSight([{ x: corner.x + at.x, y: corner.y + at.y }]);
  const { x, y, width, height } = intersection(ownArea(box), mapRect(inverse, clip));
  if (width === 0 || height === 0) return [];
  return inSight(SHARES.flatMap((down) => SHARES.map((across) => ({ x: x + width * across, y: y + height * down }))));
}

export interface Aim {
  /** For errors: "click". */
  verb: string;
  at?: Point;
  /** In a drag, what is being dragged often lies over the target. */
  mayBeCovered?: boolean;
}

/** Scrolls a target into view, and finds a point at which the pointer reaches it. */
export function aimAt(app: TestApp, target: Target, { verb, at, mayBeCovered }: Aim): Point {
  const { tree } = app.runtime;
  const box = boxOf(app, target);
  if (!box) return { x: (target as Point).x, y: (target as Point).y };

  const area = ownArea(box);
  const own = { x: area.x + (at?.x ?? area.width / 2), y: area.y + (at?.y ?? area.height / 2) };
  const wanted = mapPoint(matrixFrom(blockOf(box)), own);
  if (!containsPoint(clipAround(box, tree.root), wanted.x, wanted.y)) {
    app.send({ type: "reveal", target: box.serial });
    app.frame();
  }

  const fail = (why: string): Error => new Error(`Can't ${verb} ${describeBox(box, tree)}: ${why}.`);
  const points = pointsIn(box, tree.root, at);
  const [first] = points;
  if (!first) {
    const { x, y, width, height } = mapRect(matrixFrom(blockOf(box)), ownArea(box));
    const place = `it is ${width}×${height} at (${x}, ${y}), in a window of ${tree.root.width}×${tree.root.height}`;
    throw fail(width * height === 0 ? "it has no size" : `it is out of sight, and no scrolling shows it (${place})`);
  }
  if (mayBeCovered) return first;

  const hitAt = ({ x, y }: Point): Box => hitTest(tree, x, y) ?? tree.root;
  // A box that is `clickThrough` hands the pointer to the box around it.
  const point = points.find((point) => isAround(box, hitAt(point)) || isAround(hitAt(point), box));
  if (point) return point;
  const isClickThrough = (inner: Box | undefined): boolean =>
    inner !== undefined && (inner.style.clickThrough ?? isClickThrough(inner.container));
  const how = isClickThrough(box) ? "it is clickThrough, so the pointer reaches" : "it is covered by";
  throw fail(`${how} ${describeCover(hitAt(first), box, tree)}`);
}
