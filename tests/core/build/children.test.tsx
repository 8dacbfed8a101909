import { expect, test } from "vitest";
import { box, measureText, modAttrs, text } from "imtsx";
import { start } from "../../support/headless-app.ts";

test("neighbouring strings and numbers form one text, through holes, lists and components", async () => {
  const Name = () => "Ada";
  const app = await start(() => (
    <box>
      {0} of {null}
      {undefined}
      {true}
      {[1n, ["-", new Set([2])]]} <Name />
      <box />
      after
    </box>
  ));
  expect(app.text()).toEqual(["0 of 1-2 Ada", "after"]);
});

test("tags and calls mix in source order", async () => {
  function* items() {
    yield <text>generated</text>;
  }
  const app = await start(() => {
    text("called");
    return (
      <box>
        {() => (box({ row: true }, () => text("nested")), "returned")}
        {items()}
      </box>
    );
  });
  expect(app.text()).toEqual(["called", "nested", "returned", "generated"]);
});

test("text props are inherited, and spans change their own part", async () => {
  let measured;
  const app = await start(() => (
    <box size={28}>
      <text id="plain">wide wide</text>
      <text id="mixed">
        wide{" "}
        <span id="span" size={14}>
          wide
        </span>
      </text>
      {() => void (measured = [measureText("wide wide").width, measureText("wide", { size: 14 }).width])}
    </box>
  ));
  expect(app.rect("plain").width).toBeCloseTo(measured[0], 1);
  expect(app.rect("span").width).toBeCloseTo(measured[1], 1);
  expect(app.rect("span").x + app.rect("span").width).toBeCloseTo(app.rect("mixed").width, 1);
});

test("modAttrs changes the open box, or what a component goes on to draw, for one frame", async () => {
  let isWide = true;
  const Widened = () => (
    modAttrs({ width: 70 }),
    (
      <box id="drawn" width={10}>
        <box id="inner" />
      </box>
    )
  );
  const app = await start(() => [
    <box id="open" width={10}>
      {() => isWide && modAttrs({ width: 50 })}
    </box>,
    <Widened />,
    <box id="next" />,
  ]);
  expect(["open", "drawn", "inner", "next"].map((id) => app.rect(id).width)).toEqual([50, 70, 0, 0]);
  isWide = false;
  app.frame();
  expect(app.rect("open").width).toBe(10);
});

test("a prop's array that is changed in place is noticed", async () => {
  const pad = [1, 1];
  const app = await start(() => <box id="a" pad={pad} />);
  pad[1] = 10;
  app.frame();
  expect(app.rect("a").width).toBe(20);
});

test("text() has only what shows, and rect() also what doesn't", async () => {
  const app = await start(() => (
    <>
      <box clip height={20}>
        <text>in</text>
        <text id="clipped">clipped</text>
      </box>
      <text opacity={0}>clear</text>
      <text float={[0, 500]}>below</text>
    </>
  ));
  expect(app.text()).toEqual(["in"]);
  expect(app.rect("clipped").y).toBe(20);
  expect(app.rect("never")).toBeUndefined();
});

test("vertical text is laid out in columns", async () => {
  const app = await start(() => (
    <text id="t" vertical height={40}>
      ab ab ab ab
    </text>
  ));
  expect(app.rect("t")).toMatchObject({ width: 40, height: 40 });
});
