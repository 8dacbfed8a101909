import type { CanvasKitBackend } from "../../canvaskit-backend/backend.ts";
import type { Matrix } from "../../core/base/geometry.ts";
import { multiply, translation } from "../../core/base/matrix.ts";
import type { Runtime } from "../../core/runtime/runtime.ts";
import type { InheritedText } from "../../core/style/text-style.ts";
import { matrixOf } from "../../core/style/transform.ts";
import type { Box } from "../../core/tree/box.ts";
import { MAX_EXTENT, type Elements } from "./elements.ts";
import { PageFonts } from "./fonts.ts";
import { writeStyle } from "./inline-style.ts";
import { CLICK_THROUGH, holdsChildren, isSelectable, type MirrorNode } from "./node.ts";
import { Scrollers } from "./scrollers.ts";
import { TextSelection } from "./selection.ts";
import { important, MirrorSheet, SPACED_ATTRIBUTE } from "./style-sheet.ts";

const SELECTABLE = important("-webkit-user-select:text;user-select:text;");
const UNSELECTABLE = important("-webkit-user-select:none;user-select:none;");
const INLINE = important("display:inline;position:static;");
const WRAPPING = important("white-space:pre-wrap;");
const CLIPPING = important("overflow:clip;");
/** Widths pass through 32-bit floats in Skia. */
const TOLERANCE = 0.01;

/** Lays the mirror's elements over what is drawn, and passes on what the browser does with them. */
export class PageLayer {
  readonly selection: TextSelection;
  private readonly runtime: Runtime<CanvasKitBackend>;
  private readonly root: HTMLElement;
  private readonly fonts: PageFonts;
  private readonly scrollers: Scrollers;
  private readonly listening = new AbortController();
  private readonly sheet: MirrorSheet;
  private rootText: InheritedText | undefined = undefined;
  private rootCss = "";

  constructor(runtime: Runtime<CanvasKitBackend>, root: HTMLElement, elements: Elements) {
    const { signal } = this.listening;
    this.runtime = runtime;
    this.root = root;
    this.sheet = new MirrorSheet(root);
    this.fonts = new PageFonts(root.ownerDocument, `imtsx${runtime.tree.root.serial}-`);
    this.scrollers = new Scrollers(runtime, root, elements, signal);
    this.selection = new TextSelection(runtime, root, elements, signal);
    // The app follows a link when it is clicked, so the browser must not do so as well.
    root.addEventListener("click", (event) => {
      if (event.button === 0 && root.contains((event.target as Element).closest("a"))) event.preventDefault();
    });
  }

  beforeSync(): void {
    const { root, fonts, runtime } = this;
    const { width, height, textStyle } = runtime.tree.root;
    this.sheet.adopt();
    if (this.rootText !== textStyle) fonts.add(runtime.backend.text.loadedFonts);
    this.rootText = textStyle;
    const css = important(`width:${width}px;height:${height}px;`) + fonts.cssOf(textStyle);
    if (css !== this.rootCss) root.style.cssText = this.rootCss = css;
    this.scrollers.beforeSync();
  }

  afterSync(): void {
    this.scrollers.afterSync();
  }

  place(node: MirrorNode, top: number): void {
    const { box, x, y, width, inline } = node;
    const element = node.element!;
    const rest = box.kind === "span" ? this.spanCss(node) : this.blockCss(node, top);
    if (rest !== (inline?.rest ?? "")) element.toggleAttribute(SPACED_ATTRIBUTE, rest.includes("--imtsx-"));
    const height = Math.max(0, Math.min(node.height + y - top, MAX_EXTENT * 2));
    // An inline element pays no heed to a position or a size.
    node.inline = writeStyle(element, inline, { left: x, top, width, height, rest });
  }

  dispose(): void {
    this.listening.abort();
    this.sheet.drop();
    this.fonts.dispose();
  }

  private spanCss(node: MirrorNode): string {
    return INLINE + this.fonts.cssOf(node.box.textStyle) + (isSelectable(node) ? SELECTABLE : UNSELECTABLE);
  }

  private blockCss(node: MirrorNode, top: number): string {
    const { box, context } = node;
    const { style, layout } = box;
    let css = transformCss(node, top);
    // Layers are in order already, and must stand above any `z`.
    if (layout.layer || style.z !== 0) css += important(`z-index:${layout.layer ? 2 ** 30 : zIndexOf(box)};`);
    if (context & CLICK_THROUGH) css += important("pointer-events:none;");
    else if (node.parent && node.parent.context & CLICK_THROUGH) css += important("pointer-events:auto;");
    if (layout.clip || layout.float) css += important(`border-radius:${style.paint.radius.join("px ")}px;`);

    if (style.semantics?.field) return css + this.fieldCss(box);
    if (layout.scrollX || layout.scrollY) css += this.scrollers.cssOf(node);
    else if (layout.clip || (box.kind === "text" && box.textStyle.maxLines > 0)) css += CLIPPING;
    return box.kind === "text" ? css + this.textCss(node) : css;
  }

  private fieldCss(box: Box): string {
    const css = this.fonts.cssOf(box.textStyle) + paddingCss(box);
    // Safari on iOS, which alone has this property, zooms the page in on a field with smaller text.
    const wouldZoom = box.textStyle.size < 16 && CSS.supports("-webkit-touch-callout", "none");
    return wouldZoom ? css + important("font-size:16px;") : css;
  }

  private textCss(node: MirrorNode): string {
    const { textStyle, layout, width, text } = node.box;
    const { padRight, padLeft } = layout;
    let css = isSelectable(node) ? SELECTABLE : "";
    if (textStyle !== this.rootText) css += this.fonts.changesOf(textStyle, this.rootText!);
    css += paddingCss(node.box);
    // A text that fits its box exactly must not wrap over a rounding error.
    const isTooWide = textStyle.vertical || (text?.shaped.maxWidth ?? 0) > width - padLeft - padRight + TOLERANCE;
    return isTooWide && textStyle.wrap && textStyle.maxLines !== 1 ? css + WRAPPING : css;
  }
}

/** The transform of a box, with those of the boxes around it that have no element to pass theirs on. */
function transformCss(node: MirrorNode, top: number): string {
  let matrix: Matrix | undefined;
  for (let at: MirrorNode | undefined = node; at && (at === node || !holdsChildren(at)); at = at.parent) {
    if (!at.box.transform) continue;
    const [x, y] = [at.x - node.x, at.y - top];
    const own = multiply(translation(x, y), multiply(matrixOf(at.box.transform, at.box), translation(-x, -y)));
    matrix = matrix ? multiply(own, matrix) : own;
  }
  return matrix ? important(`transform-origin:0 0;transform:matrix(${matrix.join()});`) : "";
}

function paddingCss({ layout: { padTop, padRight, padBottom, padLeft } }: Box): string {
  const hasPadding = padTop || padRight || padBottom || padLeft;
  return hasPadding ? important(`padding:${padTop}px ${padRight}px ${padBottom}px ${padLeft}px;`) : "";
}

/** CSS takes whole numbers only. */
function zIndexOf({ style }: Box): number {
  return Math.max(-(2 ** 29), Math.min(2 ** 29, Math.round(style.z * 100)));
}
