import { describe, expect, test, vi } from "vitest";
import { createContext, ErrorBoundary, use, useContext } from "imtsx";
import { Button } from "imtsx/widgets";
import { start } from "../../support/headless-app.ts";

function Bomb({ isLit }) {
  if (isLit) throw new Error("boom");
  return null;
}

describe("a view that throws", () => {
  test("loses that frame only: picture, texts, rectangles and state stay", async () => {
    let isLit = false;
    const dispose = vi.fn();
    const Kept = () => <text id="kept">{use("a", () => (isLit ? "lost" : "kept"), dispose)}</text>;
    const Swapped = () => "swapped";
    const App = () => (
      <box pad={isLit ? 30 : 0}>
        {isLit ? <Swapped /> : <Kept />}
        <text>{isLit ? "half built" : "whole"}</text>
        <box>
          <Bomb isLit={isLit} />
        </box>
      </box>
    );
    const app = await start(App);
    const before = [app.png(), app.text(), app.rect("kept"), app.tree()];
    isLit = true;
    expect(() => app.frame()).toThrow("boom\n  in App > box > box > Bomb");
    expect([app.png(), app.text(), app.rect("kept"), app.tree()]).toEqual(before);
    isLit = false;
    app.frame();
    expect([app.png(), app.text(), app.rect("kept"), app.tree()]).toEqual(before);
    expect(dispose).not.toHaveBeenCalled();
  });

  test("throws the same object, with the path once", async () => {
    const error = new Error("again");
    let isLit = false;
    const app = await start(function App() {
      if (isLit) throw error;
    });
    isLit = true;
    for (let count = 0; count < 2; count++) expect(() => app.frame()).toThrow(error);
    expect(error.message).toBe("again\n  in App");
  });

  test("from a handler runs it once, and loses none of the events behind it", async () => {
    const onClick = vi.fn().mockImplementationOnce(() => Bomb({ isLit: true }));
    const app = await start(() => (
      <Button id="b" onClick={onClick}>
        Go
      </Button>
    ));
    app.send(...app.clickEvents("b"), ...app.clickEvents("b"));
    expect(() => app.frame()).toThrow(/boom.*\n.*Button/);
    app.frame();
    expect(onClick).toHaveBeenCalledTimes(2);
  });

  test("from a draw callback names the canvas, and keeps the picture", async () => {
    let isLit = false;
    const Chart = () => <canvas width={20} height={20} draw={(g) => (g.rect(0, 0, 9, 9), Bomb({ isLit }))} />;
    const app = await start(Chart);
    isLit = true;
    expect(() => app.frame()).toThrow("in Chart > canvas");
    expect(app.pixel(4, 4)[0]).toBeLessThan(50);
  });

  test("from a dispose function still frees the rest", async () => {
    let isShown = true;
    const dispose = vi.fn();
    const app = await start(
      () => void (isShown && [use("a", Object, () => Bomb({ isLit: true })), use("b", Object, dispose)]),
    );
    isShown = false;
    app.frame();
    expect(dispose).toHaveBeenCalledOnce();
    expect(app.warnings).toEqual([expect.stringContaining("boom")]);
  });
});

test("an ErrorBoundary shows its fallback, keeps its content's state, and recovers", async () => {
  let isLit = false;
  let made = 0;
  const Depth = createContext("outer");
  const Stateful = () => <text>{use("a", () => `state ${++made}`)}</text>;
  const app = await start(() => (
    <box>
      <ErrorBoundary fallback={(error) => <text id="same">{error.message.split("\n")[0]}</text>}>
        <text id="same">half</text>
        <Depth value="inner">
          <box layer>
            <text>
              a
              <span>
                <Bomb isLit={isLit} />
              </span>
            </text>
          </box>
        </Depth>
        <Stateful />
      </ErrorBoundary>
      {() => useContext(Depth)}
    </box>
  ));
  isLit = true;
  app.frame();
  expect(app.text()).toEqual(["boom", "outer"]);
  expect(app.warnings).toEqual([expect.stringMatching(/ErrorBoundary caught: boom\n.*Bomb/)]);
  isLit = false;
  app.frame();
  expect(app.text()).toEqual(["half", "a", "state 1", "outer"]);
});

