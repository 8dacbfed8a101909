import { ref } from "imtsx";
import {
  DragSource,
  dragSourceBehavior,
  dragType,
  DropTarget,
  dropTargetBehavior,
  ReorderList,
  reorderList,
} from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";
import { announced, show } from "../structure/setup.tsx";

const [cards, coins] = [dragType("card"), dragType("coin")];

describe("sources and targets", () => {
  async function board(source = {}) {
    const state = { drops: [], isShown: true, clicks: 0 };
    const Target = ({ id, ...rest }) => (
      <DropTarget
        id={id}
        label={id}
        type={cards}
        width={80}
        height={80}
        onDrop={(item, at) => state.drops.push([id, item, at])}
        {...rest}
      />
    );
    const shown = await show(() => [
      state.isShown && (
        <DragSource
          id="ace"
          type={cards}
          item="ace"
          label="Ace"
          width={60}
          height={30}
          preview={<box id="preview" />}
          onClick={() => state.clicks++}
          {...source}
        />
      ),
      <box row>
        <Target id="outer">
          <Target id="inner" width={20} height={20} />
        </Target>
        <Target id="coins" type={coins} />
        <Target id="picky" accepts={(item) => item !== "ace"} />
        <Target id="off" disabled />
      </box>,
    ]);
    return { ...shown, state };
  }

  test("a preview follows the pointer, and the innermost target gets the item once", async () => {
    const { ui, user, state } = await board();
    await user.pointerDown("ace", { at: { x: 10, y: 5 } });
    await user.hover({ x: 50, y: 90 });
    expect(ui.rect("preview")).toMatchObject({ x: 40, y: 85 });
    await user.pointerUp();
    await user.drag("ace", "inner");
    expect(state.drops).toEqual([
      ["outer", "ace", { x: 50, y: 60 }],
      ["inner", "ace", { x: 10, y: 10 }],
    ]);
    expect([ui.rect("preview"), ui.warnings]).toEqual([undefined, []]);
  });

  test.for(["coins", "picky", "off"])("the target %s doesn't take it", async (id) => {
    const { user, state } = await board();
    await user.drag("ace", id);
    expect(state.drops).toEqual([]);
  });

  test("an unsteady click is a click, and a drag that comes back is none", async () => {
    const { user, state } = await board();
    await user.drag("ace", { dx: 2 });
    await user.drag("ace", { dx: 20 });
    expect(state.clicks).toBe(1);
  });

  test.for([
    ["Escape", ({ user }) => user.keyboard("{Escape}")],
    ["the system", ({ ui }) => ui.send({ type: "pointercancel" })],
    ["the source's going", ({ state }) => (state.isShown = false)],
  ])("%s cancels a drag", async ([, cancel]) => {
    const shown = await board();
    await shown.user.pointerDown("ace");
    await shown.user.hover("outer");
    await cancel(shown);
    await shown.user.hover({ x: 41, y: 71 });
    expect(shown.ui.rect("preview")).toBeUndefined();
    await shown.user.pointerUp();
    expect(shown.state.drops).toEqual([]);
  });

  test("a disabled source stays", async () => {
    const { user, state } = await board({ disabled: true });
    await user.drag("ace", "outer");
    expect(state.drops).toEqual([]);
  });

  test("keys carry it through the targets that take it, and each step is announced", async () => {
    const { ui, user, press, state } = await board();
    await user.tab();
    expect(
      await press([" ", "{ArrowDown}", "{Escape}", " {ArrowUp}", "{ArrowRight}", " "], () => announced(ui)),
    ).toEqual([
      expect.stringContaining("Picked up Ace"),
      "Ace is over outer.",
      "Ace was not moved.",
      "Ace is over inner.",
      "Ace is over outer.",
      "Dropped Ace on outer.",
    ]);
    expect([state.drops, state.clicks]).toEqual([[["outer", "ace", { x: 40, y: 40 }]], 0]);
  });

  test("under another look, the focus follows an item that keys have moved", async () => {
    let home = "left";
    const Card = () => <box {...dragSourceBehavior({ type: cards, item: 1, label: "One" }).box}>One</box>;
    const Lane = ({ name }) => {
      const { box } = dropTargetBehavior({ type: cards, label: name, onDrop: () => (home = name) });
      return (
        <box {...box} pad={10}>
          {home === name && <Card />}
        </box>
      );
    };
    const { ui, user } = await show(() => [<Lane name="left" />, <Lane name="right" />]);
    await user.keyboard("{Tab}{Enter}{ArrowUp}{Enter}");
    expect([home, focused(ui)]).toEqual(["right", "One"]);
    await user.keyboard("{Enter}{ArrowDown}{Enter}");
    expect([home, focused(ui)]).toEqual(["left", "One"]);
  });
});

