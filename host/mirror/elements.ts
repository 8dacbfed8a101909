import { isFocusable } from "../../core/input/focus.ts";
import { roleOf } from "../../core/semantics/meaning.ts";
import type { Box } from "../../core/tree/box.ts";
import { attributesOf, tagOf, writeAttributes } from "./attributes.ts";
import { LONG_LIST, mustLeaveGroup, regroup, type Group } from "./groups.ts";
import {
  contextOf,
  FAR,
  FIELD_TEXT,
  holdsChildren,
  layerContext,
  MirrorNode,
  NO_ATTRIBUTES,
  NO_NODES,
  STACKED,
  type Context,
} from "./node.ts";
import { setChildren } from "./set-children.ts";
import { writeText } from "./text-content.ts";

/** Browsers lay nothing out past 33 million pixels, and lose precision well before. */
export const MAX_EXTENT = 4_000_000;
const SHIFT_STEP = MAX_EXTENT / 4;

export function scrollShiftOf({ scrollY }: Box): number {
  return scrollY < SHIFT_STEP ? 0 : (Math.floor(scrollY / SHIFT_STEP) - 1) * SHIFT_STEP;
}

/** What `Elements` leaves to its owner. */
export interface ElementHooks {
  /** False for a DOM that has no layout to save. */
  groupsLists: boolean;
  onCreate?(element: HTMLElement, box: Box): void;
  /** Puts an element at its node's rectangle, with `top` for its y. */
  place(node: MirrorNode, top: number): void;
  writeField(node: MirrorNode): void;
}

/** Whether a box has a meaning, or changes what the pointer can reach. */
function needsElement({ box, isListItem }: MirrorNode, context: Context): boolean {
  const { style, layout } = box;
  if (box.id !== undefined && !(context & FIELD_TEXT)) return true;
  if (style.semantics?.field || style.semantics?.live || style.semantics?.modal || roleOf(box)) return true;
  if (context & FIELD_TEXT) return false;
  if (box.kind === "text" || box.kind === "span" || style.trapFocus || isFocusable(box)) return true;
  if (isListItem && box.children.length > 0) return true;
  return (
    layout.clip ||
    layout.layer ||
    layout.float !== undefined ||
    style.sticky !== false ||
    style.hasTransform ||
    style.z !== 0 ||
    box.children.some(isRaised)
  );
}

function isRaised(box: Box): boolean {
  return box.style.z !== 0 && !box.layout.layer;
}

/** The elements that these nodes give to the one around them, which is that of `within` if they are its members. */
function collectElements(nodes: readonly MirrorNode[], found: HTMLElement[], within?: Group): HTMLElement[] {
  for (const node of nodes) {
    if (node.group !== within) {
      if (node === node.group!.members[0]) found.push(node.group!.element);
      continue;
    }
    if (node.element) found.push(node.element);
    if (!holdsChildren(node)) collectElements(node.children, found);
  }
  return found;
}

/** Keeps an element for each box that matters. A sync visits only what changed or moved. */
export class Elements {
  /** Those that have an element, by their box's serial. */
  readonly byKey = new Map<number, MirrorNode>();
  readonly byElement = new Map<Node, MirrorNode>();
  readonly modals = new Set<MirrorNode>();
  readonly liveRegions = new Set<MirrorNode>();
  /** Whether the last sync added, removed or moved an element. */
  isReshaped = false;
  /** The root's children, then the layers from the bottom up. */
  private content = NO_NODES;
  private layers = NO_NODES;
  private readonly farGroups = new Set<Group>();
  private readonly root: HTMLElement;
  private readonly rootBox: Box;
  private readonly idPrefix: string;
  private readonly hooks: ElementHooks;

  constructor(root: HTMLElement, rootBox: Box, hooks: ElementHooks) {
    this.root = root;
    this.rootBox = rootBox;
    // The root's serial is unique in the process, and so are the ids of each app on a page.
    this.idPrefix = `imtsx${rootBox.serial}-`;
    this.hooks = hooks;
  }

