import { snap } from "./boundaries.ts";
import { LineBlocks } from "./text-lines.ts";

/** Every line ends in a line feed, as in a `<textarea>`; in a single line, each break is a space. */
export function withPlainBreaks(text: string, multiline = false): string {
  return multiline ? text.replace(/\r\n?/g, "\n") : text.replace(/\r\n?|\n/g, " ");
}

/** What may enter a field of a text that was typed or pasted. */
export function cleanInput(text: string, multiline = false): string {
  const clean = withPlainBreaks(text, true)
    .replace(/[\v\f\x85\u2028\u2029]/g, "\n")
    .replace(/[^\P{Cc}\t\n]|\ufeff/gu, "")
    .replace(/\p{Surrogate}/gu, "\ufffd");
  if (multiline) return clean;
  // A cell or a line that was copied brings its line feed along.
  let end = clean.length;
  while (clean[end - 1] === "\n") end--;
  return withPlainBreaks(clean.slice(0, end));
}

/** As many whole graphemes as fit. */
export function truncate(text: string, room: number): string {
  // Two more units tell whether the grapheme at the cut goes on.
  return text.length <= room ? text : text.slice(0, snap(LineBlocks.from(text.slice(0, room + 2)), room));
}
