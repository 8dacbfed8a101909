import { dragAction, droppedFiles, getScroll, input, isHovered } from "imtsx";
import { render } from "imtsx/testing";
import { Button } from "imtsx/widgets";
import { expect, test, vi } from "vitest";

async function renderPad() {
  const seen = { presses: [], drags: [], files: [], hovered: false };
  const ui = await render(
    <box row>
      <box id="pad" width={100} height={100}>
        {() => {
          const { press, modifiers } = input();
          if (press) seen.presses.push({ ...press, shift: modifiers.shift });
          const drag = dragAction();
          if (drag) seen.drags.push(input().pointer.x);
          seen.files.push(...(droppedFiles() ?? []));
          seen.hovered = isHovered();
        }}
      </box>
      <box id="other" width={100} height={100} />
    </box>,
  );
  return { ui, user: ui.user, seen };
}

test("two clicks are not a double click", async () => {
  const { user, seen } = await renderPad();
  await user.click("pad");
  await user.click("pad");
  await user.dblClick("pad");
  await user.tripleClick("pad");
  expect(seen.presses.map(({ count }) => count)).toEqual([1, 1, 1, 2, 1, 2, 3]);
});

test("a click has a place, a button and the modifiers that are held", async () => {
  const { user, seen } = await renderPad();
  await user.rightClick("other", { at: { x: 3, y: 4 } });
  await user.keyboard("{Shift>}");
  await user.click({ x: 7, y: 8 });
  await user.keyboard("{/Shift}");
  await user.click("pad");
  expect(seen.presses).toMatchObject([
    { x: 103, y: 4, button: 2, shift: false },
    { x: 7, y: 8, button: 0, shift: true },
    { x: 50, y: 50, button: 0, shift: false },
  ]);
});

test("hovers, drags and drops files", async () => {
  const { user, seen } = await renderPad();
  await user.hover("pad");
  expect(seen.hovered).toBe(true);
  await user.unhover();
  expect(seen.hovered).toBe(false);
  await user.drag("pad", "other", { steps: 2 });
  await user.drag("pad", { dx: -30 }, { steps: 1 });
  expect([...new Set(seen.drags)]).toEqual([50, 100, 150, 20]);
  await user.drop("pad", new File(["x"], "a.log"));
  expect(seen.files.map(({ name }) => name)).toEqual(["a.log"]);
});

test("a press that is released elsewhere is no click", async () => {
  const onClick = vi.fn();
  const { user } = await render(<Button id="a" onClick={onClick} label="A" />);
  await user.pointerDown("a");
  await user.pointerUp({ x: 300, y: 300 });
  expect(onClick).not.toHaveBeenCalled();
  await user.pointerDown("a");
  await user.pointerUp();
  expect(onClick).toHaveBeenCalledOnce();
});

test("a button under a modal can't be clicked, and the error says what covers it", async () => {
  const onClick = vi.fn();
  const ui = await render(
    <box>
      <Button onClick={onClick}>Save</Button>
      <box layer float={{ top: 0, right: 0, bottom: 0, left: 0 }} mainAlign="center" crossAlign="center">
        <box role="dialog" label="Sure?" modal width={100} height={100} />
      </box>
    </box>,
  );
  await expect(ui.user.click(ui.getByRole("button"))).rejects.toThrow(
    `Can't click the button "Save": it is covered by the box around the dialog "Sure?"`,
  );
  expect(onClick).not.toHaveBeenCalled();
});

test("clicks the part that shows of a half-covered box, and a link that wraps", async () => {
  const [onClick, onOpenLink] = [vi.fn(), vi.fn()];
  const ui = await render(
    <box>
      <box id="half" width={100} height={20} onClick={onClick} />
      <box float={[0, 0]} width={70} height={20} />
      <text width={200}>
        Some words go first, then <span href="/a">a link</span> and more after it
      </text>
    </box>,
    { onOpenLink },
  );
  await ui.user.click("half");
  await ui.user.click(ui.getByRole("link", { name: "a link" }));
  expect(onClick).toHaveBeenCalledOnce();
  expect(onOpenLink.mock.calls).toEqual([["/a", false]]);
});

test("scrolls a target into view, and each wheel call is a gesture of its own", async () => {
  const onClick = vi.fn();
  let offsets;
  const ui = await render(() => {
    offsets = [getScroll("outer").y, getScroll("inner").y];
    return (
      <box id="outer" scroll height={100}>
        <box id="inner" scroll height={100}>
          <box width={100} height={130} />
        </box>
        <box height={400} />
        <Button onClick={onClick}>Far</Button>
      </box>
    );
  });
  await ui.user.wheel("inner", { dy: 50 });
  await ui.user.wheel("inner", { dy: 10 });
  expect(offsets).toEqual([10, 30]);
  await ui.user.click(ui.getByText("Far"));
  expect(onClick).toHaveBeenCalledOnce();
});

test("says what is wrong with a target", async () => {
  let isShown = true;
  const ui = await render(() => (
    <box>
      {isShown && <Button onClick={() => (isShown = false)}>Once</Button>}
      <box id="empty" />
      <box id="away" float={[900, 0]} width={10} height={10} />
    </box>
  ));
  const once = ui.getByRole("button");
  await ui.user.click(once);
  await expect(ui.user.click(once)).rejects.toThrow("no longer in the UI");
  await expect(ui.user.click("empty")).rejects.toThrow("it has no size");
  await expect(ui.user.click("away")).rejects.toThrow("out of sight");
  await expect(ui.user.click("Once")).rejects.toThrow('Nothing has the id "Once"');
  await expect(ui.user.click(null)).rejects.toThrow("A target is an element");
});
