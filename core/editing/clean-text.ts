import { snap } from "./boundaries.ts";
import { LineBlocks } from "./text-lines.ts";

/** Every line ends in a line feed, as in a `<textarea>`; in a single line, each break is a space. */
export function withPlainBreaks(text: string, multiline = false): string {
  return multiline ? text.replace(/\r\n?/g, "\n") : text.replace(/\r\n?|\n/g, " ");
}

/** Without byte order marks and control characters, but for tabs and the breaks that the field can hold. */
export function withoutControls(text: string, multiline = false): string {
  return withPlainBreaks(text.replace(/[\v\f\x85\u2028\u2029]/g, "\n"), multiline).replace(
    /[^\P{Cc}\t\n]|\ufeff/gu,
    "",
  );
}

/** What may enter a field of a text that was typed or pasted. */
export function cleanInput(text: string, multiline = false): string {
  const clean = withoutControls(text, true).replace(/\p{Surrogate}/gu, "\ufffd");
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
