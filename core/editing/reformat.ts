/** A formatter adds, moves and drops the other characters. */
const SIGNIFICANT = /[\p{L}\p{N}\p{M}]/gu;

interface Letter {
  readonly lower: string;
  readonly start: number;
  readonly end: number;
}

function lettersOf(text: string): Letter[] {
  return Array.from(text.matchAll(SIGNIFICANT), ({ 0: letter, index }) => ({
    lower: letter.toLowerCase(),
    start: index,
    end: index + letter.length,
  }));
}

/** How many of the formatted letters stand for the first `count` typed ones. */
function matchingCount(typed: readonly Letter[], formatted: readonly Letter[], count: number): number {
  const agreeFromStart = formatted.every(({ lower }, at) => at >= typed.length || lower === typed[at]!.lower);
  if (agreeFromStart) return Math.min(count, formatted.length);
  const growth = formatted.length - typed.length;
  const agreeFromEnd = typed.every(({ lower }, at) => at < count || lower === formatted[at + growth]?.lower);
  if (agreeFromEnd) return count + growth;
  let matched = 0;
  for (const { lower } of typed.slice(0, count)) if (lower === formatted[matched]?.lower) matched++;
  return matched;
}

/** Where an offset in a typed text lies once a formatter has rewritten that: beside the same letter or digit. */
export function offsetAfterFormat(typed: string, formatted: string, offset: number): number {
  if (offset >= typed.length) return formatted.length;
  const [before, after] = [lettersOf(typed), lettersOf(formatted)];
  const count = before.filter(({ end }) => end <= offset).length;
  const matched = matchingCount(before, after, count);
  // Separators that were before the offset stay before it, as far as there still are some.
  const gap = offset - (before[count - 1]?.end ?? 0);
  return Math.min((after[matched - 1]?.end ?? 0) + gap, after[matched]?.start ?? formatted.length);
}
