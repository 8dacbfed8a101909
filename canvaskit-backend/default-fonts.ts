import type { FontOptions } from "./options.ts";

const latin =
  "U+0000-00FF,U+0131,U+0152-0153,U+02BB-02BC,U+02C6,U+02DA,U+02DC,U+0304,U+0308,U+0329,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212,U+2215,U+FEFF,U+FFFD";
const latinExt =
  "U+0100-02BA,U+02BD-02C5,U+02C7-02CC,U+02CE-02D7,U+02DD-02FF,U+0304,U+0308,U+0329,U+1D00-1DBF,U+1E00-1E9F,U+1EF2-1EFF,U+2020,U+20A0-20AB,U+20AD-20C4,U+2113,U+2C60-2C7F,U+A720-A7FF";
const vietnamese =
  "U+0102-0103,U+0110-0111,U+0128-0129,U+0168-0169,U+01A0-01A1,U+01AF-01B0,U+0300-0301,U+0303-0304,U+0308-0309,U+0323,U+0329,U+1EA0-1EF9,U+20AB";
const greek = "U+0370-0377,U+037A-037F,U+0384-038A,U+038C,U+038E-03A1,U+03A3-03FF";
const greekExt = "U+1F00-1FFF";
const cyrillic = "U+0301,U+0400-045F,U+0490-0491,U+04B0-04B1,U+2116";
const cyrillicExt = "U+0460-052F,U+1C80-1C8A,U+20B4,U+2DE0-2DFF,U+A640-A69F,U+FE2E-FE2F";

function inter(unicodeRange: string, italic: boolean, src: URL): FontOptions {
  return { family: "Inter", src, weight: [100, 900], italic, unicodeRange };
}

/** Inter, by subset. Only the first is fetched up front. Each URL is a literal, so that bundlers follow it. */
export const defaultFonts: FontOptions[] = [
  inter(latin, false, new URL("./assets/inter-latin-wght-normal.woff2", import.meta.url)),
  inter(latinExt, false, new URL("./assets/inter-latin-ext-wght-normal.woff2", import.meta.url)),
  inter(vietnamese, false, new URL("./assets/inter-vietnamese-wght-normal.woff2", import.meta.url)),
  inter(greek, false, new URL("./assets/inter-greek-wght-normal.woff2", import.meta.url)),
  inter(greekExt, false, new URL("./assets/inter-greek-ext-wght-normal.woff2", import.meta.url)),
  inter(cyrillic, false, new URL("./assets/inter-cyrillic-wght-normal.woff2", import.meta.url)),
  inter(cyrillicExt, false, new URL("./assets/inter-cyrillic-ext-wght-normal.woff2", import.meta.url)),
  inter(latin, true, new URL("./assets/inter-latin-wght-italic.woff2", import.meta.url)),
  inter(latinExt, true, new URL("./assets/inter-latin-ext-wght-italic.woff2", import.meta.url)),
  inter(vietnamese, true, new URL("./assets/inter-vietnamese-wght-italic.woff2", import.meta.url)),
  inter(greek, true, new URL("./assets/inter-greek-wght-italic.woff2", import.meta.url)),
  inter(greekExt, true, new URL("./assets/inter-greek-ext-wght-italic.woff2", import.meta.url)),
  inter(cyrillic, true, new URL("./assets/inter-cyrillic-wght-italic.woff2", import.meta.url)),
  inter(cyrillicExt, true, new URL("./assets/inter-cyrillic-ext-wght-italic.woff2", import.meta.url)),
];
