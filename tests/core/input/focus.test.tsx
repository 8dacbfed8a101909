import { expect, test, vi } from "vitest";
import { blur, focus, hasFocus, input, isKey, shortcut, takeKey } from "imtsx";
import { start, WHITE } from "../../support/headless-app.ts";

const Stop = ({ id, ...props }) => (
  <box id={id} focusable width={40} height={20} {...props}>
    {() => hasFocus() && id}
  </box>
);

function tabs(app, count, extra) {
  return Array.from({ length: count }, () => (app.key("Tab", extra), app.text().join()));
}

test("Tab goes in source order, skips what can't take it, and leaves at either end", async () => {
  const app = await start(() => [
    <Stop id="a" z={1} />,
    <box disabled>
      <Stop id="disabled" />
    </box>,
    <Stop id="roving" tabStop={false} />,
    <Stop id="b" float={[100, 0]} />,
  ]);
  expect(tabs(app, 4)).toEqual(["a", "b", "", "a"]);
  expect(tabs(app, 2, { shift: true })).toEqual(["", "b"]);
});

test("a press focuses the box, or else sets where Tab goes on from", async () => {
  const app = await start(() => [
    <Stop id="a" />,
    <box id="gap" width={40} height={20} />,
    <Stop id="b" />,
    <box id="keep" keepFocus width={9} height={9} />,
  ]);
  app.click("a");
  app.click("keep");
  expect(app.text()).toEqual(["a"]);
  app.click("gap");
  expect(app.text()).toEqual([]);
  expect(tabs(app, 1)).toEqual(["b"]);
});

test("the ring shows for the keyboard and not for the pointer", async () => {
  const app = await start(() => (
    <box pad={10}>
      <Stop id="a" />
    </box>
  ));
  app.click("a");
  expect(app.pixel(8, 20)).toEqual(WHITE);
  app.key("ArrowDown");
  expect(app.pixel(8, 20)).not.toEqual(WHITE);
});

test("onClick answers Enter, Space and assistive activation, once each", async () => {
  const onClick = vi.fn();
  const app = await start(() => <box onClick={onClick}>Go</box>);
  for (const key of ["Tab", "Enter", " ", "x"]) app.key(key);
  app.send({ type: "activate", target: app.tree().children[0].key });
  app.frame();
  expect(onClick).toHaveBeenCalledTimes(3);
});

test("a trap takes the focus, keeps it, and gives it back, also when nested", async () => {
  let depth = 0;
  const app = await start(() => [
    <Stop id="opener" />,
    depth > 0 && (
      <box trapFocus>
        <Stop id="a" />
        <Stop id="b" />
        {depth > 1 && (
          <box trapFocus>
            <Stop id="x" />
            <Stop id="y" autoFocus />
          </box>
        )}
      </box>
    ),
  ]);
  const at = (next) => ((depth = next), app.frame(), app.text().join());
  app.click("opener");
  expect(at(1)).toBe("a");
  expect(tabs(app, 3)).toEqual(["b", "a", "b"]);
  app.click("opener");
  expect([app.text().join(), at(2), at(1), at(2), at(0)]).toEqual(["b", "y", "b", "y", "opener"]);
});

test("focus() reaches a box that is built later, scrolls to it, and blur() clears it", async () => {
  const app = await start(() => {
    if (isKey(input().key, "f")) focus("far");
    if (isKey(input().key, "Escape")) blur();
    return (
      <box scroll height={100}>
        <box height={500} />
        <Stop id="far" />
      </box>
    );
  });
  app.key("f");
  expect(app.text()).toEqual(["far"]);
  app.key("Escape");
  expect(app.text()).toEqual([]);
});

test("a key goes from the focus outward until it is taken, and to shortcuts last", async () => {
  const log = [];
  const taking =
    (name, wanted) =>
    ({ key }) => (log.push(`${name} ${key}`), key === wanted);
  const app = await start(() => {
    for (const key of ["a", "b", "c"]) if (shortcut(key)) log.push(`shortcut ${key}`);
    return (
      <box onKeyDown={taking("outer", "b")}>
        <Stop id="x" autoFocus onKeyDown={taking("inner", "a")} />
      </box>
    );
  });
  for (const key of ["a", "b", "c"]) app.key(key);
  expect(log).toEqual(["inner a", "inner b", "outer b", "inner c", "outer c", "shortcut c"]);
});

test("takeKey needs the focus, and keeps Tab from moving it", async () => {
  const Editor = () => (takeKey("Tab"), (<Stop id="editor" />));
  const app = await start(() => [<Editor />, <Stop id="next" />]);
  expect(tabs(app, 2)).toEqual(["editor", "editor"]);
});

test("shortcuts leave a field its characters, and are off behind a trap", async () => {
  const log = [];
  let isTrapped = false;
  const app = await start(() => {
    for (const combo of ["n", "Mod+N"]) if (shortcut(combo)) log.push(combo);
    return (
      <box>
        <Stop id="field" autoFocus field={{ value: "", anchor: 0, caret: 0 }} trapFocus={isTrapped} />
      </box>
    );
  });
  app.key("n");
  app.key("n", { ctrl: true });
  isTrapped = true;
  app.frame();
  app.key("n", { ctrl: true });
  expect(log).toEqual(["Mod+N"]);
});

test.each([
  ["Mod+S", { key: "s", ctrl: true }, false, true],
  ["Mod+S", { key: "s", ctrl: true }, true, false],
  ["Mod+S", { key: "s", meta: true }, true, true],
  ["Mod+S", { key: "ы", code: "KeyS", ctrl: true }, false, true],
  ["Mod+Z", { key: "Z", ctrl: true, shift: true }, false, false],
  ["Ctrl+Alt+A", { key: "ą", code: "KeyA", ctrl: true, alt: true }, false, false],
  ["Mod++", { key: "+", ctrl: true, shift: true }, false, true],
  ["Space", { key: " " }, false, true],
])("%s against %o, on a Mac: %s, is %s", async (combo, event, mac, wanted) => {
  let isMatch = false;
  const app = await start(() => void (isMatch ||= shortcut(combo)), { mac });
  app.key(event.key, event);
  expect(isMatch).toBe(wanted);
});

test("an urgent shortcut goes before one that is built earlier", async () => {
  const log = [];
  const app = await start(() => {
    if (shortcut("Escape")) log.push("plain");
    if (shortcut("Escape", { urgent: log.length === 0 })) log.push("urgent");
  });
  app.key("Escape");
  app.key("Escape");
  expect(log).toEqual(["urgent", "plain"]);
});
