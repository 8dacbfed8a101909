import { describe, expect, test, vi } from "vitest";
import * as imtsx from "imtsx";
import { render } from "imtsx/testing";
import { start } from "../../support/headless-app.ts";

const { bypassMemo, createContext, ErrorBoundary, memo, requestFrame, use, useAsync, useContext } = imtsx;
const at = (type, x, y) => ({ type, x, y });
const click = (x, y) => [at("pointerdown", x, y), at("pointerup", x, y)];

/** Two rows, 20 high. `runs` gives those that ran since it was last called. */
async function startRows(body, around = (rows) => rows) {
  const ran = new Set();
  const Row = memo(function Row({ name }) {
    ran.add(name);
    return <box id={name} width={100} height={20} {...body(name)} />;
  });
  const app = await start(() => around(["a", "b"].map((name) => <Row key={name} name={name} />)));
  const runs = (...events) => {
    ran.clear();
    app.send(...events);
    app.frame(16);
    return [...ran].join("");
  };
  runs();
  return Object.assign(app, { runs });
}

test("with equal props it is not run, and its boxes, ids and state stay", async () => {
  const dispose = vi.fn();
  const app = await startRows((name) => ({ children: use("text", () => name.toUpperCase(), dispose) }));
  expect([app.runs(), app.runs(at("pointermove", 5, 5)), app.runs(...click(300, 300))]).toEqual(["", "", ""]);
  expect([app.text(), app.rect("b").y, app.stats.boxes, dispose.mock.calls]).toEqual([["A", "B"], 20, 4, []]);
});

describe("it runs for a change to what it read, and its sibling does not:", () => {
  test("the hover", async () => {
    const app = await startRows(() => ({ children: String(imtsx.isHovered()) }));
    expect([app.runs(at("pointermove", 5, 25)), app.text()]).toEqual(["b", ["false", "true"]]);
  });

  test("the focus", async () => {
    const app = await startRows(() => ({ focusable: true, children: String(imtsx.hasFocus()) }));
    expect([app.runs({ type: "keydown", key: "Tab" }), app.text()]).toEqual(["a", ["true", "false"]]);
  });

  test("its place", async () => {
    let gap = 0;
    const app = await startRows(
      () => ({ children: imtsx.getRect()?.y }),
      (rows) => <box gap={gap}>{rows}</box>,
    );
    gap = 7;
    expect([app.runs(), app.text()]).toEqual(["b", ["0", "27"]]);
  });

  test("a context", async () => {
    const Word = createContext("");
    let word = "one";
    const app = await startRows(
      (name) => ({ children: name === "a" && useContext(Word) }),
      (rows) => <Word value={word}>{rows}</Word>,
    );
    word = "two";
    expect([app.runs(), app.text()]).toEqual(["a", ["two"]]);
  });

  test("the environment", async () => {
    const app = await startRows((name) => ({ children: name === "a" && imtsx.environment().width }));
    app.resize(321, 200);
    expect([app.runs(), app.text()]).toEqual(["a", ["321"]]);
  });

  test("a load", async () => {
    const load = {};
    load.promise = new Promise((resolve) => (load.resolve = resolve));
    const app = await startRows((name) => ({ children: name === "b" && useAsync("it", () => load.promise).value }));
    load.resolve("loaded");
    await Promise.all(app.runtime.scheduler.loads.keys());
    expect([app.runs(), app.text()]).toEqual(["b", ["loaded"]]);
  });

  test("its own timer", async () => {
    const app = await startRows((name) => void (name === "b" && requestFrame(40)));
    expect([app.runs(), app.runs(), app.runs()]).toEqual(["", "b", ""]);
  });

  test("what bypassMemo watches", async () => {
    let isDirty = false;
    const app = await startRows((name) => void (name === "a" && bypassMemo(() => isDirty)));
    expect(app.runs()).toBe("");
    isDirty = true;
    expect(app.runs()).toBe("a");
  });

  test("the pointer, read only later by its draw callback", async () => {
    const drawn = [];
    const app = await startRows((name) => {
      const { pointer } = name === "a" ? imtsx.input() : {};
      return { children: pointer && <canvas width={9} height={9} draw={() => drawn.push(pointer.x)} /> };
    });
    expect([app.runs(at("pointermove", 300, 5)), app.runs(at("pointermove", 310, 5)), drawn.at(-1)]).toEqual([
      "a",
      "a",
      310,
    ]);
  });
});

test("an event calls the handler of this pass, also where areEqual passed over a new one", async () => {
  const calls = [];
  let count = 0;
  const Row = memo(
    ({ onClick }) => <box width={50} height={50} onClick={onClick} />,
    () => true,
  );
  const app = await start(() => {
    const shown = count;
    return <Row onClick={() => calls.push(shown)} />;
  });
  for (count = 1; count <= 2; count++) {
    app.frame();
    app.send(...click(5, 5));
    app.frame();
  }
  expect(calls).toEqual([1, 2]);
});

test("a pass that throws leaves it right for the next", async () => {
  const now = { word: "one", fails: false };
  const Word = memo(({ word }) => <text>{word}</text>);
  const Failing = () => {
    if (now.fails) throw new Error("On purpose");
  };
  for (const Around of [imtsx.Fragment, ErrorBoundary]) {
    Object.assign(now, { word: "one", fails: false });
    const app = await start(
      () => (
        <Around>
          <Word word={now.word} />
          <Failing />
        </Around>
      ),
      { onWarning() {} },
    );
    Object.assign(now, { word: "two", fails: true });
    if (Around === ErrorBoundary) app.frame();
    else expect(() => app.frame()).toThrow("On purpose");
    now.fails = false;
    app.frame();
    expect(app.text()).toEqual(["two"]);
  }
});

test("under render it runs all the same, and the innermost one that reads a stray variable gets a warning", async () => {
  let stray = "one";
  const Inner = memo(function Inner() {
    return <text>{stray}</text>;
  });
  const Outer = memo(function Outer() {
    return (
      <box>
        <Inner />
      </box>
    );
  });
  const ui = await render(<Outer />, { onWarning() {} });
  ui.frame();
  expect(ui.warnings).toEqual([]);
  stray = "two";
  ui.frame();
  expect([ui.text(), ui.warnings]).toEqual([["two"], [expect.stringMatching(/memo.*Outer > box > Inner/s)]]);
});

test("what is no function is refused", () => {
  expect(() => memo(<box />)).toThrow("takes a component");
  expect(() => memo(() => null, {})).toThrow("must be a function");
});