  sync(layerBoxes: readonly Box[]): void {
    const { content, layers, rootBox } = this;
    this.isReshaped = false;
    // Scrolling brings them near, and changes no revision.
    for (const group of this.farGroups) if (group.isNear(rootBox)) group.list.invalidate();
    this.content = this.match(content, rootBox.children, undefined, false);
    this.layers = this.match(layers, layerBoxes, undefined, true);
    let isReshaped = this.content !== content || this.layers !== layers;
    for (const node of this.content) if (this.visit(node, 0, 0, 0, false)) isReshaped = true;
    for (const node of this.layers) if (this.visit(node, 0, 0, layerContext(node.box), false)) isReshaped = true;
    if (isReshaped) this.fill(this.root, [...this.content, ...this.layers]);
  }

  private fill(element: HTMLElement, nodes: readonly MirrorNode[], within?: Group): void {
    setChildren(element, collectElements(nodes, [], within));
    this.isReshaped = true;
  }

  /** True if the elements that the node gives to the one around it have changed. */
  private visit(node: MirrorNode, originX: number, originY: number, outer: Context, mayHaveMoved: boolean): boolean {
    const { box } = node;
    const { style, width, height } = box;
    const x = originX + box.x;
    const y = originY + box.y;
    const context = contextOf(box, outer);
    const isChanged = node.revision !== box.revision || node.context !== context;
    const isInPlace = node.x === x && node.y === y && node.width === width && node.height === height;
    if (!isChanged && isInPlace && !mayHaveMoved) return false;

    // A new style can move boxes deep inside and leave the sizes around them as they were.
    mayHaveMoved ||= node.style !== style;
    // What lies in a field has no element around it to take the transform, so each gets it anew.
    if (style.hasTransform && (context & FIELD_TEXT) !== 0) mayHaveMoved = true;
    // A scroller inside it could not be scrolled while it had no style.
    if (node.context & ~context & FAR) this.isReshaped = true;
    node.revision = box.revision;
    node.style = style;
    node.context = context;
    node.x = x;
    node.y = y;
    node.width = width;
    node.height = height;
    node.scrollShift = scrollShiftOf(box);

    const isReplaced = (isChanged || box.layout.clip) && this.describe(node);
    const top = Math.max(y, -MAX_EXTENT / 2);
    // A span has no position, and needs its style to be found as a part of its text.
    const waits = node.parent !== undefined && node.parent.context & FAR && box.kind !== "span";
    if (node.element && !waits) {
      if (!(context & STACKED) || box.kind === "span") this.hooks.place(node, top);
      else if (node.inline) {
        node.element.style.cssText = "";
        node.inline = undefined;
      }
    }

    const isHolder = holdsChildren(node);
    const innerX = isHolder ? 0 : x;
    const innerY = isHolder ? y - top - node.scrollShift : y;
    const { children } = node;
    if (isChanged) node.children = this.match(children, box.children, node, false);
    let isReshaped = isReplaced || node.children !== children;
    if (node.groups || (node.children.length >= LONG_LIST && box.kind === "box" && this.hooks.groupsLists)) {
      if (this.visitList(node, innerX, innerY, mayHaveMoved, isReshaped)) isReshaped = true;
    } else {
      for (const child of node.children)
        if (this.visit(child, innerX, innerY, context, mayHaveMoved)) isReshaped = true;
    }

    if (!isHolder || box.kind === "span") return isReshaped;
    if (box.kind === "box" && isReshaped) this.fill(node.element!, node.children);
    if (box.kind === "text" && (isReshaped || node.text !== box.text)) writeText(node);
    node.text = box.text;
    return isReplaced;
  }

