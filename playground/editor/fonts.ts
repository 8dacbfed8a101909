import manifest from "virtual:manifest";
import { SITE_SCHEME } from "../protocol.ts";

/**
 * Lends the preview's fallback fonts to the editor, for systems that lack a script. The browser fetches only those
 * that the text needs. Emoji are left to the system, as browsers differ in the colour fonts that they draw.
 */
export function lendFallbackFonts(): void {
  for (const { src, unicodeRange } of manifest.fallbackFonts) {
    const path = (src as string).slice(SITE_SCHEME.length);
    if (!path.includes("emoji")) document.fonts.add(new FontFace("Fallback", `url("${path}")`, { unicodeRange }));
  }
}
