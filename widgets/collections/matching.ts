import { fold, lowerCase } from "../locale/collation.ts";
import { useLocale } from "../locale/locale.tsx";
import type { SteppedList } from "./steps.ts";

/** Items that typing can find. */
export interface LabelledList extends SteppedList {
  labelAt(this: void, index: number): string;
}

/** How well a label answers what was typed. Lower is better. */
export const MATCH = { exact: 0, trimmed: 1, caseless: 2, folded: 3, start: 4, foldedStart: 5, none: 6 } as const;

/** Gives a function that tells how well a label matches this text. */
function matcher(typed: string): (label: string) => number {
  const locale = useLocale();
  const trimmed = typed.trim().normalize();
  const [caseless, folded] = [lowerCase(trimmed, locale), fold(trimmed)];
  // A space at the end may be the one between two words.
  const foldedStart = fold(typed.trimStart());
  return (label) => {
    const foldedLabel = fold(label.trim());
    if (foldedLabel !== folded && !foldedLabel.startsWith(foldedStart)) return MATCH.none;
    const own = label.trim().normalize();
    if (foldedLabel !== folded) return lowerCase(own, locale).startsWith(caseless) ? MATCH.start : MATCH.foldedStart;
    if (own === trimmed) return label === typed ? MATCH.exact : MATCH.trimmed;
    return lowerCase(own, locale) === caseless ? MATCH.caseless : MATCH.folded;
  };
}

export interface MatchOptions {
  /** The worst match that counts. */
  worst?: number;
  /** Where the search starts. It goes round the end, and the first of equal matches wins. */
  from?: number;
  /** An item that wins over those that match equally well. */
  favourite?: number;
}

/** The item whose label matches best, or -1. */
export function bestMatch(list: LabelledList, typed: string, options: MatchOptions = {}): number {
  const { worst = MATCH.foldedStart, from = 0, favourite = -1 } = options;
  const matchOf = matcher(typed);
  let [best, bestSoFar] = [-1, worst + 1];
  const consider = (index: number): void => {
    const match = list.isSkipped?.(index) ? MATCH.none : matchOf(list.labelAt(index));
    if (match < bestSoFar) [best, bestSoFar] = [index, match];
  };
  if (favourite >= 0) consider(favourite);
  for (let step = 0; step < list.count && bestSoFar > MATCH.exact; step++) consider((from + step) % list.count);
  return best;
}
