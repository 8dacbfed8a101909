import { expect, test } from "vitest";
import { hasFocus } from "imtsx";
import { Scroller, start } from "./scene.tsx";

const pixel = (app, x, y) => app.pixel(x, y)[0];

test("the thumb follows a drag that leaves the box and the window, and nothing under it is clicked", async () => {
  let clicks = 0;
  const app = await start(
    <Scroller>
      <box width={100} height={1000} onClick={() => clicks++} />
    </Scroller>,
  );
  app.down(95, 10);
  expect(app.offset("s")).toBe(0);
  app.move(400, 46);
  expect(app.offset("s")).toBe(450);
  app.move(-50, 900);
  expect(app.offset("s")).toBe(900);
  app.up(50, 10);
  app.move(95, 60);
  expect([app.offset("s"), clicks, app.focusedId()]).toEqual([0, 0, undefined]);
});

test("a held press on the track pages until the thumb is under the pointer, then needs no frames", async () => {
  const app = await start(<Scroller />);
  app.down(95, 50);
  expect(app.offset("s")).toBe(88);
  app.frame(100);
  expect(app.offset("s")).toBe(88);
  for (let frame = 0; frame < 20; frame++) app.frame(100);
  expect([app.offset("s"), app.isIdle()]).toEqual([352, true]);
});

test("Shift and a press on the track jump there", async () => {
  const app = await start(<Scroller />);
  app.click(95, 50, { shift: true });
  expect(app.offset("s")).toBe(450);
});

test("a press on a bar leaves the focus where it is", async () => {
  let isFocused;
  const app = await start(
    <box>
      <Scroller />
      <box focusable autoFocus height={10}>
        {() => void (isFocused = hasFocus())}
      </box>
    </box>,
  );
  app.click(95, 80);
  expect([isFocused, app.offset("s")]).toEqual([true, 88]);
});

test("in right-to-left the upright bar is on the left, and the other starts on the right", async () => {
  const app = await start(
    <Scroller dir="rtl">
      <box width={1000} height={1000} />
    </Scroller>,
  );
  app.click(5, 70);
  expect(app.offset("s")).toBe(88);
  app.down(90, 95);
  app.move(0, 95);
  expect(app.offsetX("s")).toBe(-900);
});

test.each(["white", "#14161a"])(
  "the thumb shows on %s, widens under the pointer and needs no frames",
  async (background) => {
    const app = await start(<Scroller />, { background });
    const ground = pixel(app, 50, 10);
    expect(Math.abs(pixel(app, 95, 10) - ground)).toBeGreaterThan(60);
    expect(pixel(app, 91, 10)).toBe(ground);
    app.move(95, 10);
    expect(pixel(app, 91, 10)).not.toBe(ground);
    expect(app.isIdle()).toBe(true);
  },
);

test("there is no bar with scrollbars={false}, or without overflow", async () => {
  for (const props of [{ scrollbars: false }, { children: <box height={100} /> }]) {
    const app = await start(<Scroller {...props} />);
    app.click(95, 80);
    expect([pixel(app, 95, 10), app.offset("s")]).toEqual([255, 0]);
  }
});
