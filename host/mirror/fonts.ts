import type { FontFace as AppFace } from "../../canvaskit-backend/fonts/font-face.ts";
import type { InheritedText } from "../../core/style/text-style.ts";
import { important } from "./style-sheet.ts";

/** Lends the app's fonts to the page under private names, so that the browser puts each letter where it is drawn. */
export class PageFonts {
  private readonly document: Document;
  private readonly prefix: string;
  private readonly added = new Map<AppFace, FontFace>();
  private readonly fallbacks = new Set<string>();
  private readonly styles = new WeakMap<InheritedText, string>();
  private readonly changes = new WeakMap<InheritedText, string>();

  constructor(document: Document, prefix: string) {
    this.document = document;
    this.prefix = prefix;
  }

  add(faces: readonly AppFace[]): void {
    for (const face of faces) {
      if (this.added.has(face)) continue;
      const { family, fallback, unicodeRange } = face.options;
      const name = face.isDefault ? "default" : familyName(family);
      const pageFace = new FontFace(this.prefix + name, face.font!.bytes as BufferSource, {
        weight: face.weight?.join(" ") ?? (face.font!.variable ? "1 1000" : "400"),
        stretch: face.stretch?.map((percent) => `${percent}%`).join(" "),
        style: face.italic ? "italic" : "normal",
        unicodeRange,
      });
      // Browsers refuse some fonts that Skia draws. Their text is still found and copied.
      pageFace.loaded.catch(() => {});
      this.document.fonts.add(pageFace);
      this.added.set(face, pageFace);
      if (fallback) this.fallbacks.add(name);
    }
  }

  /** All of a style's declarations. A font's arrival makes every style anew, so none outlives a change of fallbacks. */
  cssOf(style: InheritedText): string {
    let css = this.styles.get(style);
    if (css === undefined) this.styles.set(style, (css = this.declarationsOf(style).join("")));
    return css;
  }

  /** The fewer that are needed under an element with the root's style. A scroller in between may set the direction. */
  changesOf(style: InheritedText, root: InheritedText): string {
    let css = this.changes.get(style);
    if (css !== undefined) return css;
    const inherited = this.declarationsOf(root).filter((declaration) => !declaration.startsWith("direction"));
    css = this.declarationsOf(style)
      .filter((declaration) => !inherited.includes(declaration))
      .join("");
    this.changes.set(style, css);
    return css;
  }

  dispose(): void {
    for (const pageFace of this.added.values()) this.document.fonts.delete(pageFace);
  }

  private declarationsOf(style: InheritedText): string[] {
    const { size, weight, italic, stretch, lineHeight, letterSpacing, align, rtl, vertical } = style;
    const families = [...style.families.map(familyName), "default", ...this.fallbacks].map(
      (name) => this.prefix + name,
    );
    const features = Object.entries(style.features).flatMap(([tag, value]) =>
      /^\w{4}$/.test(tag) ? `"${tag}" ${value}` : [],
    );
    return [
      `font-family:${families.join()},sans-serif;`,
      `font-size:${size}px;`,
      `font-weight:${weight};`,
      `font-style:${italic ? "italic" : "normal"};`,
      `font-stretch:${stretch}%;`,
      `font-feature-settings:${features.join() || "normal"};`,
      // The style sheet applies these two. Accessibility checkers object to them as important inline styles.
      `--imtsx-line:${Math.max(1, Math.round(size * lineHeight))}px;`,
      `--imtsx-spacing:${letterSpacing}px;`,
      `text-align:${align};`,
      `direction:${rtl ? "rtl" : "ltr"};`,
      `writing-mode:${vertical ? "vertical-rl" : "horizontal-tb"};`,
    ].map(important);
  }
}

/** Whatever the family is called, this is one CSS identifier. */
function familyName(family: string): string {
  return `-${family.toLowerCase().replace(/[^a-z]/g, (character) => `${character.charCodeAt(0)}_`)}`;
}
