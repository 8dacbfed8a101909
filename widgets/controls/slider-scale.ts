import { clamp, isKey, warn, type KeyPress } from "imtsx";
import { arrowOf } from "../arrows.ts";
import { finiteOr, positiveOr } from "../checked-props.ts";
import { decimalsOf, roundTo } from "../locale/decimal.ts";
import { useLocale } from "../locale/locale.tsx";
import { writeNumber } from "../locale/write-number.ts";

/** The values that a slider offers. */
export interface SliderScaleProps {
  /** The least value; 0 unless given. */
  min?: number;
  /** The greatest value; 100 unless given. It can be reached even where the steps don't lead to it. */
  max?: number;
  /**
   * The distance between values, counted from `min`. Unless given it is 1 if `min` and `max` are whole numbers more
   * than 1 apart, else the power of ten that gives 100 steps or more.
   */
  step?: number;
  /** The value as people see and hear it, such as `(value) => value + " px"`. */
  format?: (value: number) => string;
}

function defaultStep(min: number, max: number): number {
  const span = max - min;
  if (span === 0 || (span > 1 && Number.isInteger(min) && Number.isInteger(max))) return 1;
  return Number(`1e${Math.floor(Math.log10(span) + 1e-9) - 2}`);
}

/** How many steps an arrow key asks for. Up is more, as is the direction of reading; Shift makes it ten. */
export function arrowSteps(key: KeyPress, rtl: boolean): number {
  const arrow = arrowOf(key, rtl);
  return arrow ? (arrow.x - arrow.y) * (key.shift ? 10 : 1) : 0;
}

/** Turns values into shares of a track and back. Values are worked out from `min`, so errors never add up. */
export class SliderScale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
  private readonly tag = useLocale().tag;
  private readonly decimals: number;
  private readonly format: SliderScaleProps["format"];

  constructor(props: SliderScaleProps) {
    const min = finiteOr("min", props.min, 0);
    const max = finiteOr("max", props.max, 100);
    if (min > max) warn(`A slider's min (${min}) must be no greater than its max (${max})`);
    this.min = min;
    this.max = Math.max(min, max);
    this.step = positiveOr("step", props.step, defaultStep(min, this.max));
    this.decimals = Math.max(decimalsOf(min), decimalsOf(this.step));
    this.format = props.format;
  }

  limit(value: number): number {
    return clamp(value, this.min, this.max);
  }

  shareOf(value: number): number {
    return this.max === this.min ? 0 : (this.limit(value) - this.min) / (this.max - this.min);
  }

  /** The nearest value on offer. */
  valueAt(share: number): number {
    const exact = this.min + share * (this.max - this.min);
    const onStep = this.atStep(Math.round((exact - this.min) / this.step));
    return this.max - exact < Math.abs(onStep - exact) ? this.max : onStep;
  }

  /** Where a key takes a value. Undefined for a key that means nothing to a slider. */
  afterKey(key: KeyPress, value: number, rtl: boolean): number | undefined {
    if (isKey(key, "Home")) return this.min;
    if (isKey(key, "End")) return this.max;
    const page = Math.max(1, Math.round((this.max - this.min) / this.step / 10));
    const steps = isKey(key, "PageUp") ? page : isKey(key, "PageDown") ? -page : arrowSteps(key, rtl);
    if (steps === 0) return undefined;
    // From between two steps, the first move is to the next of them.
    const place = roundTo((this.limit(value) - this.min) / this.step, 6);
    return this.atStep((steps > 0 ? Math.floor(place) : Math.ceil(place)) + steps);
  }

  textOf(value: number): string {
    if (this.format) return String(this.format(value));
    const decimals = Math.min(Math.max(this.decimals, decimalsOf(this.max)), this.shownDecimals());
    return writeNumber(value, { tag: this.tag, decimals });
  }

  /** A step such as 1 / 3 has sixteen decimals, of which few tell anything. */
  private shownDecimals(): number {
    return Math.max(0, 3 - Math.floor(Math.log10(this.step)));
  }

  private atStep(index: number): number {
    return this.limit(roundTo(this.min + index * this.step, this.decimals));
  }
}
