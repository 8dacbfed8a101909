import {
  clamp,
  dragAction,
  getLocalRect,
  hasFocus,
  isFocusVisible,
  textContext,
  toLocal,
  use,
  type BoxProps,
  type Color,
  type KeyPress,
  type Painter,
  type Size,
  type Tag,
} from "imtsx";
import { useLocale } from "../locale/locale.tsx";
import { writePercent } from "../locale/write-number.ts";
import { useTheme } from "../theme.ts";
import type { Hsva } from "./color-model.ts";
import { COVER } from "./cover.ts";
import { sliderBehavior, type SliderBehaviorProps } from "./slider-behavior.ts";
import { Thumb, THUMB_SIZE } from "./slider-parts.tsx";
import { SliderScale } from "./slider-scale.ts";

const STRIP_HEIGHT = 12;

/** The checks that show through a colour with alpha. It covers its parent. */
export function Checks({ radius }: { radius: number }): Tag {
  const draw = (g: Painter, { width, height }: Size): void => {
    const size = 4;
    g.clip({ x: 0, y: 0, width, height, radius }, () => {
      g.rect(0, 0, width, height, { fill: "white" });
      for (let y = 0; y < height; y += size) {
        const start = y % (2 * size);
        g.line(start, y + size / 2, width, y + size / 2, { stroke: "#c9cdd3", strokeWidth: size, dash: [size, size] });
      }
    });
  };
  return <canvas float={COVER} draw={draw} />;
}

/** A white ring with a dark edge shows on any colour. */
function disc(bg: Color): BoxProps {
  return { bg, border: 2, borderColor: "white", shadow: { spread: 1, blur: 1, color: "#00000059" } };
}

function alongReading(): number {
  return textContext().dir === "rtl" ? 270 : 90;
}

type StripProps = SliderBehaviorProps & { stops: readonly Color[]; thumbColor: Color; hasChecks?: boolean };

/** A slider along a gradient. */
export function ColorStrip(props: StripProps): Tag {
  const { box, share } = sliderBehavior({ ...props, thumbSize: THUMB_SIZE });
  const radius = STRIP_HEIGHT / 2;
  return (
    <box {...box} expand height={24} mainAlign="center" focusRing={false}>
      <box expand height={STRIP_HEIGHT} pad={[0, THUMB_SIZE / 2]}>
        {props.hasChecks && <Checks radius={radius} />}
        <box float={COVER} radius={radius} gradient={{ type: "linear", angle: alongReading(), stops: props.stops }} />
        <box expand grow z={1}>
          <Thumb share={share} hasRing={hasFocus() && isFocusVisible()} fill={disc(props.thumbColor)} />
        </box>
      </box>
    </box>
  );
}

interface AreaProps {
  color: Hsva;
  thumbColor: Color;
  autoFocus: boolean | undefined;
  onChange: (change: Partial<Hsva>) => void;
  onCommit: () => void;
}

const UP_AND_DOWN = /^(Arrow|Page)(Up|Down)$/;

/** Saturation across and brightness upward: one slider with two directions. */
export function ColorArea({ color, thumbColor, autoFocus, onChange, onCommit }: AreaProps): Tag {
  const theme = useTheme();
  const rtl = textContext().dir === "rtl";
  const drag = dragAction();
  const rect = drag && getLocalRect();
  const at = drag && toLocal(drag);
  if (drag && rect && at) {
    const { before } = use("grip", () => ({ before: color }));
    const across = clamp(at.x / Math.max(1, rect.width), 0, 1);
    const brightness = 1 - clamp(at.y / Math.max(1, rect.height), 0, 1);
    onChange(drag.phase === "cancel" ? before : { saturation: rtl ? 1 - across : across, brightness });
    if (drag.phase === "end" || drag.phase === "cancel") onCommit();
  }
  const onKeyDown = (key: KeyPress): boolean => {
    const part = UP_AND_DOWN.test(key.key) ? "brightness" : "saturation";
    const next = new SliderScale({ max: 1 }).afterKey(key, Math.round(color[part] * 100) / 100, rtl);
    if (next === undefined) return false;
    onChange({ [part]: next });
    onCommit();
    return true;
  };
  const [saturation, brightness] = [Math.round(color.saturation * 100), Math.round(color.brightness * 100)];
  const { radius } = theme;
  const { tag, texts } = useLocale();
  return (
    <box
      {...{ role: "slider", label: texts.colorArea, valueNow: saturation, valueMin: 0, valueMax: 100 }}
      valueText={texts.colorAreaValue(writePercent(saturation, tag), writePercent(brightness, tag))}
      {...{ focusable: true, focusRing: false, autoFocus, onKeyDown }}
      {...{ expand: true, height: 140, radius, cursor: "crosshair", animate: false }}
      gradient={{ type: "linear", angle: alongReading(), stops: ["white", [color.hue, 100, 50]] }}
    >
      <box
        {...{ float: COVER, radius, border: 1, borderColor: theme.pressTint }}
        gradient={{ type: "linear", stops: ["transparent", "black"] }}
      />
      <box float={{ left: 0, right: 0, top: `${(1 - color.brightness) * 100}%` }} height={0}>
        <Thumb share={color.saturation} hasRing={hasFocus() && isFocusVisible()} fill={disc(thumbColor)} />
      </box>
    </box>
  );
}
