import { describe, expect, test, vi } from "vitest";
import { createContext, ErrorBoundary, Keep, ref, requestFrame, shortcut, use, useAnimated, useContext } from "imtsx";
import { render } from "imtsx/testing";
import { Button, Modal, Popup, TextInput, VirtualList } from "imtsx/widgets";
import { start } from "../../support/headless-app.ts";

let made = 0;
const dropped = [];

/** Shows a number that tells which state it holds. */
function Mark({ name = "mark" }) {
  return (
    <text>{`${name} ${use(
      "mark",
      () => ++made,
      () => dropped.push(name),
    )}`}</text>
  );
}

const Throw = ({ when }) => {
  if (when) throw new Error("On purpose");
};

/** A view with `content` in one of three panes. */
const panes = (place, content, between?) => (
  <box row>
    {[0, 1, 2].map((pane) => (
      <box id={`pane${pane}`} width={100}>
        {() => place() === pane && content()}
        {pane === 1 && between}
      </box>
    ))}
  </box>
);

/** Changes what a view reads, and gives the texts of the next frame. */
const changer = (app, state) => (change) => {
  Object.assign(state, change);
  app.frame();
  return app.text();
};

describe.each([
  [0, 2],
  [2, 0],
])("a move from pane %i to pane %i", (from, to) => {
  test.each(["between frames", "by a handler between the two places"])("%s keeps all", async (how) => {
    const page = { place: from, name: "" };
    const content = () => (
      <Keep name="panel">
        <Mark />
        <TextInput label="Name" bind={ref(page, "name")} />
        <box id="list" scroll="y" height={40}>
          <box id="rows" width={50} height={400} />
        </box>
      </Keep>
    );
    const mover = () => void (shortcut("F2") && (page.place = to));
    const ui = await render(() => panes(() => page.place, content, mover));
    await ui.user.wheel(ui.getByTestId("list"), { dy: 70 });
    await ui.user.type(ui.getByRole("textbox"), "abc{ArrowLeft}");
    const [mark, count] = [ui.getByText(/^mark/).textContent, made];

    if (how === "between frames") {
      page.place = to;
      ui.frame();
    } else await ui.user.keyboard("{F2}");

    expect(ui.rect("list").x).toBe(100 * to);
    expect(ui.rect("list").y - ui.rect("rows").y).toBe(70);
    expect([ui.getByText(/^mark/).textContent, made]).toEqual([mark, count]);
    expect(ui.getByTestId(`pane${to}`).contains(ui.container.ownerDocument.activeElement)).toBe(true);
    await ui.user.keyboard("x");
    expect(page.name).toBe("abxc");
    await ui.user.keyboard("{Control>}zz{/Control}");
    expect([page.name, ui.warnings]).toEqual(["", []]);
  });
});

test("moved content has the contexts, text style and disabling of its new place", async () => {
  const Place = createContext("none");
  const state = { isMoved: false };
  const onClick = vi.fn();
  const kept = (
    <Keep name="a">
      {() => (
        <text id="text" onClick={onClick}>
          {useContext(Place)}
        </text>
      )}
    </Keep>
  );
  const app = await start(() =>
    state.isMoved ? (
      <Place value="new">
        {
          <box size={40} disabled>
            {kept}
          </box>
        }
      </Place>
    ) : (
      kept
    ),
  );
  expect(changer(app, state)({ isMoved: true })).toEqual(["new"]);
  expect(app.rect("text").height).toBeGreaterThan(40);
  app.click("text");
  expect(onClick).not.toHaveBeenCalled();
});

test.each(["button", undefined])(
  "an open popup at the anchor %s follows it through moves and hiding",
  async (anchor) => {
    const state = { place: 0, hidden: false };
    const onClose = vi.fn();
    const ui = await render(() => (
      <box key={state.place} pad={[0, 0, 0, 100 * state.place]} clip>
        <Keep name="a" hidden={state.hidden}>
          <Button id={anchor}>Open</Button>
          <Popup id="popup" label="Hint" anchor={anchor} onClose={onClose}>
            A hint
          </Popup>
        </Keep>
      </box>
    ));
    const places = [{ place: 1 }, { hidden: true }, { place: 2, hidden: false }].map((change) => {
      changer(ui, state)(change);
      return ui.rect("popup")?.x;
    });
    expect([places, onClose.mock.calls, ui.warnings]).toEqual([[100, undefined, 200], [], []]);
  },
);

