import { CONTROL_ROLES, drawsFieldText, roleOf } from "../../core/semantics/meaning.ts";
import type { Style } from "../../core/style/style.ts";
import type { Box, TextContent } from "../../core/tree/box.ts";
import type { Group } from "./groups.ts";
import type { InlineStyle } from "./inline-style.ts";

/** What a box takes over from the boxes around it, as bits. */
export type Context = number;
export const DISABLED = 1;
export const DECORATIVE = 2;
export const FIELD_TEXT = 4;
const CONTROL_LABEL = 8;
export const CLICK_THROUGH = 16;
/** In an item of a long list that has never been near the window. */
export const FAR = 32;
/** In such an item that needs no position either, since its group shares out the room evenly. */
export const STACKED = 64;

export type Attributes = Readonly<Record<string, string | undefined>>;
export const NO_ATTRIBUTES: Attributes = {};
export const NO_NODES: readonly MirrorNode[] = [];

/** What the DOM was last told about a box. Every box has one, but only those that matter have an element. */
export class MirrorNode {
  readonly box: Box;
  readonly parent: MirrorNode | undefined;
  /** It came into a long list. What is inside it shares one element, so that moving it moves no other. */
  readonly isListItem: boolean;
  children = NO_NODES;
  element: HTMLElement | undefined = undefined;
  tag: string | undefined = undefined;
  /** For a long list, the groups that its children stand in; for such a child, its own. */
  groups: readonly Group[] | undefined = undefined;
  group: Group | undefined = undefined;

  revision = -1;
  style: Style | undefined = undefined;
  text: TextContent | undefined = undefined;
  context: Context = 0;
  attributes = NO_ATTRIBUTES;
  inline: InlineStyle | undefined = undefined;
  /** From the corner of the element around it. */
  x = NaN;
  y = NaN;
  width = NaN;
  height = NaN;
  /** How much of the box's scroll offset is not in the DOM's, which can't go as far. */
  scrollShift = 0;

  constructor(box: Box, parent: MirrorNode | undefined, isListItem: boolean) {
    this.box = box;
    this.parent = parent;
    this.isListItem = isListItem;
  }

  /** Has the next sync come here, though the box has not changed. */
  invalidate(): void {
    this.revision = -1;
    this.parent?.invalidate();
  }
}

export function contextOf(box: Box, outer: Context): Context {
  const { style } = box;
  const { semantics, clickThrough } = style;
  let context = style.disabled ? outer | DISABLED : outer;
  if (clickThrough !== undefined) context = clickThrough ? context | CLICK_THROUGH : context & ~CLICK_THROUGH;
  if (!semantics && !style.onClick) return context;
  if (semantics?.decorative) context |= DECORATIVE;
  if (style.onClick || CONTROL_ROLES.has(roleOf(box))) context |= CONTROL_LABEL;
  return drawsFieldText(box, (outer & FIELD_TEXT) !== 0) ? context | FIELD_TEXT : context & ~FIELD_TEXT;
}

/** A layer leaves behind all but what is disabled or decorative around it. */
export function layerContext(layer: Box): Context {
  let context = 0;
  for (let box = layer.parentBox; box; box = box.parentBox) context |= contextOf(box, 0);
  return context & (DISABLED | DECORATIVE);
}

export function isSelectable({ box, context }: MirrorNode): boolean {
  return box.textStyle.selectable && !(context & CONTROL_LABEL);
}

/** An input can't hold elements, so the buttons inside a field follow it. */
export function holdsChildren({ element, box }: MirrorNode): boolean {
  return element !== undefined && !box.style.semantics?.field;
}
