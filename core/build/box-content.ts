import { describeValue } from "../base/diagnostics.ts";
import type { CanvasProps } from "../draw/canvas-props.ts";
import { imageSource } from "../style/paint-props.ts";
import type { Style } from "../style/style.ts";
import type { InheritedText } from "../style/text-style.ts";
import { AT_REST, CENTER, origin, pose, sameTransform, type BoxTransform } from "../style/transform.ts";
import type { Reader } from "../style/values.ts";
import type { Box } from "../tree/box.ts";
import type { Tree } from "../tree/tree.ts";
import type { OpenBox } from "./open-box.ts";
import type { BuildParts } from "./parts.ts";
import { turnedSideways, type TextCollector } from "./text-collector.ts";

/** Whether a plain text or an empty box is just as the last pass left it, so that the builder can skip it. Most are. */
export function isUnchangedLeaf(box: Box, style: Style, around: InheritedText, content: unknown): boolean {
  if (box.style !== style || box.dirty || box.held > 0 || style.registers) return false;
  if (box.children.length > 0 || box.textStyle !== style.inheritText(around)) return false;
  return box.kind === "text" ? content === box.text?.value : box.kind === "box" && content === undefined;
}

/** Gives a text box what was collected. An unchanged text costs a comparison, and no call to the shaper. */
export function finishText(parts: BuildParts, open: OpenBox, collected: TextCollector): void {
  const { box, style, textStyle } = open;
  const isTurned = textStyle.vertical;
  if (box.textStyle !== textStyle || !collected.matches(box.text) || (isTurned && box.style !== style)) {
    const text = collected.shape(parts.backend.text, textStyle);
    open.change();
    box.text = text;
    box.shaped = isTurned ? turnedSideways(text.shaped, style.layout) : text.shaped;
  }
  collected.reset();
}

/** Gives an `<image>` its picture, or a `<canvas>` its callback. */
export function finishLeaf(parts: BuildParts, open: OpenBox): void {
  const { box, props } = open;
  if (box.kind === "canvas") {
    box.draw = typeof props.draw === "function" ? (props.draw as CanvasProps["draw"]) : undefined;
    return;
  }
  const source = imageSource.read(props.src);
  if (source === undefined) {
    parts.diagnostics.warn(`The prop "src" must be ${imageSource.expected}, not ${describeValue(props.src)}`, box);
  }
  const image = source === undefined ? undefined : parts.backend.images.get(source, Number(props.version) || 0);
  if (source !== undefined && !image) parts.answers.keepRunning(box);
  if (image !== box.image) open.change().image = image;
}

/** Lists a box wherever its props ask for: by id, as a layer, as a focus trap. */
export function registerBox(parts: BuildParts, open: OpenBox): void {
  const { box, style } = open;
  const id = style.hasId ? readId(parts, open) : undefined;
  if (id !== box.id) open.change().id = id;
  const transform = style.hasTransform ? readTransform(parts, open) : undefined;
  if (!sameTransform(transform, box.transform)) open.setTransform(transform);
  listBox(parts.tree, box, style);
  if (style.registers) parts.tree.onSkip(listBox, box, style);
  if (style.autoFocus && !box.style.autoFocus) parts.tree.building.autoFocus.push(box);
  // Asked for here so that it loads before the first paint.
  if (style.paint.image !== undefined) parts.backend.images.get(style.paint.image, 0);
}

function listBox({ building: registry }: Tree, box: Box, style: Style): void {
  if (box.id !== undefined) registry.ids.set(box.id, box);
  if (style.layout.layer) registry.layers.push(box);
  // One that has stopped scrolling is listed too, to be put back at its start.
  if (style.layout.scrollX || style.layout.scrollY || box.scrollX !== 0 || box.scrollY !== 0)
    registry.scrollers.push(box);
  if (style.sticky) registry.stickies.push(box);
  if (box.transform) registry.transformed.push(box);
  if (style.trapFocus) registry.traps.push(box);
}

function readId({ tree, diagnostics, answers }: BuildParts, { box, props: { id } }: OpenBox): string | undefined {
  if (typeof id !== "string") {
    if (id !== undefined && id !== null)
      diagnostics.warn(`The prop "id" must be a string, not ${describeValue(id)}`, box);
    return undefined;
  }
  if (!tree.building.ids.has(id)) return id;
  diagnostics.warn(`Two boxes have the id ${describeValue(id)}; it must be unique in the app`, box);
  answers.keepRunning(box);
  return undefined;
}

function readTransform({ diagnostics }: BuildParts, { box, props }: OpenBox): BoxTransform | undefined {
  const read = <T>(name: string, kind: Reader<T>): T | undefined => {
    const value = props[name];
    if (value === undefined || value === null || value === false) return undefined;
    const parsed = kind.read(value);
    if (!parsed) diagnostics.warn(`The prop "${name}" must be ${kind.expected}, not ${describeValue(value)}`, box);
    return parsed;
  };
  const [given, about] = [read("transform", pose), read("origin", origin)];
  // An origin alone counts, so that a transform which comes or goes eases about it.
  return box.kind !== "span" && (given || about) ? { ...(given ?? AT_REST), origin: about ?? CENTER } : undefined;
}
