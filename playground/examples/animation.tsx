import { ref, useAnimated } from "imtsx";
import { Button, Toggle, useTheme } from "imtsx/widgets";

const state = { moved: false, animate: true, score: 0 };
const tiles = [1, 2, 3, 4];
let lastTile = tiles.length;

const tile = {
  width: 44,
  height: 44,
  mainAlign: "center",
  crossAlign: "center",
  color: "white",
  radius: 10,
} as const;

export default function Animation() {
  const theme = useTheme();
  const stage = {
    row: true,
    expand: true,
    pad: 12,
    gap: 8,
    bg: theme.hoverTint,
    radius: 12,
  };
  const { moved } = state;
  // Any number of your own can ease too.
  const score = useAnimated("score", state.score, 600);

  return (
    <box grow expand scroll="y" pad={20} gap={12} animate={state.animate}>
      <Toggle label="Animate boxes" bind={ref(state, "animate")} />

      {/* There is no animation code here. Place, size, corners and colour ease because they changed. */}
      <box {...stage} mainAlign={moved ? "end" : "start"}>
        <box
          id="shape"
          width={moved ? 120 : 44}
          height={44}
          radius={moved ? 22 : 10}
          bg={moved ? theme.success : theme.accent}
        />
      </box>
      <Button onClick={() => (state.moved = !moved)}>Move</Button>

      {/* A key lets a box slide to its new place. Entering and leaving are opt-in. */}
      <box {...stage} wrap minHeight={68}>
        {tiles.map((number) => (
          <box
            key={number}
            {...tile}
            bg={[(200 + number * 25) % 360, 60, 42, 1]}
            enter={{ opacity: 0, scale: 0.5 }}
            exit={{ opacity: 0, y: 20 }}
          >
            {number}
          </box>
        ))}
      </box>
      <box row gap={8}>
        <Button onClick={() => tiles.unshift(++lastTile)}>Add</Button>
        <Button onClick={() => tiles.shift()} disabled={tiles.length === 0}>
          Remove
        </Button>
        <Button onClick={() => tiles.reverse()}>Reverse</Button>
      </box>

      <box {...stage}>
        <text id="score" size={32} weight="bold" features={{ tnum: true }}>
          {Math.round(score)}
        </text>
      </box>
      <Button onClick={() => (state.score += 500)}>Score</Button>
    </box>
  );
}
