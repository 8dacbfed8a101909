import { viewOf } from "../../core/base/bytes.ts";
import { tagAt } from "./table-directory.ts";

/** The glyphs that one place of a rule accepts. Undefined accepts all. */
export type Place = ReadonlySet<number> | undefined;

/** Is told what a font's tables can do to glyphs. */
export interface RuleListener {
  /** Rules and kerning may look past these glyphs. They are set before all else. */
  marks: Place;
  /** Something happens to these glyphs in a row that may not happen to them apart. False if its outcome is not wanted. */
  rule(places: Place[]): boolean;
  substitution(from: number, to: readonly number[], isLigature?: boolean): void;
  /** Glyphs that may become several, or none. */
  readonly split: Set<number>;
  /** Glyphs whose advance may depend on the next one. */
  readonly kerned: Set<number>;
}

/** Features that the shaper applies only on request. Any other is taken to be on. */
const OPTIONAL =
  /[ans]alt|[dh]lig|frac|ordn|(ss|cv|jp)\d\d|smcp|c2sc|case|su[bp]s|sinf|numr|dnom|zero|.num|.wid|^v[ekpr][^n]/;
/** A lookup with one of these flags looks past letters. */
const SKIPS_LETTERS = 6;
const MARK_CLASS = 3;
/** Of numbers read, which bounds the time and memory that a font can take. */
const MOST_WORK = 400_000;

/**
 * Reads GSUB, GPOS, GDEF and kern for all scripts at once, so it may tell of more than can happen, but never of less. Throws
 * for a font that is damaged, or does what a listener can't be told. Returns how many numbers it read.
 */
