import { clamp, dragAction, getRect, parseSvgPath, ref, Shape, type Painter, type Point } from "imtsx";
import { Slider, useTheme } from "imtsx/widgets";

const TURN = 2 * Math.PI;
const flower = { petals: 9 };
// The stem is a cubic curve from the ground, past two control points, to the blossom.
const ground = { x: 150, y: 280 };
const handles: [Point, Point, Point] = [
  { x: 70, y: 230 },
  { x: 250, y: 200 },
  { x: 165, y: 95 },
];

const petal = parseSvgPath("M0 0C20-22 56-22 72 0 56 22 20 22 0 0z");
// The inner circle runs the other way, so it cuts a hole.
const ring = new Shape().arc(0, 0, 22, 0, TURN).close().arc(0, 0, 13, TURN, 0).close();
const hill = parseSvgPath("M0 270Q90 240 170 268T320 255V300H0z");

function draw(g: Painter) {
  const [low, high, blossom] = handles;
  g.rect(0, 0, 320, 300, { fill: { type: "linear", from: [0, 0], to: [0, 300], stops: ["#8ecdf5", "#fff6dd"] } });
  const stem = new Shape().moveTo(ground.x, ground.y).cubicTo(low.x, low.y, high.x, high.y, blossom.x, blossom.y);
  g.path(stem, { stroke: "seagreen", strokeWidth: 7, cap: "round" });
  g.path(hill, { fill: "#5fae6b" });
  g.line(ground.x, ground.y, low.x, low.y, { dash: [4, 4] });
  g.line(blossom.x, blossom.y, high.x, high.y, { dash: [4, 4] });

  g.transform(blossom, () => {
    const fill = { type: "radial", from: [0, 0], radius: 72, stops: ["gold", "crimson"] } as const;
    for (let index = 0; index < flower.petals; index++) {
      g.transform({ rotate: (index * TURN) / flower.petals }, () => g.path(petal, { fill, stroke: "#7a0f26" }));
    }
    g.path(ring, { fill: "#5b3413" });
  });
  g.text("Cubic daisy", 14, 110, { size: 16, weight: "bold", transform: { rotate: -TURN / 8 } });
}

function Handle({ point }: { point: Point }) {
  return (
    <box
      float={[point.x - 8, point.y - 8]}
      width={16}
      height={16}
      radius={8}
      bg="white"
      border={2}
      borderColor="#1f5bd8"
      cursor="grab"
    >
      {() => {
        const drag = dragAction();
        const picture = getRect("picture");
        if (!drag || !picture) return;
        point.x = clamp(drag.x - picture.x, 0, picture.width);
        point.y = clamp(drag.y - picture.y, 0, picture.height);
      }}
    </box>
  );
}

export default function VectorDrawing() {
  return (
    <box grow expand pad={20} gap={12}>
      <box id="picture" color="#23384d">
        <canvas label="A flower" width={320} height={300} radius={12} draw={draw} />
        {handles.map((point) => (
          <Handle point={point} />
        ))}
      </box>
      <Slider label="Petals" bind={ref(flower, "petals")} min={3} max={20} step={1} />
      <text color={useTheme().mutedText}>Drag the three dots to bend the stem.</text>
    </box>
  );
}