describe("bad values count as unset and warn once", () => {
  test.each([
    [{ width: NaN }, /"width" must be a number of 0 or more.*not NaN/],
    [{ height: -1 }, /"height".*not -1/],
    [{ width: "wide" }, /"width".*not "wide"/],
    [{ pad: [1, 2, 3] }, /"pad".*list of 2 or 4/],
    [{ bg: "blurple" }, /"bg" must be a CSS colour.*"blurple"/],
    [{ bg: "rgb(1px 2 3)" }, /"bg"/],
    [{ hover: { width: 3 } }, /"hover" must be an object of bg/],
    [{ mainAlign: "middle" }, /one of "start"/],
    [{ onClick: "go()" }, /"onClick" must be a function/],
    [{ padding: 4 }, /no prop "padding" \(did you mean "pad"\?\)/],
    [{ style: {} }, /no prop "style" \(styles are props/],
    [{ paddingTop: 4 }, /\[top, right, bottom, left\]/],
    [{ open: true }, /leave it out/],
    [{ "data-testid": "b" }, /did you mean "id"/],
    [{ lineHeight: 24 }, /"lineHeight" must be a multiple of the text's size.*not 24/],
    [{ widht: 4 }, /did you mean "width"/],
    [{ constructor: 1 }, /no prop "constructor"/],
  ])("%o", async (props, message) => {
    const Card = () => (
      <box id="a" {...props}>
        <box width={5} height={5} />
      </box>
    );
    const app = await start(Card);
    app.frame();
    expect(app.rect("a")).toEqual({ x: 0, y: 0, width: 5, height: 5 });
    expect(app.warnings).toEqual([expect.stringMatching(message)]);
    expect(app.warnings[0]).toContain("in Card > box");
  });

  test("also when the bad value changes on each frame", async () => {
    let width = 0;
    const app = await start(() => <box width={--width} />);
    app.frame();
    expect(app.warnings).toHaveLength(1);
  });

  test("an id used twice, a box in a text and an async component", async () => {
    const Slow = async () => null;
    const app = await start(() => [
      <box id="a" />,
      <box id="a" />,
      <text>
        x<box />
      </text>,
      <Slow />,
    ]);
    expect(app.warnings.join("\n")).toMatch(/id "a".*\n.*<box> can't stand inside a <text>.*\n.*useAsync/);
  });

  test("an unknown tag and a hook outside a view are errors that say why", async () => {
    await expect(start(() => <div />)).rejects.toThrow(/no tag "div". The tags are box/);
    expect(() => use("a", Object)).toThrow(/use\(\) works only while a view runs/);
    await expect(start(() => <canvas width={9} height={9} draw={() => use("a", Object)} />)).rejects.toThrow(
      /draw callback/,
    );
  });
});

describe("limits", () => {
  const Nest = ({ depth }) =>
    depth > 0 && (
      <box>
        <Nest depth={depth - 1} />
      </box>
    );
  const Endless = () => <Endless />;

  test("500 levels pass, and 501 don't", async () => {
    expect((await start(() => <Nest depth={500} />)).stats.boxes).toBe(500);
    await expect(start(() => <Nest depth={501} />)).rejects.toThrow(/limit of 500 levels/);
  });

  test("endless recursion ends at the limit, with boxes or without", async () => {
    const Wrapped = ({ left }) =>
      left > 0 ? (
        <Wrapped left={left - 1} />
      ) : (
        <box>
          <Wrapped left={200} />
        </box>
      );
    await expect(start(Endless)).rejects.toThrow(/limit of 500 levels/);
    await expect(start(() => <Wrapped left={0} />)).rejects.toThrow(/limit of 500 levels/);
  });

  test("a million boxes pass, and one more doesn't", async () => {
    const boxes = new Array(1_000_000).fill(<box />);
    const app = await start(() => boxes);
    boxes.push(<box />);
    expect(() => app.frame()).toThrow(/limit of 1,000,000 boxes/);
  });

  const Level = createContext(0);
  const branches = {
    components: (half) => [half, half],
    "fragments and contexts": (half) => <>{<Level value={1}>{[half, half]}</Level>}</>,
    "function children": (half) => [() => half, () => half],
    "boundaries that try again": (half) => <ErrorBoundary fallback={half}>{[half, half]}</ErrorBoundary>,
  };
  test.each(Object.keys(branches))("a recursion that branches by %s and draws no box is refused", async (way) => {
    const Two = ({ depth }) => depth > 0 && branches[way](<Two depth={depth - 1} />);
    let depth = 3;
    const app = await start(() => [<text>Here</text>, <Two depth={depth} />]);
    depth = 40;
    expect(() => app.frame()).toThrow(/limit of 500,000 nested components that draw no box/);
    depth = 3;
    app.frame();
    expect(app.text()).toEqual(["Here"]);
  });

  test("so is one that branches only by fallbacks", async () => {
    const Retry = ({ depth }) => {
      if (depth === 0) throw new Error("On purpose");
      const next = <Retry depth={depth - 1} />;
      return <ErrorBoundary fallback={["Again", next]}>{next}</ErrorBoundary>;
    };
    await expect(start(() => <Retry depth={40} />)).rejects.toThrow(/limit of 5,000,000 components/);
  });

  test("600,000 components pass in a flat list that draws nothing, or deep around boxes", async () => {
    const Wrap = ({ depth }) => (depth > 0 ? <Wrap depth={depth - 1} /> : <box />);
    const Nothing = () => null;
    expect((await start(() => new Array(600_000).fill(<Nothing />))).stats.boxes).toBe(0);
    expect((await start(() => new Array(6_000).fill(<Wrap depth={100} />))).stats.boxes).toBe(6_000);
  });

  test("a text past a million characters, and an endless iterable", async () => {
    function* forever() {
      for (;;) yield null;
    }
    await expect(start(() => <text>{"a".repeat(1_000_000)}b</text>)).rejects.toThrow(/1,000,000 characters/);
    await expect(start(forever)).rejects.toThrow(/1,000,000 items/);
  });
});
