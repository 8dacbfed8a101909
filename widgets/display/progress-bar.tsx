import {
  clamp,
  environment,
  input,
  requestFrame,
  textContext,
  useId,
  type Color,
  type Painter,
  type Size,
  type Tag,
} from "imtsx";
import { finiteOr, positiveOr } from "../checked-props.ts";
import { Labelled } from "../labelled.tsx";
import { useLocale } from "../locale/locale.tsx";
import { writePercent } from "../locale/write-number.ts";
import { useTheme } from "../theme.ts";
import type { LabelProps, WidgetProps } from "../widget-props.ts";
import { Readout } from "./readout.tsx";

/** The props of `ProgressBar`. */
export interface ProgressBarProps extends WidgetProps, LabelProps {
  /** How much is done, from 0 to `max`. Without it the bar shows only that something is going on. */
  value?: number;
  /** The value when all is done; 1 unless given. */
  max?: number;
  /** The value as people see and hear it; a percentage unless given. */
  format?: (value: number) => string;
  /** Leaves out the value that stands after the bar. */
  hideValue?: boolean;
  /** Of the part that is done; the theme's accent unless given. */
  color?: Color;
}

const BAR_HEIGHT = 6;
const SWEEP_MS = 1400;
/** Of the bar's width. */
const SWEEP_LENGTH = 0.35;

/** It asks for frames from here, so one that is off screen costs none. */
function drawSweep(g: Painter, { width, height }: Size): void {
  const radius = height / 2;
  if (environment().reducedMotion) {
    const dash = [0, 2 * height];
    return g.line(radius, radius, width, radius, { strokeWidth: height, cap: "round", dash });
  }
  // The first frame has it in view, also where the clock stands still.
  const phase = (input().time / SWEEP_MS + 0.5) % 1;
  const end = (textContext().dir === "rtl" ? 1 - phase : phase) * (1 + SWEEP_LENGTH);
  const [left, right] = [Math.max(0, end - SWEEP_LENGTH) * width, Math.min(1, end) * width];
  g.rect(left, 0, right - left, height, { radius });
  requestFrame();
}

/**
 * Shows how far a task has come.
 *
 * @example
 * <ProgressBar label="Upload" value={sent} max={file.size} />
 */
export function ProgressBar(props: ProgressBarProps): Tag {
  const ownId = useId();
  const { id = ownId, value, max: wantedMax, format, hideValue, color, ...labelled } = props;
  const theme = useTheme();
  const { tag } = useLocale();
  // A task with nothing to do, such as an empty file, is done.
  const max = wantedMax === 0 ? 0 : positiveOr("max", wantedMax, 1);
  const done = clamp(finiteOr("value", value, 0), 0, max);
  const shareOf = (amount: number): number => (max === 0 ? 1 : amount / max);
  // Rounds down, so that 100% means done.
  const textOf = format ?? ((amount: number) => writePercent(Math.floor(shareOf(amount) * 100 + 1e-9), tag));
  const isKnown = Number.isFinite(value);
  const fill = color ?? theme.accent;
  return (
    <Labelled {...labelled} controlId={id}>
      <box row crossAlign="center" gap={8} minHeight={labelled.hideLabel ? undefined : theme.controlHeight}>
        <box
          {...{ id, role: "progressbar", label: labelled.label }}
          {...(isKnown ? { valueNow: done, valueMin: 0, valueMax: max, valueText: textOf(done) } : undefined)}
          {...{ grow: true, width: 140, shrink: 1, minWidth: 48, height: BAR_HEIGHT, radius: BAR_HEIGHT / 2 }}
          bg={theme.pressTint}
        >
          {isKnown ? (
            <box width={`${shareOf(done) * 100}%`} height={BAR_HEIGHT} radius={BAR_HEIGHT / 2} bg={fill} />
          ) : (
            <canvas expand height={BAR_HEIGHT} color={fill} draw={drawSweep} />
          )}
        </box>
        {isKnown && !hideValue && <Readout text={textOf(done)} samples={[textOf(max)]} />}
      </box>
    </Labelled>
  );
}
