import { environment, input, requestFrame, type Color, type Painter, type Size, type Tag } from "imtsx";
import { useLocale } from "../locale/locale.tsx";
import type { WidgetProps } from "../widget-props.ts";

/** The props of `Spinner`. */
export interface SpinnerProps extends WidgetProps {
  /** What is being waited for, for assistive technology; "Loading" unless given. */
  label?: string;
  /** In pixels; 16 unless given. */
  size?: number;
  /** The text's colour unless given. */
  color?: Color;
}

const TURN_MS = 900;

/** It asks for frames from here, so one that is off screen costs none. */
export function drawSpinner(g: Painter, { width }: Size): void {
  const isStill = environment().reducedMotion;
  const start = isStill ? 0 : ((input().time % TURN_MS) / TURN_MS) * 2 * Math.PI;
  const strokeWidth = Math.max(2, width / 10);
  const [center, radius] = [width / 2, (width - strokeWidth) / 2 - 0.5];
  g.opacity(0.2, () => g.circle(center, center, radius, { stroke: "currentColor", strokeWidth }));
  g.arc(center, center, radius, start - Math.PI / 2, start, { stroke: "currentColor", strokeWidth, cap: "round" });
  if (!isStill) requestFrame();
}

/** Shows that something of unknown length is going on. */
export function Spinner({ label = useLocale().texts.loading, size = 16, ...rest }: SpinnerProps): Tag {
  return <canvas role="progressbar" label={label} width={size} height={size} draw={drawSpinner} {...rest} />;
}