describe("while hidden", () => {
  test("content takes no room, keys, presses or frames, and is out of the mirror", async () => {
    const state = { hidden: false };
    const [onShortcut, onClose, onClick] = [vi.fn(), vi.fn(), vi.fn()];
    const Busy = () => {
      requestFrame(500);
      useAnimated("turn", Number(state.hidden));
      if (shortcut("F2")) onShortcut();
    };
    const ui = await render(() => (
      <box gap={10}>
        <Keep name="a" hidden={state.hidden}>
          <Button>Inside</Button>
          <Busy />
          <Modal label="Question" onClose={onClose}>
            <Button>Sure</Button>
            <Popup label="Hint" onClose={onClose}>
              A hint
            </Popup>
          </Modal>
        </Keep>
        <Button id="after" onClick={onClick}>
          After
        </Button>
      </box>
    ));
    state.hidden = true;
    ui.frame();
    ui.advance(300);
    expect(ui.runtime.scheduler.delay).toBe(Infinity);
    expect([ui.rect("after").y, ui.container.textContent]).toEqual([0, "After"]);
    await ui.user.keyboard("{F2}{Escape}");
    await ui.user.click(ui.getByRole("button"));
    expect([onShortcut, onClose, onClick].map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);

    state.hidden = false;
    ui.frame();
    expect(ui.getByText("A hint")).toBeTruthy();
    await ui.user.keyboard("{Escape}");
    expect(onClose).toHaveBeenCalledOnce();
  });

  test("a timer waits, and runs once the content is back", async () => {
    const state = { hidden: false };
    const app = await start(() => (
      <Keep name="a" {...state}>
        {() => void use("once", () => requestFrame(5000))}
      </Keep>
    ));
    const delays = [true, false].map((hidden) => (changer(app, state)({ hidden }), app.runtime.scheduler.delay));
    expect(delays).toEqual([Infinity, expect.closeTo(5000, -3)]);
  });

  test("a long list keeps its offset and the state of its rows, even with the children left out", async () => {
    const state = { hidden: false };
    const list = (
      <VirtualList id="list" label="Rows" count={1000} height={100} width={100}>
        {(row) => <Mark name={`row${row}`} />}
      </VirtualList>
    );
    const ui = await render(() =>
      panes(
        () => Number(state.hidden),
        () => (
          <Keep name="a" {...state}>
            {!state.hidden && list}
          </Keep>
        ),
      ),
    );
    await ui.user.wheel(ui.getByTestId("list"), { dy: 5000 });
    const change = changer(ui, state);
    const [before, count] = [change({}), made];
    expect(before[0]).toMatch(/^row\d{3}/);
    expect([change({ hidden: true }), change({})]).toEqual([[], []]);
    expect([change({ hidden: false }), made]).toEqual([before, count]);
  });

  test("the focus leaves, and is not taken back", async () => {
    const page = { hidden: false, name: "" };
    const ui = await render(() => (
      <Keep name="a" hidden={page.hidden}>
        <TextInput label="Name" bind={ref(page, "name")} autoFocus />
      </Keep>
    ));
    await ui.user.keyboard("a");
    for (const hidden of [true, false]) {
      changer(ui, page)({ hidden });
      await ui.user.keyboard("b");
    }
    expect(page.name).toBe("a");
    await ui.user.type(ui.getByRole("textbox"), "{Control>}z{/Control}");
    expect(page.name).toBe("");
  });
});

test("state is dropped once, after a frame with no Keep of its name or with the app", async () => {
  const state = { names: ["a", "b"], hidden: false };
  const app = await start(() =>
    state.names.map((name) => (
      <Keep key={name} name={name} hidden={state.hidden}>
        <Mark name={name} />
        <Keep name={`in ${name}`}>
          <Mark name={`in ${name}`} />
        </Keep>
      </Keep>
    )),
  );
  const change = changer(app, state);
  dropped.length = 0;
  change({ hidden: true });
  change({});
  expect(dropped).toEqual([]);
  change({ names: ["b"] });
  expect(dropped).toEqual(["a", "in a"]);
  app.dispose();
  expect(dropped).toEqual(["a", "in a", "b", "in b"]);
});

