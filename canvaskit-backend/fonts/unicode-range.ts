/** Code points as pairs of first and last. */
export type UnicodeRange = readonly (readonly [first: number, last: number])[];

/** Reads CSS's syntax: "U+26, U+0-7F, U+4??". Throws on anything else. */
export function parseUnicodeRange(text: string): UnicodeRange {
  return text.split(",").map((part) => {
    const [, first, last] = /^\s*u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?\s*$/i.exec(part) ?? [];
    if (!first) throw new Error(`its unicodeRange has "${part.trim()}", where a range such as "U+0400-04FF" belongs`);
    return [parseInt(first.replaceAll("?", "0"), 16), parseInt(last ?? first.replaceAll("?", "f"), 16)];
  });
}

export function inUnicodeRange(range: UnicodeRange, codePoint: number): boolean {
  return range.some(([first, last]) => codePoint >= first && codePoint <= last);
}

export function formatCodePoint(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")}`;
}
