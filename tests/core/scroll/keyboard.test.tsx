import { expect, test } from "vitest";
import { Scroller, start } from "./scene.tsx";

test("Tab reaches a scroller with nothing focusable inside, and keys move it", async () => {
  const app = await start(<Scroller />);
  app.key("Tab");
  expect(app.focusedId()).toBe("s");
  const after = (key, more) => (app.key(key, more), app.offset("s"));
  expect(["ArrowDown", "PageDown", " ", "ArrowUp", "PageUp"].map((key) => after(key))).toEqual([40, 128, 216, 176, 88]);
  expect([after("End"), after(" ", { shift: true }), after("ArrowUp", { alt: true }), after("Home")]).toEqual([
    900, 812, 812, 0,
  ]);
});

test("Tab passes a scroller that has a tab stop inside, fits its content, or opts out", async () => {
  const app = await start(
    <box>
      <Scroller id="fits" height={20} children={<box height={10} />} />
      <Scroller id="out" height={20} focusable={false} />
      <Scroller>
        <box id="button" onClick={() => {}} width={50} height={500} />
      </Scroller>
    </box>,
  );
  app.key("Tab");
  expect(app.focusedId()).toBe("button");
});

test("keys scroll around the focus, unless the focused box uses them", async () => {
  const app = await start(
    <Scroller>
      <box height={20} autoFocus onClick={() => {}} onKeyDown={({ key }) => key === "End"} />
      <box height={500} />
    </Scroller>,
  );
  for (const key of [" ", "End", "ArrowDown"]) app.key(key);
  expect(app.offset("s")).toBe(40);
});

test("in a field only the page keys scroll", async () => {
  const app = await start(
    <Scroller>
      <box height={20} autoFocus field={{ value: "", anchor: 0, caret: 0 }} />
      <box height={500} />
    </Scroller>,
  );
  for (const key of [" ", "End", "ArrowDown", "PageDown"]) app.key(key);
  expect(app.offset("s")).toBe(88);
});

test("with no focus, keys go to the scroller pressed last, else to the hovered one", async () => {
  const app = await start(
    <box row>
      <Scroller id="a" focusable={false} />
      <Scroller id="b" focusable={false} />
    </box>,
  );
  app.move(150, 50);
  app.key("ArrowDown");
  app.click(50, 50);
  app.move(150, 50);
  app.key("PageDown");
  expect([app.offset("a"), app.offset("b")]).toEqual([88, 40]);
});

test("a key goes outward from a scroller at its end, and at last to the page", async () => {
  const app = await start(
    <Scroller>
      <Scroller id="inner" />
      <box height={50} />
    </Scroller>,
  );
  const isTaken = () => (app.act({ type: "keydown", key: "End" }), app.runtime.input.isTaken);
  app.key("Tab");
  expect([isTaken(), isTaken(), isTaken()]).toEqual([true, true, false]);
  expect([app.offset("inner"), app.offset("s")]).toEqual([900, 50]);
});

test("Tab finds its way into 60 nested scrollers", async () => {
  let view = <box id="button" onClick={() => {}} width={50} height={500} />;
  for (let depth = 0; depth < 60; depth++) view = <box scroll width={100} height={150 - depth} children={view} />;
  const app = await start(view);
  app.key("Tab");
  expect(app.focusedId()).toBe("button");
});