export function readRules(tables: Map<string, Uint8Array>, features: readonly string[], to: RuleListener): number {
  let view: DataView;
  let work = 0;
  const expect = (holds: unknown): void => {
    if (!holds) throw new Error("The font's rules are beyond a width table");
  };
  const numbers = (count: number, read: (index: number) => number): number[] => {
    expect((work += count + 1) < MOST_WORK);
    const values: number[] = [];
    for (let index = 0; index < count; index++) values.push(read(index));
    return values;
  };
  const short = (at: number): number => view.getUint16(at);
  const shorts = (at: number, count: number, stride = 2): number[] =>
    numbers(count, (index) => short(at + stride * index));
  /** A count, and as many numbers. */
  const list = (at: number): number[] => shorts(at + 2, short(at));
  const link = (base: number, field: number): number => base + short(base + field);
  const links = (base: number, field = 0): number[] => list(base + field).map((offset) => base + offset);

  /** Coverages and class definitions both have ranges of a first glyph, a last glyph and a value. */
  const ranges = (at: number): [glyph: number, value: number][] =>
    shorts(at + 4, short(at + 2), 6).flatMap((first, index) =>
      numbers(short(at + 6 + 6 * index) + 1 - first, (step) => first + step).map((glyph): [number, number] => [
        glyph,
        short(at + 8 + 6 * index),
      ]),
    );
  const coverages = new Map<number, Set<number>>();
  const coverage = (at: number): Set<number> => {
    if (!coverages.has(at)) {
      coverages.set(at, new Set(short(at) === 1 ? list(at + 2) : ranges(at).map(([glyph]) => glyph)));
    }
    return coverages.get(at)!;
  };
  const classes = (base: number, field: number): ((value: number) => Place) => {
    const at = link(base, field);
    const sets: Set<number>[] = [];
    const add = (glyph: number, value: number): unknown => (sets[value] ??= new Set()).add(glyph);
    if (at > base && short(at) === 1) list(at + 4).forEach((value, index) => add(short(at + 2) + index, value));
    else if (at > base) for (const [glyph, value] of ranges(at)) add(glyph, value);
    return (value) => (value ? (sets[value] ?? new Set()) : undefined);
  };
  const only = (glyph: number): Place => new Set([glyph]);

  /** `placeOf` reads the numbers before, in and after the input. Only some formats list the input's first place. */
  const readContextRule = (
    at: number,
    chained: boolean,
    first: Place[],
    placeOf: ((value: number) => Place)[],
    lookups: Set<number>,
  ): void => {
    const take = (count: number = take(1)[0]!): number[] => shorts((at += 2 * count) - 2 * count, count);
    const before = chained ? take().map(placeOf[0]!).reverse() : [];
    const [length, actions] = take(chained ? 1 : 2);
    const input = take(length! - first.length).map(placeOf[1]!);
    const after = chained ? take().map(placeOf[2]!) : [];
    if (!to.rule([...before, ...first, ...input, ...after])) return;
    take(2 * (actions ?? take(1)[0]!)).forEach((lookup, index) => index % 2 && lookups.add(lookup));
  };

  const readContext = (at: number, chained: boolean, lookups: Set<number>): void => {
    const format = short(at);
    if (format === 3) {
      const covered = (offset: number): Place => coverage(at + offset);
      return readContextRule(at + 2, chained, [], [covered, covered, covered], lookups);
    }
    const covered = coverage(link(at, 2));
    const glyphs = [...covered];
    const placeOf = [4, 6, 8].map((field) => (format === 1 ? only : classes(at, chained ? field : 4)));
    links(at, format === 1 ? 4 : chained ? 10 : 6).forEach((set, index) => {
      const first = placeOf[1]!(format === 1 ? glyphs[index]! : index) ?? covered;
      if (set > at) for (const rule of links(set)) readContextRule(rule, chained, [first], placeOf, lookups);
    });
  };

  const readSubstitution = (at: number, type: number): void => {
    expect(type < 5);
    const values = type === 1 && short(at) === 1 ? undefined : list(at + 4);
    [...coverage(link(at, 2))].forEach((glyph, index) => {
      const value = values?.[index] ?? (glyph + short(at + 4)) & 0xffff;
      if (type === 1) return to.substitution(glyph, [value]);
      if (type === 2) return to.split.add(glyph);
      if (type === 3) return to.substitution(glyph, list(at + value));
      for (const ligature of links(at + value)) {
        const parts = [glyph, ...shorts(ligature + 4, short(ligature + 2) - 1)];
        if (to.rule(parts.map(only))) for (const part of parts) to.substitution(part, [short(ligature)], true);
      }
    });
  };

  /** Other types move one glyph whatever is around it, or attach a mark, which changes no advance. */
  const readPositioning = (at: number, type: number): void => {
    if (type !== 2 && type !== 3) return;
    const covered = coverage(link(at, 2));
    if (type === 3) to.rule([covered, covered]);
    else if (short(at + 6)) to.rule([covered, undefined]);
    else for (const glyph of covered) to.kerned.add(glyph);
  };

  /** The lookups of the features that are on, and of what a variable font swaps them for. */
  const activeLookups = (table: Uint8Array): Set<number> => {
    const start = short(6);
    const lookups = new Set<number>();
    const add = (feature: number, at: number): void => {
      const tag = tagAt(table, start + 2 + 6 * feature);
      expect(tag !== "rand");
      if (features.includes(tag) || !OPTIONAL.test(tag)) for (const lookup of list(at + 2)) lookups.add(lookup);
    };
    if (start) shorts(start + 6, short(start), 6).forEach((offset, feature) => add(feature, start + offset));
    const variations = short(2) && view.getUint32(10);
    const count = variations && view.getUint32(variations + 4);
    for (const swaps of numbers(count, (index) => variations + view.getUint32(variations + 12 + 8 * index))) {
      shorts(swaps + 6, short(swaps + 4), 6).forEach((feature, index) => {
        add(feature, swaps + view.getUint32(swaps + 8 + 6 * index));
      });
    }
    return lookups;
  };

  expect(tables.has("cmap") && !["morx", "mort", "kerx"].some((tag) => tables.has(tag)));
  if (tables.has("GDEF")) {
    view = viewOf(tables.get("GDEF")!);
    to.marks = classes(0, 4)(MARK_CLASS);
  }

  // GPOS numbers its contexts and its extension two higher than GSUB.
  for (const [tag, context] of [["GSUB", 5] as const, ["GPOS", 7] as const]) {
    const table = tables.get(tag);
    if (!table) continue;
    view = viewOf(table);
    coverages.clear();
    const lookups = activeLookups(table);
    // The set grows by the lookups that rules call.
    for (const index of lookups) {
      const lookup = link(short(8), 2 + 2 * index);
      for (const subtable of links(lookup, 4)) {
        const isExtension = short(lookup) === context + 2;
        const type = short(isExtension ? subtable + 2 : lookup);
        const at = subtable + (isExtension ? view.getUint32(subtable + 4) : 0);
        const attachesMark = tag === "GPOS" && type > 3 && type < 7;
        expect(type === 1 || attachesMark || !(short(lookup + 2) & SKIPS_LETTERS));
        if (type === context || type === context + 1) readContext(at, type > context, lookups);
        else if (tag === "GSUB") readSubstitution(at, type);
        else readPositioning(at, type);
      }
    }
  }

  // The shaper shares the old kind of kerning between both glyphs, so each pair is a rule.
  const kern = tables.get("kern");
  if (kern) {
    view = viewOf(kern);
    expect(short(0) === 0);
    const seconds = new Map<number, Set<number>>();
    for (let at = 4, left = short(2); left > 0; left--, at = link(at, 2)) {
      expect(short(at + 4) < 256);
      shorts(at + 14, short(at + 6), 6).forEach((first, index) => {
        seconds.set(first, (seconds.get(first) ?? new Set<number>()).add(short(at + 16 + 6 * index)));
      });
    }
    for (const [first, set] of seconds) to.rule([only(first), set]);
  }
  return work;
}
