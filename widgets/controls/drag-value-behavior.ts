import {
  binding,
  callHandler,
  clamp,
  dragAction,
  input,
  isKey,
  textContext,
  use,
  warn,
  type BindProps,
  type BoxProps,
  type KeyPress,
} from "imtsx";
import { localTravel } from "../local.ts";
import { finiteOr, positiveOr } from "../checked-props.ts";
import { decimalsFor, decimalsOf, exactly, roundTo } from "../locale/decimal.ts";
import { useLocale } from "../locale/locale.tsx";
import { writeNumber } from "../locale/write-number.ts";
import type { BehaviorProps, BoxBehavior } from "../widget-props.ts";
import type { CommitProps } from "./slider-behavior.ts";
import { arrowSteps } from "./slider-scale.ts";

/** How a `DragValue` moves and reads. */
export interface DragScaleProps {
  /** The least value; none unless given. */
  min?: number;
  /** The greatest value; none unless given. */
  max?: number;
  /** What an arrow key adds, and the least change that a drag makes; 1 unless given. */
  step?: number;
  /** What a pixel of dragging adds; `step` unless given. Shift makes it ten times as much, and Alt a tenth. */
  speed?: number;
  /** Rounds to this many decimals, and always shows them. 0 allows whole numbers only. */
  decimals?: number;
  /** The value as people see and hear it, such as `(value) => value + "°"`. */
  format?: (value: number) => string;
}

/** What `dragValueBehavior` takes. */
export type DragValueBehaviorProps = BehaviorProps &
  DragScaleProps &
  CommitProps<number> &
  BindProps<number> & {
    /** Runs on a click that was no drag, and on Enter or Space. */
    onClick?: () => unknown;
  };

/** How far a press may stray, in pixels, and still be a click. */
const CLICK_SLOP = 3;
/** The result of a calculation shows this many decimals, or more where it is too small for its first digits to show. */
const SHOWN_DECIMALS = 6;
const LEAST_SHOWN_DIGITS = 4;

function readLimits(props: DragScaleProps): [min: number, max: number] {
  const min = props.min === -Infinity ? props.min : finiteOr("min", props.min, -Infinity);
  const max = props.max === Infinity ? props.max : finiteOr("max", props.max, Infinity);
  if (min <= max) return [min, max];
  warn(`A DragValue's min (${min}) must be no greater than its max (${max})`);
  return [-Infinity, Infinity];
}

function plainText(value: number, step: number, decimals: number | undefined): string {
  const { tag } = useLocale();
  if (decimals !== undefined) return writeNumber(value, { tag, decimals });
  const shown = exactly(value) ?? roundTo(value, Math.max(SHOWN_DECIMALS, decimalsFor(value, LEAST_SHOWN_DIGITS)));
  if (shown !== 0 && Math.abs(shown) < 1e-9)
    return writeNumber(exactly(value) ?? Number(value.toPrecision(LEAST_SHOWN_DIGITS)), { tag });
  return writeNumber(shown, { tag, decimals: Math.max(decimalsOf(shown), decimalsOf(Number(step.toPrecision(4)))) });
}

/**
 * The role, state, keys and dragging of a `DragValue`, to spread on a box with a look of your own. The box's `valueText` is
 * the text to show. Call it once in the body of a component that draws that box and nothing else.
 *
 * @example
 * function Angle({ bind }: { bind: Ref<number> }) {
 *   const { box } = dragValueBehavior({ label: "Angle", bind, format: (angle) => `${angle}°` });
 *   return <box {...box} color="teal">{box.valueText}</box>;
 * }
 */
export function dragValueBehavior(props: DragValueBehaviorProps): BoxBehavior {
  const { id, label, disabled, autoFocus, decimals, format, onCommit, onClick } = props;
  const [min, max] = readLimits(props);
  const step = positiveOr("step", props.step, 1);
  const speed = positiveOr("speed", props.speed, step);
  const number = binding(props);
  const current = (): number => finiteOr("value", number.value ?? NaN, clamp(0, min, max));
  const stepped = (from: number, steps: number): number =>
    clamp(roundTo(from + steps * step, decimals ?? Math.max(decimalsOf(from), decimalsOf(step))), min, max);
  const rtl = textContext().dir === "rtl";

  const drag = dragAction({ axis: "x" });
  const newGrip = (): { before: number; exact: number; dx: number; isDragging: boolean } => {
    return { before: current(), exact: current(), dx: 0, isDragging: false };
  };
  const grip = drag && use(dragValueBehavior, newGrip);
  if (drag && grip) {
    if (drag.phase === "start") Object.assign(grip, newGrip());
    const dx = localTravel(drag).x;
    grip.isDragging ||= Math.abs(dx) > CLICK_SLOP;
    if (grip.isDragging) {
      const { shift, alt } = input().modifiers;
      const change = (dx - grip.dx) * speed * (rtl ? -1 : 1) * (shift ? 10 : alt ? 0.1 : 1);
      // Held within the limits, so that a drag that went past one takes effect as soon as it turns back.
      grip.exact = clamp(grip.exact + change, min - step / 2, max + step / 2);
      grip.dx = dx;
      const steps = Math.round((grip.exact - grip.before) / step);
      const atLimit = grip.exact <= min ? min : grip.exact >= max ? max : undefined;
      number.value = drag.phase === "cancel" ? grip.before : (atLimit ?? stepped(grip.before, steps));
      if (drag.phase === "end" && number.value !== grip.before) callHandler(onCommit, number.value);
    }
  }

  const value = current();
  const afterKey = (key: KeyPress): number | undefined => {
    const limit = isKey(key, "Home") ? min : isKey(key, "End") ? max : undefined;
    if (Number.isFinite(limit)) return limit;
    const steps = isKey(key, "PageUp") ? 10 : isKey(key, "PageDown") ? -10 : arrowSteps(key, rtl);
    return steps === 0 ? undefined : stepped(value, steps);
  };
  const box: BoxProps = {
    id,
    role: "spinbutton",
    label,
    disabled,
    autoFocus,
    cursor: disabled ? undefined : "ew-resize",
    selectable: false,
    valueNow: value,
    valueMin: Number.isFinite(min) ? min : undefined,
    valueMax: Number.isFinite(max) ? max : undefined,
    valueText: format ? String(format(value)) : plainText(value, step, decimals),
    onClick: () => (grip?.isDragging ? undefined : onClick?.()),
    onKeyDown(key) {
      const next = afterKey(key);
      if (next !== undefined && next !== number.value) callHandler(onCommit, (number.value = next));
      return next !== undefined;
    },
  };
  return { box };
}
