import { ref, type PaintProps } from "imtsx";
import { Form, Slider, useTheme } from "imtsx/widgets";

const paint = { hue: 220, angle: 135 };

export default function Gradients() {
  const { surface, mutedText } = useTheme();
  const { hue, angle } = paint;
  // A colour is any CSS colour, or [hue, saturation, lightness, alpha].
  const tone = (turn: number, lightness = 58, alpha = 1) =>
    [(hue + turn) % 360, 85, lightness, alpha] as const;

  const samples: Record<string, PaintProps> = {
    Darkening: { bg: tone(0, 66), gradient: [0, 0, -26, 0] },
    "A turn of hue": { bg: tone(0), gradient: [70, 0, 0, 0] },
    Linear: {
      gradient: {
        type: "linear",
        angle,
        stops: [tone(0), tone(80), tone(160)],
      },
    },
    "Hard stops": {
      gradient: {
        type: "linear",
        angle,
        stops: [
          [tone(0), 0.5],
          [tone(0, 80), 0.5],
        ],
      },
    },
    Radial: {
      gradient: {
        type: "radial",
        center: [0.3, 0.3],
        stops: [tone(0, 88), tone(30, 40)],
      },
    },
    "Fading out": {
      gradient: { type: "linear", angle, stops: [tone(0), tone(0, 58, 0)] },
    },
    Raised: { bg: surface, shadow: 6 },
    Glowing: {
      bg: tone(0),
      shadow: { y: 4, blur: 18, color: tone(0, 58, 0.7) },
    },
    Sunken: {
      bg: surface,
      shadow: { y: 2, blur: 10, color: tone(0, 50, 0.6), inset: true },
    },
  };

  return (
    <box grow expand scroll="y" pad={20} gap={20}>
      <Form width="100%" maxWidth={420} gap={4}>
        <Slider label="Hue" bind={ref(paint, "hue")} max={360} />
        <Slider label="Angle" bind={ref(paint, "angle")} max={360} />
      </Form>
      <box row wrap gap={16}>
        {Object.entries(samples).map(([name, look]) => (
          <box width={96} gap={8} crossAlign="center">
            <box id={name} width={96} height={96} radius={16} {...look} />
            <text size={12} color={mutedText} noWrap>
              {name}
            </text>
          </box>
        ))}
      </box>
    </box>
  );
}