  /** Visits the children of a long list, through their groups. */
  private visitList(list: MirrorNode, x: number, y: number, mayHaveMoved: boolean, isReshaped: boolean): boolean {
    const { rootBox, farGroups } = this;
    const { context, groups: before = [] } = list;
    if (isReshaped || !list.groups || list.children.some(mustLeaveGroup)) {
      list.groups = regroup(list, this.root.ownerDocument);
      isReshaped = true;
    }
    for (const group of before) farGroups.delete(group);
    for (const group of list.groups) {
      if (mayHaveMoved || group.isStale || (group.isFar && group.isNear(rootBox))) this.visitGroup(group, mayHaveMoved);
      group.place(x, y);
      if (group.isFar) farGroups.add(group);
    }
    for (const child of list.children)
      if (!child.group && this.visit(child, x, y, context, mayHaveMoved)) isReshaped = true;
    return isReshaped;
  }

  private visitGroup(group: Group, mayHaveMoved: boolean): void {
    const { rootBox } = this;
    group.fit(rootBox);
    for (const member of group.members) {
      const outer = group.contextFor(member.box, rootBox);
      if (this.visit(member, -group.left, -group.top, outer, mayHaveMoved)) group.isReshaped = true;
    }
    if (group.isReshaped) this.fill(group.element, group.members, group);
    group.isReshaped = false;
  }

  /** Gives the node the right element, or none, and the element its attributes. True if the element is another. */
  private describe(node: MirrorNode): boolean {
    const { box, context } = node;
    const isSpanOfText = box.kind === "span" && node.parent?.element;
    const tag = isSpanOfText || needsElement(node, context) ? tagOf(box) : undefined;
    const isReplaced = tag !== node.tag;
    if (isReplaced) {
      this.release(node);
      if (tag) this.create(node, tag);
    }
    if (!tag) return isReplaced;

    const attributes = attributesOf(box, tag, context, this.idPrefix);
    writeAttributes(node.element!, node.attributes, attributes);
    node.attributes = attributes;
    const { semantics } = box.style;
    if (semantics?.field) this.hooks.writeField(node);
    if (semantics?.modal) this.modals.add(node);
    else this.modals.delete(node);
    if (semantics && (semantics.live || /^(alert|status|log)$/.test(semantics.role ?? ""))) this.liveRegions.add(node);
    else this.liveRegions.delete(node);
    return isReplaced;
  }

  private create(node: MirrorNode, tag: string): void {
    node.element = this.root.ownerDocument.createElement(tag);
    node.tag = tag;
    node.attributes = NO_ATTRIBUTES;
    node.inline = undefined;
    this.byKey.set(node.box.serial, node);
    this.byElement.set(node.element, node);
    this.hooks.onCreate?.(node.element, node.box);
  }

  private release(node: MirrorNode): void {
    if (!node.element) return;
    // A box that moves to another parent, or turns into a layer or back, has two nodes for a moment.
    if (this.byKey.get(node.box.serial) === node) this.byKey.delete(node.box.serial);
    this.byElement.delete(node.element);
    this.modals.delete(node);
    this.liveRegions.delete(node);
    node.element = node.tag = undefined;
  }

  private releaseAll(node: MirrorNode): void {
    this.release(node);
    node.groups?.forEach((group) => this.farGroups.delete(group));
    for (const child of node.children) this.releaseAll(child);
  }

  /** The nodes for those of the boxes that are layers, or that are not. It is the same array if nothing changed. */
  private match(
    nodes: readonly MirrorNode[],
    boxes: readonly Box[],
    parent: MirrorNode | undefined,
    areLayers: boolean,
  ): readonly MirrorNode[] {
    let count = 0;
    const isSame = boxes.every((box) => box.layout.layer !== areLayers || nodes[count++]?.box === box);
    if (isSame && count === nodes.length) return nodes;

    const spare = nodes.length > 0 ? new Map(nodes.map((node) => [node.box, node])) : undefined;
    const isLong = boxes.length >= LONG_LIST || parent?.groups !== undefined;
    const matched: MirrorNode[] = [];
    for (const box of boxes) {
      if (box.layout.layer !== areLayers) continue;
      matched.push(spare?.get(box) ?? new MirrorNode(box, parent, isLong));
      spare?.delete(box);
    }
    spare?.forEach((node) => this.releaseAll(node));
    return matched;
  }
}
