import { shortcut } from "imtsx";
import { Palette, PixelScreen } from "imtsx/pixel";
import { render } from "imtsx/testing";
import { expect, test } from "vitest";

async function start(props = {}, options = {}) {
  const ticks = [];
  const seen = { draws: 0, shortcuts: 0 };
  const draw = () => seen.draws++;
  const update = (input) => ticks.push(input);
  const ui = await render(
    () => {
      if (shortcut("p")) seen.shortcuts++;
      return (
        <box id="page" scroll grow expand pad={10}>
          <text height={20}>{ticks.length} ticks</text>
          <PixelScreen id="game" label="Game" resolution={[8, 4]} tickRate={10} {...{ draw, update, ...props }} />
          <box id="after" focusable label="After" width={10} height={500} />
        </box>
      );
    },
    { width: 100, height: 80, ...options },
  );
  const tick = () => (ui.advance(100), ticks.at(-1));
  return { ui, ticks, seen, tick };
}

test.for([4, 24, 30, 60, 144, 240])("at %d frames a second, 2 seconds are 120 ticks", async (fps) => {
  const { ui, ticks } = await start({ tickRate: undefined }, { width: 30, height: 30 });
  for (let frame = 0; frame < 2 * fps; frame++) ui.frame(1000 / fps);
  expect(ticks.map(({ tick }) => tick)).toEqual([...Array(120).keys()]);
});

test("a frame of many passes ticks once and draws once, and what was built before it is fresh", async () => {
  const { ui, ticks, seen } = await start({ autoFocus: true });
  ui.send(...[..."abc"].map((key) => ({ type: "keydown", key })));
  seen.draws = 0;
  ui.frame(100);
  expect([ticks.length, seen.draws, ui.text()]).toEqual([1, 1, ["1 ticks"]]);
});

test("catch-up is bounded, and the rest is dropped", async () => {
  const { ui, ticks, tick } = await start();
  ui.frame(3_600_000);
  expect(ticks.length).toBe(3);
  expect(tick().tick).toBe(3);
});

test("it asks for a frame for each tick, and paints none that looks the same", async () => {
  const ticks = [];
  const view = <PixelScreen label="Game" tickRate={10} update={() => ticks.push(0)} draw={(g) => g.clear(3)} />;
  const ui = await render(view, { width: 130, height: 130 });
  const before = ui.stats;
  ui.advance(1000);
  expect([ticks.length, ui.stats.frames - before.frames, ui.stats.paints - before.paints]).toEqual([10, 11, 0]);
});

test("paused, the app is idle, and neither time nor presses pile up", async () => {
  const props = { autoFocus: true, paused: false };
  const { ui, ticks, tick } = await start(props);
  props.paused = true;
  ui.advance(100);
  await ui.user.keyboard("a");
  const { frames } = ui.stats;
  ui.advance(60_000);
  expect([ticks.length, ui.stats.frames - frames]).toEqual([0, 1]);
  props.paused = false;
  ui.frame(5000);
  expect(tick()).toMatchObject({ tick: 0, keys: { pressed: [] } });
});

test("every press between ticks reaches the next one, once and in order", async () => {
  const { ui, tick, seen } = await start({ autoFocus: true });
  await ui.user.keyboard("{ArrowUp}Pp{ArrowUp}{z>3}");
  const pressed = ["ArrowUp", "p", "p", "ArrowUp", "z"];
  expect(tick().keys).toEqual({ pressed, held: new Set(pressed) });
  expect(tick().keys).toEqual({ pressed: [], held: new Set(["z"]) });
  expect(seen.shortcuts).toBe(1);
  await ui.user.tab();
  tick();
  await ui.user.keyboard("x");
  expect(tick().keys).toEqual({ pressed: [], held: new Set() });
});

test("a click gives it the focus, and then keys don't scroll what is around it", async () => {
  const { ui } = await start();
  const { y } = ui.rect("game");
  await ui.user.click(ui.getByRole("application", { name: "Game" }));
  await ui.user.keyboard("{ArrowDown} {PageDown}{End}");
  expect(ui.rect("game").y).toBe(y);
  await ui.user.tab();
  await ui.user.keyboard("{ArrowDown}");
  expect(ui.rect("game").y).toBeLessThan(y);
});

test.for([1, 1.25, 1.5, 2])("at a pixel ratio of %d, pixels are whole and the pointer finds them", async (scale) => {
  const draw = (g) => g.target.forEach((_, x, y) => g.pixel(x, y, y * 8 + x));
  const palette = new Palette(Array.from({ length: 32 }, (_, at) => `rgb(${at * 8}, 0, 99)`));
  const { ui, tick } = await start({ draw, palette, width: 61.3, height: 37, margin: 0.3 }, { scale });
  const { width, data } = ui.image();
  const places = Array.from({ length: 32 }, () => []);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 1] === 0 && data[at + 2] === 99) places[data[at] / 8].push(at / 4);
  }
  const zoom = Math.floor((61.3 * scale) / 8);
  expect(places.map(({ length }) => length)).toEqual(Array(32).fill(zoom * zoom));
  for (const at of [places[21][0], places[21].at(-1)]) {
    await ui.user.hover({ x: ((at % width) + 0.5) / scale, y: (Math.floor(at / width) + 0.5) / scale });
    expect(tick().pointer).toMatchObject({ x: 5, y: 2, inside: true });
  }
});

test("pointer buttons count when they go down on the screen, and stay held off it", async () => {
  const { ui, tick } = await start({ scale: 4 });
  expect(ui.rect("game")).toEqual({ x: 10, y: 30, width: 32, height: 16 });
  await ui.user.rightClick("game");
  await ui.user.pointerDown("game");
  expect(tick().pointer).toMatchObject({ x: 4, y: 2, pressed: [2, 0] });
  await ui.user.hover({ x: 2, y: 30 });
  expect(tick().pointer).toEqual({ x: -2, y: 0, inside: false, pressed: [], held: new Set([0]) });
  await ui.user.pointerUp();
  await ui.user.pointerDown({ x: 80, y: 70 });
  expect(tick().pointer).toMatchObject({ pressed: [], held: new Set() });
});

test("gamepads keep their slots, and a tap between ticks is seen", async () => {
  const { ui, ticks, tick } = await start();
  expect(tick().gamepad.held.size).toBe(0);
  const hold = (buttons, axes) => (ui.gamepads = [{ index: 1, buttons, axes }]);
  hold([0], [0.05, 0]);
  expect(tick().gamepad.leftStick).toEqual({ x: 0, y: 0 });
  hold([1], [0, 0]);
  ui.advance(20);
  hold([0], [-0.9, 0.2, 0, 1]);
  ui.advance(80);
  const pad = { pressed: ["a", "left"], leftStick: { x: -0.9, y: 0.2 }, rightStick: { x: 0, y: 1 } };
  expect(ticks.at(-1)).toMatchObject({ gamepad: pad, gamepads: { 1: pad } });
  expect(tick().gamepad).toMatchObject({ pressed: [], held: new Set(["left"]) });
  ui.gamepads = [];
  expect(tick().gamepads).toEqual([]);
});

test("without update it is a picture, and bad numbers warn", async () => {
  const { ui } = await start({ update: undefined, resolution: [NaN, 4], scale: -1 }, { onWarning() {} });
  ui.getByRole("img", { name: "Game" });
  expect(ui.rect("game")).toMatchObject({ width: 128, height: 4 });
  expect(ui.warnings).toEqual([expect.stringContaining('"resolution"'), expect.stringContaining('"scale"')]);
});
