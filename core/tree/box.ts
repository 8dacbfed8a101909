import type { SourceLocation } from "../base/element.ts";
import type { LoadedImage } from "../contracts/backend.ts";
import type { ShapedText } from "../contracts/shaper.ts";
import type { CanvasProps } from "../draw/canvas-props.ts";
import type { LayoutNode } from "../layout/layout-node.ts";
import type { LayoutStyle } from "../layout/layout-style.ts";
import type { Motion } from "../motion/motion.ts";
import { Style, type TagName } from "../style/style.ts";
import type { InheritedText } from "../style/text-style.ts";
import type { BoxTransform } from "../style/transform.ts";
import { Scope, type ScopeType } from "./scope.ts";

/** A run of a text, with the span that it lies directly in (or the text itself). */
export interface OwnedRun {
  readonly length: number;
  readonly style: InheritedText;
  readonly owner: Box;
}

/** What a text box holds. */
export interface TextContent {
  readonly value: string;
  readonly shaped: ShapedText;
  /** Set when there are spans. */
  readonly runs: readonly OwnedRun[] | undefined;
}

const NO_CHILDREN: Box[] = [];
export const UNSTYLED = new Style("box");

let lastSerial = 0;

export function lastBoxSerial(): number {
  return lastSerial;
}

/** The fields of a box that the build stage writes, and that the undo log restores. Its other fields follow from these. */
export interface Built {
  style: Style;
  textStyle: InheritedText;
  children: Box[];
  text: TextContent | undefined;
  id: string | undefined;
  /** The text as layout sees it, which for vertical text is turned on its side. */
  shaped: ShapedText | undefined;
  image: LoadedImage | undefined;
  transform: BoxTransform | undefined;
}

/** Written out, since a loop over names would be several times slower. */
export function copyBuilt(from: Partial<Built>, to: Partial<Built>): void {
  to.style = from.style;
  to.textStyle = from.textStyle;
  to.children = from.children;
  to.text = from.text;
  to.id = from.id;
  to.shaped = from.shaped;
  to.image = from.image;
  to.transform = from.transform;
}

/**
 * A scope with a rectangle. Between passes it describes the last pass that ran to its end. Its fields are grouped by
 * the stage that writes them, but kept flat: an object for each stage would cost a memory access on every hot path.
 */
export class Box extends Scope implements Built, LayoutNode {
  // Build. A pass reads the first six of every box, and is quicker when they share a cache line.
  /** What it acts as: a `<span>` outside a text is a text, and a `<text>` inside one is a span. */
  readonly kind: TagName;
  dirty = true;
  style = UNSTYLED;
  textStyle: InheritedText;
  children = NO_CHILDREN;
  text: TextContent | undefined = undefined;
  id: string | undefined = undefined;
  shaped: ShapedText | undefined = undefined;
  image: LoadedImage | undefined = undefined;
  transform: BoxTransform | undefined = undefined;
  draw: CanvasProps["draw"] | undefined = undefined;
  /** Unique in the process, and higher for a box that appeared later. */
  readonly serial = ++lastSerial;
  /** It changes only by `moveTo`. */
  parentBox: Box | undefined;
  /** The last pass that changed it or anything inside it; 0 until a pass that built it has ended. */
  revision = 0;

  // Worked out from what was built, and kept at hand.
  layout: LayoutStyle = UNSTYLED.layout;
  rtl = false;
  private stacked: readonly Box[] | undefined = undefined;

  // Layout. `LayoutNode` says what each means.
  layoutCache: unknown = undefined;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  boundsLeft = 0;
  boundsTop = 0;
  boundsRight = 0;
  boundsBottom = 0;
  overflowX = 0;
  overflowY = 0;

  // Scroll.
  /** As in the DOM: `scrollX` runs from 0 down to `-overflowX` in right-to-left. */
  scrollX = 0;
  scrollY = 0;

  // Animate.
  /** Made when the box is first on screen. */
  motion: Motion | undefined = undefined;
  /** The last frame that passed over it as off screen, and where it was. */
  skippedFrame = -1;
  skippedX = 0;
  skippedY = 0;
  skippedTransform: BoxTransform | undefined = undefined;

  constructor(
    parent: Scope | undefined,
    type: ScopeType,
    source: SourceLocation | undefined,
    kind: TagName,
    parentBox: Box | undefined,
    textStyle: InheritedText,
  ) {
    super(parent, type, source);
    this.kind = kind;
    this.parentBox = parentBox;
    this.textStyle = textStyle;
  }

  override isBox(): this is Box {
    return true;
  }

  /** The box that scrolls, clips and is hovered along with it: its parent, unless it is a layer. */
  get container(): Box | undefined {
    return this.layout.layer ? undefined : this.parentBox;
  }

  /** Its children from the bottom up, without layers and spans. */
  get paintOrder(): readonly Box[] {
    if (this.kind !== "box") return NO_CHILDREN;
    const { children } = this;
    return (this.stacked ??= children.every((child) => child.style.z === 0 && !child.layout.layer)
      ? children
      : children.filter((child) => !child.layout.layer).sort((a, b) => a.style.z - b.style.z));
  }

  get isDisabled(): boolean {
    return this.style.disabled || (this.parentBox?.isDisabled ?? false);
  }

  /** Whether it still hangs in the tree. */
  get isAttached(): boolean {
    const { parentBox } = this;
    return !parentBox || (parentBox.children.includes(this) && parentBox.isAttached);
  }

  markChanged(pass: number): void {
    this.dirty = true;
    this.revision = pass;
    this.stacked = undefined;
  }

  /** For a change that the mirror must follow, but that needs no layout. */
  markRevised(pass: number): void {
    this.revision = pass;
    this.parentBox?.markRevised(pass);
  }

  /** For an outermost box of a `Keep`. It shows in its new place at once, since its old one is in other coordinates. */
  moveTo(parent: Box): void {
    this.parentBox = parent;
    this.forgetMotion();
  }

  private forgetMotion(): void {
    this.motion = undefined;
    this.skippedFrame = -1;
    for (const child of this.children) child.forgetMotion();
  }

  /** Call after setting `style` or `textStyle`. */
  followStyles(): void {
    this.layout = this.style.layout;
    this.rtl = this.textStyle.rtl;
    this.stacked = undefined;
  }
}