test("content that leaves a hidden Keep and comes back to it is laid out there again", async () => {
  const state = { isOut: false };
  const inner = (
    <Keep name="inner">
      <box id="inner" expand height={10} />
    </Keep>
  );
  const app = await start(() => [
    <Keep name="outer" hidden={state.isOut}>
      <box width={50} pad={5}>
        {inner}
      </box>
    </Keep>,
    <box width={200}>{state.isOut && inner}</box>,
  ]);
  const rects = [false, true, false].map((isOut) => (changer(app, state)({ isOut }), app.rect("inner")));
  expect(rects.map(({ x, width }) => [x, width])).toEqual([
    [5, 40],
    [0, 200],
    [5, 40],
  ]);
});

test("two Keeps with one name stay independent, and warn once", async () => {
  const state = { count: 3 };
  const app = await start(() =>
    Array.from({ length: state.count }, () => (
      <Keep name="same">
        <Mark />
      </Keep>
    )),
  );
  const first = app.text();
  expect(new Set(first).size).toBe(3);
  const change = changer(app, state);
  expect([change({}), change({ count: 1 })]).toEqual([first, first.slice(0, 1)]);
  expect(app.warnings).toEqual([expect.stringMatching(/Two Keeps have the name "same".*Keep/)]);
});

test.each([
  [<Keep name={undefined}>Words</Keep>, "A Keep needs a name, not undefined"],
  [
    <text>
      <Keep name="a">Words</Keep>
    </text>,
    "A Keep can't stand inside a <text>",
  ],
])("a Keep that can keep nothing draws its children, and says why", async (view, warning) => {
  const app = await start(view);
  expect([app.text(), app.warnings]).toEqual([["Words"], [expect.stringContaining(warning)]]);
});

test("a pass that throws after a move leaves the content where it was", async () => {
  const state = { place: 0, fails: false };
  const onClick = vi.fn();
  const content = () => (
    <Keep name="a">
      <box id="box" onClick={onClick}>
        <Mark />
      </box>
    </Keep>
  );
  const app = await start(() => [panes(() => state.place, content), <Throw when={state.fails} />]);
  const [before, change] = [app.text(), changer(app, state)];
  expect(() => change({ place: 2, fails: true })).toThrow("On purpose");
  expect(app.rect("box").x).toBe(0);
  expect(change({ place: 0, fails: false })).toEqual(before);
  app.click("box");
  expect(onClick).toHaveBeenCalledOnce();
});

test("a boundary holds the content that it lost, and its fallback can show it", async () => {
  const state = { isInside: false, failsBefore: false, failsAfter: false, showsIt: false };
  const kept = (
    <Keep name="a">
      <Mark />
    </Keep>
  );
  const app = await start(() =>
    state.isInside ? (
      <ErrorBoundary fallback={state.showsIt ? <box>{kept}</box> : "Failed"}>
        <Throw when={state.failsBefore} />
        <box>{kept}</box>
        <Throw when={state.failsAfter} />
      </ErrorBoundary>
    ) : (
      kept
    ),
  );
  const [before, change] = [app.text(), changer(app, state)];
  expect([change({ isInside: true, failsAfter: true }), change({})]).toEqual([["Failed"], ["Failed"]]);
  expect(change({ showsIt: true })).toEqual(before);
  expect(change({ showsIt: false, failsAfter: false })).toEqual(before);
  expect([change({ failsBefore: true }), change({})]).toEqual([["Failed"], ["Failed"]]);
  expect(change({ failsBefore: false })).toEqual(before);
  expect(app.warnings).toEqual([expect.stringContaining("On purpose")]);
});

test("content that is hidden while the code is replaced has its state in the new code", async () => {
  const state = { hidden: false };
  const version = () => {
    const Panel = () => <Mark />;
    return () => (
      <Keep name="a" {...state}>
        <Panel />
      </Keep>
    );
  };
  const app = await start(version());
  const change = changer(app, state);
  const before = change({});
  change({ hidden: true });
  app.setView(version());
  change({});
  expect(change({ hidden: false })).toEqual(before);
});
