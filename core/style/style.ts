import { LayoutStyle } from "../layout/layout-style.ts";
import type { SemanticProps } from "./semantic-props.ts";
import { overrideText, type InheritedText, type TextOverrides } from "./text-style.ts";
import { DEFAULT_FOCUS_RING, PaintStyle, type FocusRingStyle } from "./paint-style.ts";
import type { Transition } from "./props.ts";
import { PropsSnapshot } from "./props-snapshot.ts";

export type TagName = "box" | "text" | "span" | "image" | "canvas";

/** A tag's props, parsed. It never changes once made, and boxes with equal props share one. */
export class Style {
  readonly tag: TagName;
  readonly snapshot: PropsSnapshot;
  /** What is wrong with the props, each as the start of a warning. */
  problems: string[] | undefined = undefined;

  readonly layout = new LayoutStyle();
  z = 0;
  sticky: boolean | "x" | "y" = false;
  stickToEnd = false;
  scrollbars = true;

  readonly paint = new PaintStyle();
  hover: Partial<PaintStyle> | undefined = undefined;
  active: Partial<PaintStyle> | undefined = undefined;
  focus: Partial<PaintStyle> | undefined = undefined;
  focusRing: FocusRingStyle | false = DEFAULT_FOCUS_RING;
  animate: boolean | undefined = undefined;
  enter: Transition | undefined = undefined;
  exit: Transition | undefined = undefined;

  text: TextOverrides | undefined = undefined;
  semantics: SemanticProps | undefined = undefined;

  /** Each pass must list its box, or ask for its image. */
  registers = false;
  hasId = false;
  onClick = false;
  onKeyDown = false;
  /** Unset leaves it to `onClick`, `href` and `field`. */
  focusable: boolean | undefined = undefined;
  tabStop = true;
  autoFocus = false;
  trapFocus = false;
  keepFocus = false;
  disabled = false;
  /** It is disabled, and has no `opacity` of its own to show that by. */
  dims = false;
  clickThrough: boolean | undefined = undefined;

  private textByParent: WeakMap<InheritedText, InheritedText> | undefined = undefined;
  private lastParent: InheritedText | undefined = undefined;
  private lastText: InheritedText | undefined = undefined;

  constructor(tag: TagName, snapshot = new PropsSnapshot({})) {
    this.tag = tag;
    this.snapshot = snapshot;
  }

  /** A click, Enter or assistive activation does something. */
  get clickable(): boolean {
    return this.onClick || this.semantics?.href !== undefined;
  }

  /** The same object for the same parent, so that an unchanged text style is known by its identity. */
  inheritText(parent: InheritedText): InheritedText {
    if (!this.text) return parent;
    if (parent === this.lastParent) return this.lastText!;
    this.textByParent ??= new WeakMap();
    let text = this.textByParent.get(parent);
    if (!text) this.textByParent.set(parent, (text = overrideText(parent, this.text)));
    this.lastParent = parent;
    return (this.lastText = text);
  }
}
