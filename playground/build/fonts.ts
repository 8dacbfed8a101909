import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type { FontOptions } from "imtsx/browser";
import { fontsource } from "../../host/fontsource.ts";
import { fallbackPackages } from "../fallback-fonts.ts";
import { SITE_SCHEME } from "../protocol.ts";
import type { SiteFiles } from "./manifest.ts";

const require = createRequire(import.meta.url);

/** Adds to the site the one file of each subset that the library would pick, and each package's licence. */
export function addFallbackFonts(files: SiteFiles): FontOptions[] {
  return fallbackPackages.flatMap(({ name }) => {
    const folder = dirname(require.resolve(`${name}/package.json`));
    files.set(`fonts/${basename(name)}-licence.txt`, readFileSync(join(folder, "LICENSE")));
    return fontsource(readFileSync(join(folder, "index.css"), "utf8"), { fallback: true }).map((font) => {
      const source = join(folder, font.src as string);
      const path = `fonts/${basename(source)}`;
      files.set(path, readFileSync(source));
      return { ...font, src: SITE_SCHEME + path };
    });
  });
}
