import { clamp, type Children, type Size, type Tag } from "imtsx";
import { numberLook } from "../display/readout.tsx";
import { useSurfaces } from "../overlays/surface.ts";
import { useTheme } from "../theme.ts";
import type { PlotData, Series } from "./plot-data.ts";
import { TICK_TEXT, type PlotLayout } from "./plot-layout.ts";

function Swatch({ series: { type, color }, isOff }: { series: Series; isOff?: boolean }): Tag {
  const { controlBorder } = useTheme();
  return <box width={10} height={type === "bar" ? 10 : 3} radius={2} bg={isOff ? controlBorder : color} />;
}

/** A button for each series, which hides and shows it. */
export function Legend({ series, hidden }: { series: readonly Series[]; hidden: Set<string> }): Tag {
  const theme = useTheme();
  return (
    <box row wrap gap={[0, 2]} size={12}>
      {series.map((one) => {
        const isOff = hidden.has(one.key);
        return (
          <box
            key={one.key}
            row
            crossAlign="center"
            gap={6}
            minHeight={24}
            pad={[0, 6]}
            radius={theme.radius}
            bg="transparent"
            hover={{ bg: theme.hoverTint }}
            focusRing={theme.innerFocusRing}
            label={one.label}
            pressed={!isOff}
            onClick={() => hidden.delete(one.key) || hidden.add(one.key)}
          >
            <Swatch series={one} isOff={isOff} />
            <text strike={isOff} color={isOff ? theme.mutedText : undefined} maxLines={1}>
              {one.label}
            </text>
          </box>
        );
      })}
    </box>
  );
}

interface ReadoutProps {
  index: number;
  data: PlotData;
  series: readonly Series[];
  layout: PlotLayout;
  size: Size;
}

const DOT = 10;
const CARD_GAP = 10;

/** Marks one point of each series, and lists their values on the side that has more room. */
export function PointReadout({ index, data, series, layout, size }: ReadoutProps): Children {
  const theme = useTheme();
  const { area, slot, pixelOf, yPixel } = layout;
  const x = pixelOf(index);
  const isBand = slot > 3 && series.some(({ type }) => type === "bar");
  const width = isBand ? slot : 1;
  const dots = series.filter(({ type, values }) => type === "line" && Number.isFinite(values[index]));
  const reach = CARD_GAP + Math.min(width / 2, area.width / 8);
  const side = x < area.x + area.width / 2 ? { left: x + reach } : { right: size.width - x + reach };
  return (
    <box float={[0, 0]} width={size.width} height={size.height} clickThrough decorative animate={false}>
      <box
        float={[x - width / 2, area.y]}
        width={width}
        height={area.height}
        bg={isBand ? theme.hoverTint : theme.controlBorder}
      />
      {dots.map(({ values, color }) => (
        <box
          float={[x - DOT / 2, clamp(yPixel(values[index]!), area.y, area.y + area.height) - DOT / 2]}
          width={DOT}
          height={DOT}
          radius={DOT / 2}
          bg={color}
          border={2}
          borderColor={theme.surface}
        />
      ))}
      <box {...useSurfaces().popup} float={{ top: area.y + 4, ...side }} pad={[6, 10]} gap={2} size={12}>
        <text color={theme.mutedText} maxLines={1} dir={data.names ? undefined : numberLook(data.xText(index)).dir}>
          {data.xText(index)}
        </text>
        {series.map((one) => (
          <box row expand crossAlign="center" gap={6}>
            <Swatch series={one} />
            <text grow maxLines={1}>
              {one.label}
            </text>
            <text dir="ltr" weight="semibold" noWrap features={TICK_TEXT.features}>
              {data.yText(one.values[index])}
            </text>
          </box>
        ))}
      </box>
    </box>
  );
}
