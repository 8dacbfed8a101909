import type { CanvasKit, Typeface } from "canvaskit-wasm";
import { readRules, type Place, type RuleListener } from "./read-rules.ts";
import { unpackedTables } from "./unpacked-tables.ts";

/** A rule's places are the bits of a number. */
const LONGEST_RULE = 30;
/** A rule is tried only where a text has its rarest place, which is best one without these. */
const FREQUENT = " etaoinsrl012";

/** Is told of the bytes that something keeps. */
export type Charge = (bytes: number) => void;

export interface Rule {
  readonly places: readonly Place[];
  readonly rarest: number;
}

/** What a font may do to the glyph of one character. */
export interface GlyphFacts {
  /** The character's code. */
  readonly id: number;
  /** The glyph, and all that it can become. */
  readonly forms: readonly number[];
  /** Its advance may depend on the next glyph. */
  readonly kerns: boolean;
  /** It may share a glyph with other characters. */
  readonly merges: boolean;
  /** It may become a mark, several glyphs or none. The other facts hold only for text that has no such glyph. */
  readonly isIrregular: boolean;
  /** The rules whose rarest place it can fill. */
  readonly triggers: readonly Rule[];
  /** Those of them that may match between two neighbours, by the ids of these. */
  readonly triggersBetween: Map<number, readonly Rule[]>;
  /** A bit for each place that it can fill, for the rules that were tried on it. */
  readonly places: Map<Rule, number>;
}

/** Knows where a font's ligatures, alternates and contextual kerning may apply. The shaper alone knows what they do. */
export class FontRules implements RuleListener {
  marks: Place;
  readonly split = new Set<number>();
  readonly kerned = new Set<number>();
  readonly #typeface: Typeface;
  readonly #charge: Charge;
  readonly #frequent: readonly number[];
  readonly #rules: Rule[] = [];
  readonly #rulesByGlyph: Rule[][] = [];
  readonly #becomes: number[][] = [];
  readonly #merged = new Set<number>();
  readonly #isUnderstood: boolean = true;
  #indexed = 0;

  /** `features` are those that a style names. */
  constructor(kit: CanvasKit, typeface: Typeface, features: readonly string[], charge: Charge) {
    this.#typeface = typeface;
    this.#charge = charge;
    this.#frequent = [...typeface.getGlyphIDs(FREQUENT)];
    try {
      charge(30 * readRules(unpackedTables(kit, typeface), features, this) + 10 * this.#indexed);
    } catch {
      // Such a font's text goes to the shaper, which is only slower.
      this.#isUnderstood = false;
      this.#rules.length = this.#rulesByGlyph.length = this.#becomes.length = 0;
    }
  }

  rule(places: Place[]): boolean {
    const isOfMarks = (set: Place): boolean => {
      for (const glyph of set ?? [-1]) if (!this.marks?.has(glyph)) return false;
      return true;
    };
    const costs = places.map((set) =>
      set ? set.size + (this.#frequent.some((glyph) => set.has(glyph)) ? 1e5 : 0) : Infinity,
    );
    const rule = { places, rarest: costs.indexOf(Math.min(...costs)) };
    const glyphs = places[rule.rarest]!;
    if (places.length > LONGEST_RULE || (this.#indexed += glyphs.size) > 200_000) throw new RangeError();
    this.#rules.push(rule);
    if (places.some(isOfMarks)) return false;
    for (const glyph of glyphs) (this.#rulesByGlyph[glyph] ??= []).push(rule);
    return true;
  }

  substitution(from: number, to: readonly number[], isLigature?: boolean): void {
    (this.#becomes[from] ??= []).push(...to);
    if (isLigature) this.#merged.add(from);
  }

  /** Undefined if the font has no glyph for the character, or rules that can't be followed. */
  factsOf(character: string): GlyphFacts | undefined {
    const [own] = this.#typeface.getGlyphIDs(character);
    // The shaper makes a space that the font lacks from the plain one.
    const found = new Set([own! || (/\s/.test(character) ? this.#typeface.getGlyphIDs(" ")[0]! : 0)]);
    if (!this.#isUnderstood || found.has(0)) return undefined;
    for (const glyph of found) for (const form of this.#becomes[glyph] ?? []) found.add(form);
    const forms = [...found];
    const isIn = (set: Place): boolean => forms.some((glyph) => set?.has(glyph));
    const triggers = [...new Set(forms.flatMap((glyph) => this.#rulesByGlyph[glyph] ?? []))];
    this.#charge(600 + 8 * (forms.length + triggers.length));
    return {
      id: character.charCodeAt(0),
      forms,
      kerns: isIn(this.kerned),
      merges: isIn(this.#merged),
      isIrregular: isIn(this.marks) || isIn(this.split),
      triggers,
      triggersBetween: new Map(),
      places: new Map(),
    };
  }

  isInNoRule(glyph: GlyphFacts): boolean {
    return !this.#rules.some((rule) => this.#placesOf(glyph, rule));
  }

  /** The rules worth trying at a glyph. A code font has hundreds for a full stop, and none for one between digits. */
  rulesAt(before: GlyphFacts | undefined, glyph: GlyphFacts, after: GlyphFacts | undefined): readonly Rule[] {
    const key = ((before?.id ?? 0) << 16) | (after?.id ?? 0);
    let rules = glyph.triggersBetween.get(key);
    if (!rules) {
      const suits = (rule: Rule, neighbor: GlyphFacts | undefined, place: number): unknown =>
        !(place in rule.places) ||
        (neighbor && this.#placesOf(neighbor, rule) & ((1 << place) | (Number(glyph.merges) << rule.rarest)));
      rules = glyph.triggers.filter(
        (rule) => suits(rule, before, rule.rarest - 1) && suits(rule, after, rule.rarest + 1),
      );
      glyph.triggersBetween.set(key, rules);
      this.#charge(80 + 8 * rules.length);
    }
    return rules;
  }

  /**
   * How far a rule may match from its rarest place at `at`, going one way, up to but without `limit`. -1 if it can't
   * match. Several characters may fill one place, so this follows all readings at once.
   */
  reach(rule: Rule, glyphs: readonly GlyphFacts[], at: number, limit: number): number {
    const way = limit > at ? 1 : -1;
    const last = way > 0 ? 1 << (rule.places.length - 1) : 1;
    let farthest = -1;
    for (let open = 1 << rule.rarest; open && at !== limit; at += way) {
      const glyph = glyphs[at]!;
      open &= this.#placesOf(glyph, rule);
      if (open & last) farthest = at;
      open = (way > 0 ? open << 1 : open >> 1) | (glyph.merges ? open : 0);
    }
    return farthest;
  }

  #placesOf({ forms, places }: GlyphFacts, rule: Rule): number {
    let bits = places.get(rule);
    if (bits === undefined) {
      bits = rule.places.reduce(
        (sum, set, at) => (forms.some((glyph) => set?.has(glyph) ?? true) ? sum | (1 << at) : sum),
        0,
      );
      places.set(rule, bits);
      this.#charge(40);
    }
    return bits;
  }
}
