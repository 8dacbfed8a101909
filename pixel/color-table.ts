export const COLOR_COUNT = 64;
/** A pixel's low six bits are its colour. The top two choose a colour table. */
export const COLOR_MASK = 63;
export const COLOR_BITS = 6;

/** Gives back a colour's number, or throws. */
export function checkedColor(color: number): number {
  if (Number.isInteger(color) && color >= 0 && color < COLOR_COUNT) return color;
  throw new RangeError(`A colour's number is a whole number from 0 to 63, not ${String(color)}.`);
}

/** Each colour standing for itself. */
export function identityMapping(): Uint8Array {
  return new Uint8Array(COLOR_COUNT).map((_, color) => color);
}

/**
 * Says what drawing one colour over another leaves: for shadows, light and glass. Make it once, not on each frame.
 *
 * @example
 * const shadow = new ColorTable((source, target) => (target % 8 > 1 ? target - 2 : 0));
 * g.tables[1] = shadow;
 * g.fillCircle(40, 40, 12, 64); // 64 and above: drawn through table 1
 */
export class ColorTable {
  /** The result for a pair of colours is at `source * 64 + target`. */
  readonly results: Uint8Array;

  constructor(mix: (source: number, target: number) => number) {
    this.results = new Uint8Array(COLOR_COUNT * COLOR_COUNT).map((_, at) => mix(at >> COLOR_BITS, at & COLOR_MASK));
  }
}
