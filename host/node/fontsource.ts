import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { FontOptions } from "../../canvaskit-backend/options.ts";
import { fontsource as readSheet, type FontsourceOptions } from "../fontsource.ts";

/**
 * The fonts of an installed Fontsource package, or of one of its style sheets. A subset is read only when a text needs
 * it. The package is looked up from the working directory, then from where imtsx is installed.
 *
 * @example
 * const fonts = [...fontsource("@fontsource/noto-sans-jp", { fallback: true }), ...fontsource("@fontsource/lora/700.css")];
 * const app = await headless(App, { width: 400, height: 300, fonts });
 */
export function fontsource(name: string, options: FontsourceOptions = {}): FontOptions[] {
  const sheet = pathToFileURL(findSheet(name));
  const fonts = readSheet(readFileSync(sheet, "utf8"), options);
  return fonts.map((font) => ({ ...font, src: new URL(font.src as string, sheet) }));
}

function findSheet(name: string): string {
  let cause: unknown;
  for (const from of [join(process.cwd(), "index.js"), import.meta.url]) {
    try {
      return createRequire(from).resolve(name);
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error(
    `fontsource() could not find "${name}" from ${process.cwd()}. Install the package, and give its name or that of one of its style sheets.`,
    { cause },
  );
}
