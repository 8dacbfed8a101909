import { getRect, input, isClicked, isHovered, ref, shortcut, type Painter } from "imtsx";
import { Button, ContextMenu, MenuItem, Popup, Slider, useTheme } from "imtsx/widgets";
import { Redo2, Undo2 } from "lucide";

type Circle = { x: number; y: number; diameter: number };

// A change makes a new drawing, so undo and redo only move whole drawings between two stacks.
let circles: Circle[] = [];
const past: Circle[][] = [];
let future: Circle[][] = [];

let selected: Circle | undefined;
let isMenuOpen = false;
/** Stands in for the selected circle while its diameter is adjusted. */
let draft: Circle | undefined;

function change(next: Circle[]) {
  past.push(circles);
  circles = next;
  future = [];
}

function travel(from: Circle[][], to: Circle[][]) {
  if (from.length === 0) return;
  to.push(circles);
  circles = from.pop()!;
}

const undo = () => travel(past, future);
const redo = () => travel(future, past);
const withDraft = () => circles.map((circle) => (circle === selected && draft) || circle);

/** However often the slider moved, it is one step to undo. */
function finishAdjusting() {
  if (draft?.diameter !== selected?.diameter) change(withDraft());
  draft = undefined;
}

function circleAt(x: number, y: number) {
  const distance = (circle: Circle) => Math.hypot(circle.x - x, circle.y - y);
  return circles
    .filter((circle) => distance(circle) < circle.diameter / 2)
    .sort((a, b) => distance(a) - distance(b))[0];
}

function Board() {
  const theme = useTheme();
  const board = getRect() ?? { x: 0, y: 0 };
  const x = input().pointer.x - board.x;
  const y = input().pointer.y - board.y;
  // Until the menu and the popup are closed, the selection stays.
  if (!isMenuOpen && !draft) {
    selected = isHovered() ? circleAt(x, y) : undefined;
    if (isClicked() && !selected) change([...circles, (selected = { x, y, diameter: 48 })]);
  }

  function draw(g: Painter) {
    for (const circle of withDraft()) {
      const fill = circle === (draft ?? selected) ? theme.selection : "transparent";
      g.circle(circle.x, circle.y, circle.diameter / 2, { fill, stroke: theme.text, strokeWidth: 1.5 });
    }
  }

  return (
    <box grow expand clip bg={theme.surface} border={1} borderColor={theme.border} radius={theme.radius}>
      <canvas label={`Circles: ${circles.length}`} grow expand draw={draw} />
      <ContextMenu disabled={!selected} onOpen={() => (isMenuOpen = true)} onClose={() => (isMenuOpen = false)}>
        <MenuItem label="Adjust diameter…" onClick={() => (draft = { ...selected! })} />
      </ContextMenu>
      {draft && (
        <Popup
          label="Adjust diameter"
          anchor={{ x: board.x + draft.x, y: board.y + draft.y }}
          align="center"
          offset={40}
          trapFocus
          onClose={finishAdjusting}
        >
          <Slider label="Diameter" bind={ref(draft, "diameter")} min={8} max={240} />
        </Popup>
      )}
    </box>
  );
}

export default function CircleDrawer() {
  if (shortcut("Mod+Z")) undo();
  if (shortcut("Mod+Shift+Z")) redo();
  return (
    <box grow expand pad={20} gap={12}>
      <box row gap={8}>
        <Button icon={Undo2} disabled={past.length === 0} onClick={undo}>
          Undo
        </Button>
        <Button icon={Redo2} disabled={future.length === 0} onClick={redo}>
          Redo
        </Button>
      </box>
      <Board />
      <text color={useTheme().mutedText}>Click to add a circle. Right-click one to resize it.</text>
    </box>
  );
}