describe("ReorderList", () => {
  async function list(props = {}, items = [..."abcd"]) {
    const state = { items, changes: 0, binned: [] };
    const shown = await show(() => [
      <ReorderList id="l" label="Steps" bind={ref(state, "items")} onChange={() => state.changes++} {...props} />,
      <DropTarget id="bin" type={cards} label="Bin" expand height={40} onDrop={(item) => state.binned.push(item)} />,
    ]);
    return { ...shown, state, order: () => state.items.join("") };
  }

  test("rows give way during a drag, and the value changes once, at the drop", async () => {
    const { ui, user, state, order } = await list();
    await user.pointerDown("l:0:row");
    await user.hover({ x: 200, y: 90 });
    expect([ui.rect("l:1").y, ui.rect("l:0").y, ui.rect("l:0:row").y, order()]).toEqual([0, 72, 74, "abcd"]);
    await user.pointerUp();
    expect([order(), state.changes]).toEqual(["bcad", 1]);
    await user.drag("l:3:handle", { dy: -108 }, { kind: "touch" });
    expect([order(), ui.warnings]).toEqual(["dbca", []]);
  });

  test("Escape puts a dragged row back", async () => {
    const { ui, user, order } = await list();
    await user.pointerDown("l:0:row");
    await user.hover({ x: 200, y: 90 });
    await user.keyboard("{Escape}");
    await user.pointerUp();
    expect([order(), ui.rect("l:0:row").y]).toEqual(["abcd", 0]);
  });

  test("keys move a row, and each step is announced", async () => {
    const { ui, user, press, order } = await list();
    await user.keyboard("{Tab}{ArrowDown}");
    expect(
      await press([" ", "{ArrowDown}", " ", " {Home}", "{Escape}", " {End}{Tab}"], () => `${order()} ${announced(ui)}`),
    ).toEqual([
      expect.stringContaining("abcd Picked up b at position 2 of 4."),
      "abcd b is at position 3 of 4.",
      "acbd Dropped b at position 3 of 4.",
      "acbd b is at position 1 of 4.",
      "acbd b is back at position 3 of 4.",
      "acbd b is back at position 3 of 4.",
    ]);
  });

  test("it scrolls under a row that is held at its edge or moved by keys, and under a finger beside the handles", async () => {
    const { ui, user, order } = await list({ height: 150 }, [..."abcdefghij"]);
    await user.pointerDown("l:0:row");
    await user.hover({ x: 200, y: 146 });
    await user.pointerUp();
    expect(order()).toBe("bcdefghija");
    await user.keyboard(" {Home}");
    expect(ui.rect("l:0").y).toBe(0);
    await user.keyboard(" ");
    await user.drag({ x: 200, y: 120 }, { dy: -80 }, { kind: "touch" });
    expect([order(), ui.rect("l:0").y < 0]).toEqual(["abcdefghij", true]);
  });

  test("with a type, a row can be dropped on a target", async () => {
    const { user, state, order } = await list({ type: cards });
    await user.drag("l:1:row", "bin");
    expect([state.binned, order()]).toEqual([["b"], "abcd"]);
  });

  test("equal items, an item that goes while held, a bad value and disabled are all harmless", async () => {
    const { ui, user, state, order } = await list({}, [..."aab"]);
    await user.keyboard("{Tab} {End} ");
    expect(order()).toBe("aba");
    await user.keyboard(" ");
    state.items = ["b"];
    await user.keyboard("{ArrowUp} ");
    expect([order(), ui.warnings]).toEqual(["b", []]);
    expect((await list({}, null)).ui.warnings).toEqual([expect.stringContaining("must be an array")]);
    const off = await list({ disabled: true });
    await off.user.drag("l:0:row", { dy: 80 });
    expect(off.order()).toBe("abcd");
  });

  test("the call form is true once for a move", async () => {
    const state = { items: ["a", "b"], moves: 0 };
    const { user } = await show(() => void (reorderList("Steps", ref(state, "items")) && state.moves++));
    await user.keyboard("{Tab} {ArrowDown} ");
    expect(state).toEqual({ items: ["b", "a"], moves: 1 });
  });
});
