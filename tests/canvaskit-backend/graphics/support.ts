import { createRequire } from "node:module";

const fontPath = (path) => createRequire(import.meta.url).resolve(path);

export const MONO = fontPath("@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-italic.woff2");
export const INTER_TWO_AXES = fontPath("@fontsource-variable/inter/files/inter-latin-standard-normal.woff2");
export const HEBREW = fontPath("@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-700-normal.woff2");
export const HEBREW_WOFF = HEBREW.replace(/2$/, "");
export const EMOJI = fontPath("@fontsource/noto-color-emoji/files/noto-color-emoji-9-400-normal.woff");

export const area = (mask) => mask.data.reduce((sum, alpha) => sum + alpha, 0) / 255;

/** The middle of a mask's ink. */
export function centre(mask) {
  const mean = (place) => mask.data.reduce((sum, alpha, at) => sum + alpha * (place(at) + 0.5), 0) / 255 / area(mask);
  return { x: mask.x + mean((at) => at % mask.width), y: mask.y + mean((at) => Math.floor(at / mask.width)) };
}

/** The most by which two masks differ in one pixel. */
export function largestDifference(a, b) {
  const alphaAt = (mask, x, y) =>
    x >= mask.x && x < mask.x + mask.width ? (mask.data[(y - mask.y) * mask.width + x - mask.x] ?? 0) : 0;
  const against = (one, other) =>
    one.data.reduce((most, alpha, at) => {
      const there = alphaAt(other, one.x + (at % one.width), one.y + Math.floor(at / one.width));
      return Math.max(most, Math.abs(alpha - there));
    }, 0);
  return Math.max(against(a, b), against(b, a));
}
