import type { FontOptions } from "../canvaskit-backend/options.ts";

/** How to use the fonts of a Fontsource package. */
export interface FontsourceOptions {
  /** Use them for characters that a text's own font lacks. */
  fallback?: boolean;
  /** The name for the `font` prop, in place of the package's own. */
  family?: string;
}

const STRETCH_NAMES: Record<string, number> = {
  "ultra-condensed": 50,
  "extra-condensed": 62.5,
  condensed: 75,
  "semi-condensed": 87.5,
  "semi-expanded": 112.5,
  expanded: 125,
  "extra-expanded": 150,
  "ultra-expanded": 200,
};

/**
 * The fonts of a Fontsource style sheet, or of any other with `@font-face` rules. A subset is fetched only when a text
 * needs it. Import the sheet as text, so that the bundler puts the right URLs in it.
 *
 * @example
 * import japanese from "@fontsource/noto-sans-jp/index.css?inline";
 * await mount(App, document.body, { fonts: fontsource(japanese, { fallback: true }) });
 */
export function fontsource(css: string, options: FontsourceOptions = {}): FontOptions[] {
  const sheet = typeof css === "string" ? css.replace(/\/\*[^]*?\*\//g, "") : "";
  const fonts = [...sheet.matchAll(/@font-face\s*\{([^}]*)\}/gi)].flatMap(([, rule]) => readRule(rule!, options));
  if (fonts.length === 0) {
    throw new TypeError(
      'fontsource() found no @font-face rule. Give it the text of a style sheet: import css from "@fontsource/…/index.css?inline".',
    );
  }
  return fonts;
}

function readRule(rule: string, { family, fallback }: FontsourceOptions): FontOptions[] {
  const descriptor = (name: string): string | undefined =>
    new RegExp(`(?:^|[;\\s])${name}\\s*:([^;]*)`, "i").exec(rule)?.[1]?.trim();
  const urls = [...rule.matchAll(/url\(\s*("[^"]*"|'[^']*'|[^)\s]*)\s*\)/gi)].map(([, url]) => unquote(url!));
  const ownName = unquote(descriptor("font-family") ?? "");
  const usable = urls.filter((url) => !/\.(eot|svg)([?#]|$)/i.test(url));
  // The WOFF2 subsets of this font hold only SVG glyphs, which CanvasKit can't draw. The WOFF ones after them have COLR.
  const src = ownName === "Noto Color Emoji" && descriptor("unicode-range") ? usable.at(-1) : usable[0];
  const name = family ?? ownName;
  if (!src || !name) return [];
  return [
    {
      family: name,
      src,
      weight: readSpan(descriptor("font-weight"), { normal: 400, bold: 700 }),
      stretch: readSpan(descriptor("font-stretch"), STRETCH_NAMES),
      italic: /^(italic|oblique(?!\s+0))/i.test(descriptor("font-style") ?? ""),
      unicodeRange: descriptor("unicode-range"),
      fallback,
    },
  ];
}

function readSpan(value: string | undefined, names: Record<string, number>): number | [number, number] | undefined {
  const [min, max] = (value ?? "").split(/\s+/).map((word) => names[word] ?? parseFloat(word));
  return min && max ? [min, max] : min || undefined;
}

function unquote(text: string): string {
  return text.replace(/^(["'])(.*)\1$/, "$2");
}
