import { mapRect } from "../../core/base/matrix.ts";
import { overlaps } from "../../core/display/ink-bounds.ts";
import type { Box } from "../../core/tree/box.ts";
import { matrixFrom } from "../../core/tree/placement.ts";
import { writeStyle, type InlineStyle } from "./inline-style.ts";
import { FAR, STACKED, type Context, type MirrorNode } from "./node.ts";
import { activeElement } from "./set-children.ts";

/** From this many children on, a box is a long list. */
export const LONG_LIST = 100;
const NEW_SIZE = 32;
/** A group grows this far before it splits, since moving an element ends a selection in it. */
const MAX_SIZE = 128;
/** A search scrolls to the top of a far item, so one that is higher than this can't wait for its positions. */
const MAX_ITEM_HEIGHT = 200;
/** How far from its place a far item may stand. A search still brings it into view. */
const MAX_STRAY = 16;

/** A run of the items of a long list, in an element that the browser passes over while it is off screen. */
export class Group {
  readonly element: HTMLElement;
  readonly list: MirrorNode;
  members: MirrorNode[] = [];
  /** It has never been near the window, so what is inside its members has no position yet. */
  isFar = true;
  /** It is far, and its members are the even rows of a column. The browser can place those with no style on each. */
  private isStack = false;
  /** Its members or their elements have changed. */
  isReshaped = false;
  /** Around its members, from the corner of the list. */
  left = 0;
  top = 0;
  private right = 0;
  private bottom = 0;
  private inline: InlineStyle | undefined = undefined;
  private kind = "";
  /** The list's, as of the last fit. */
  private context: Context = 0;

  constructor(list: MirrorNode, document: Document) {
    this.list = list;
    this.element = document.createElement("div");
  }

  /** Whether a member has changed or moved since the last sync. */
  get isStale(): boolean {
    if (this.isReshaped || this.context !== this.list.context) return true;
    for (const { box, revision, x, y, width, height } of this.members) {
      if (revision !== box.revision || x !== box.x - this.left || y !== box.y - this.top) return true;
      if (width !== box.width || height !== box.height) return true;
    }
    return false;
  }

  /** Takes its edges from the members. */
  fit(root: Box): void {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { box } of this.members) {
      left = Math.min(left, box.x + box.boundsLeft);
      top = Math.min(top, box.y + box.boundsTop);
      right = Math.max(right, box.x + box.boundsRight);
      bottom = Math.max(bottom, box.y + box.boundsBottom);
    }
    Object.assign(this, { left, top, right, bottom });
    this.context = this.list.context;
    this.isFar &&= !this.isNear(root);
    this.isStack = this.isFar && this.isEven(root);
    const kind = this.isStack ? "far stack" : this.isFar ? "far" : "near";
    if (kind !== this.kind) this.element.setAttribute("data-group", (this.kind = kind));
  }

  /** The list's corner is at `x` and `y` in the element around it. */
  place(x: number, y: number): void {
    const { left, top, right, bottom } = this;
    const inline = { left: x + left, top: y + top, width: right - left, height: bottom - top, rest: "" };
    this.inline = writeStyle(this.element, this.inline, inline);
  }

  /** Whether it is within half a window of showing. */
  isNear({ width, height }: Box): boolean {
    const { box } = this.list;
    const { left, top, right, bottom } = this;
    const own = { x: left - box.scrollX, y: top - box.scrollY, width: right - left, height: bottom - top };
    return overlaps(mapRect(matrixFrom(box), own), {
      x: -width / 2,
      y: -height / 2,
      width: 2 * width,
      height: 2 * height,
    });
  }

  /** What a member takes over: the list's context, and what it can go without for now. */
  contextFor(box: Box, root: Box): Context {
    if (this.isStack) return this.context | FAR | STACKED;
    return this.isFar && canWait(box, root) ? this.context | FAR : this.context;
  }

  private isEven(root: Box): boolean {
    const { members, left, top, bottom } = this;
    const step = (bottom - top) / members.length;
    return members.every(({ box }, index) => {
      const isInPlace = Math.abs(box.y - top - index * step) <= MAX_STRAY && box.x - left <= MAX_STRAY;
      return isInPlace && canWait(box, root) && givesOneElement(box);
    });
  }
}

/** Whether what is inside a member can go without positions until it comes near. */
function canWait(box: Box, root: Box): boolean {
  return box.height <= MAX_ITEM_HEIGHT && box.width <= root.width;
}

/** An empty box may have no element, and the buttons in a field stand beside its own. */
function givesOneElement({ kind, children, style, transform }: Box): boolean {
  return (kind === "text" || children.length > 0) && !style.semantics?.field && !transform;
}

/** A group stacks as one, so a box that is drawn out of order stays outside. */
function canJoin({ style, layout }: Box): boolean {
  return style.z === 0 && style.sticky === false && layout.float === undefined;
}

export function mustLeaveGroup({ box, group, style }: MirrorNode): boolean {
  return group !== undefined && style !== box.style && !canJoin(box);
}

function holdsFocus(group: Group | undefined): boolean {
  return group !== undefined && group.element.contains(activeElement(group.element));
}

/** Shares out a list's children. Each stays in its group, or outside all, for as long as their order allows. */
export function regroup(list: MirrorNode, document: Document): Group[] {
  const before = new Map(list.groups?.map((group) => [group, group.members]));
  const groups = new Set<Group>();
  let current: Group | undefined;
  for (const [place, node] of list.children.entries()) {
    const isNew = node.style === undefined && node.isListItem;
    if (!canJoin(node.box) || !(isNew || node.group)) {
      current = node.group = undefined;
      continue;
    }
    if (node.group !== current || !current) {
      const hasRoom = current && current.members.length < (before.has(current) ? MAX_SIZE : NEW_SIZE);
      // One that has moved in among the members of another group joins them, or they would all have to follow it.
      const isAmongOthers = hasRoom && list.children[place + 1]?.group === current && !holdsFocus(node.group);
      if (node.group && !groups.has(node.group) && !isAmongOthers) current = node.group;
      else if (!current || !hasRoom) current = new Group(list, document);
      if (!groups.has(current)) current.members = [];
      groups.add(current);
      node.group = current;
    }
    const index = current.members.push(node) - 1;
    if (current.members[index] !== before.get(current)?.[index]) current.isReshaped = true;
  }
  for (const group of groups) if (group.members.length !== before.get(group)?.length) group.isReshaped = true;
  return [...groups];
}
