import { LayoutStyle } from "../layout/layout-style.ts";
import { DEFAULT_FOCUS_RING, PaintStyle, type FocusRingStyle } from "./paint-style.ts";
import type { Transition } from "./props.ts";
import { PropsSnapshot } from "./props-snapshot.ts";
import type { SemanticProps } from "./semantic-props.ts";
import { overrideText, type InheritedText, type TextOverrides } from "./text-style.ts";

export type TagName = "box" | "text" | "span" | "image" | "canvas";

/** A tag's props, parsed. It never changes once made, and boxes with equal props share one. */
export class Style {
  readonly tag: TagName;
  readonly snapshot: PropsSnapshot;
  /** What is wrong with the props. Each becomes a warning once the path of a box is added to it. */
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

  /** Its box has work on every pass, changed or not: to be listed in the tree's registry, or to ask for an image. */
  registers = false;
  hasId = false;
  /** The tag names `transform` or `origin`. Their values are kept on the box, so a new one needs no new style. */
  hasTransform = false;
  onClick = false;
  onKeyDown = false;
  /** When this is undefined, the box is focusable if it has `onClick`, `href` or `field`. */
  focusable: boolean | undefined = undefined;
  tabStop = true;
  autoFocus = false;
  trapFocus = false;
  keepFocus = false;
  disabled = false;
  /** The box is drawn dimmed, because it is disabled and sets no `opacity` itself. */
  dims = false;
  clickThrough: boolean | undefined = undefined;

  private textByParent: WeakMap<InheritedText, InheritedText> | undefined = undefined;
  private lastParent: InheritedText | undefined = undefined;
  private lastText: InheritedText | undefined = undefined;

  constructor(tag: TagName, snapshot = new PropsSnapshot({})) {
    this.tag = tag;
    this.snapshot = snapshot;
  }

  /** Whether a click, Enter or assistive activation does something. */
  get clickable(): boolean {
    return this.onClick || this.semantics?.href !== undefined;
  }

  /**
   * The parent's text style with this style's text props laid over it. The same parent always gives the same object,
   * so `===` tells whether a text style has changed.
   */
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
