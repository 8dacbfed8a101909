import { hasFocus, type Point } from "imtsx";
import { canvasFromText, PixelScreen, type PixelInput, type PixelPainter } from "imtsx/pixel";

const COLUMNS = 20;
const ROWS = 14;
const CELL = 6;
const FIELD = { x: 4, y: 12 };
const TURNS: Record<string, Point> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  up: { x: 0, y: -1 },
  down: { x: 0, y: 1 },
};
const apple = canvasFromText("...g.. .rgrr. rwrrrr rrrrrr rrrrrr .rrrr.", { r: 12, w: 14, g: 36 });

const newGame = () => ({
  snake: [5, 4, 3].map((x) => ({ x, y: 7 })),
  food: { x: 12, y: 7 },
  heading: { x: 1, y: 0 },
  turns: [] as Point[],
  isOver: false,
  stepsSincePause: 0,
});
let game = newGame();

const score = () => game.snake.length - 3;
const isSame = (a: Point, b: Point) => a.x === b.x && a.y === b.y;

/** A tap turns the snake to the side that it is on. */
function towards(tap: Point) {
  const head = game.snake[0]!;
  if (game.heading.x === 0) return tap.x - FIELD.x < (head.x + 0.5) * CELL ? "left" : "right";
  return tap.y - FIELD.y < (head.y + 0.5) * CELL ? "up" : "down";
}

function update({ keys, gamepad, pointer }: PixelInput) {
  if (game.isOver) {
    if (keys.pressed.includes(" ") || gamepad.pressed.includes("a") || pointer.pressed.length > 0) game = newGame();
    return;
  }
  // The click that starts or resumes the game doesn't steer.
  const taps = game.stepsSincePause++ > 0 ? pointer.pressed.map(() => towards(pointer)) : [];
  // Turns wait in line, so that two quick presses make a U-turn.
  for (const name of [...keys.pressed, ...gamepad.pressed, ...taps]) {
    const turn = TURNS[name.replace("Arrow", "").toLowerCase()];
    const last = game.turns.at(-1) ?? game.heading;
    if (turn && turn.x * last.x + turn.y * last.y === 0) game.turns.push(turn);
  }
  game.heading = game.turns.shift() ?? game.heading;

  const { snake, heading, food } = game;
  const head = { x: snake[0]!.x + heading.x, y: snake[0]!.y + heading.y };
  // The tail moves out of the way in time.
  const bites = snake.slice(0, -1).some((part) => isSame(part, head));
  game.isOver = head.x < 0 || head.y < 0 || head.x >= COLUMNS || head.y >= ROWS || bites;
  if (game.isOver) return;
  snake.unshift(head);
  if (isSame(head, food)) placeFood();
  else snake.pop();
}

function placeFood() {
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, at) => ({ x: at % COLUMNS, y: Math.floor(at / COLUMNS) }));
  const free = cells.filter((cell) => !game.snake.some((part) => isSame(part, cell)));
  game.food = free[Math.floor(Math.random() * free.length)] ?? game.food;
}

function draw(g: PixelPainter, message: string) {
  g.clear(1);
  g.text("Snake", 4, 3, 37);
  g.text(`Score ${score()}`, 124, 3, 7, { textAlign: "right" });

  g.camera = { x: -FIELD.x, y: -FIELD.y };
  g.fillRect(0, 0, COLUMNS * CELL, ROWS * CELL, 32);
  g.rect(-1, -1, COLUMNS * CELL + 2, ROWS * CELL + 2, 34);
  g.sprite(apple, game.food.x * CELL, game.food.y * CELL);
  game.snake.forEach(({ x, y }, index) => g.fillRect(x * CELL, y * CELL, CELL - 1, CELL - 1, index === 0 ? 29 : 36));
  g.text(message, 60, 14, 7, { textAlign: "center" });
}

export default function App() {
  const paused = !hasFocus("snake");
  if (paused) game.stepsSincePause = 0;
  const message = () => (paused ? "Click to play\nSteer with ← ↑ → ↓" : game.isOver ? "Game over\nPress Space" : "");
  return (
    <box grow expand pad={12} gap={8} bg="#1b1d29" color="white" crossAlign="center">
      <PixelScreen
        id="snake"
        label="Snake"
        grow
        expand
        resolution={[128, 100]}
        tickRate={8}
        paused={paused}
        update={update}
        draw={(g) => draw(g, message())}
      />
      <text role="status">{game.isOver ? `Game over, with ${score()} eaten` : `${score()} eaten`}</text>
    </box>
  );
}
