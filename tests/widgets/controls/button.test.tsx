import { render } from "imtsx/testing";
import { Button, button } from "imtsx/widgets";
import { Save } from "lucide";
import { expect, test, vi } from "vitest";
import { focused } from "../../support/semantics.ts";
import { call } from "./setup.tsx";

const small = { width: 240, height: 120 };

test.for(["default", "primary", "danger", "ghost"])(
  "a %s button answers to a click, Enter and Space",
  async (variant) => {
    const onClick = vi.fn();
    const ui = await render(<Button {...{ variant, onClick }}>Go</Button>, small);
    await ui.user.click(ui.getByRole("button", { name: "Go" }));
    await ui.user.keyboard("{Enter} x");
    expect(onClick).toHaveBeenCalledTimes(3);
    expect(ui.warnings).toEqual([]);
  },
);

test("a press that is released elsewhere is no click", async () => {
  const onClick = vi.fn();
  const ui = await render(<Button onClick={onClick}>Go</Button>, small);
  await ui.user.drag(ui.getByRole("button"), { x: 200, y: 100 });
  expect(onClick).not.toHaveBeenCalled();
});

test("a disabled button takes no click and no focus; a busy one keeps the focus", async () => {
  const onClick = vi.fn();
  const ui = await render(
    <box onClick={onClick} focusable={false} role="group">
      <Button disabled onClick={onClick}>
        Off
      </Button>
      <Button busy onClick={onClick}>
        Busy
      </Button>
    </box>,
    { ...small, reducedMotion: true },
  );
  await ui.user.click(ui.getByRole("button", { name: "Off" }));
  await ui.user.tab();
  expect(focused(ui)).toBe("Busy");
  await ui.user.keyboard("{Enter}");
  await ui.user.click(ui.getByRole("button", { name: "Busy", busy: true }));
  expect(onClick).not.toHaveBeenCalled();
});

test("an icon alone makes a square, named by its label, that can be pressed", async () => {
  let isOn = false;
  const ui = await render(
    () => <Button id="b" icon={Save} label="Save" pressed={isOn} onClick={() => (isOn = !isOn)} />,
    small,
  );
  expect(ui.rect("b")).toMatchObject({ width: 32, height: 32 });
  await ui.user.click(ui.getByRole("button", { name: "Save", pressed: false }));
  expect(ui.getByRole("button").getAttribute("aria-pressed")).toBe("true");
});

test("the call form is true once for each click", async () => {
  const { ui, user, seen } = await call(() => button("Go"));
  await user.dblClick(ui.getByRole("button", { name: "Go" }));
  expect(seen.count).toBe(2);
});

test("a button shows its label when it has nothing else to show", async () => {
  const ui = await render(
    <>
      <Button label="Alone" />
      <Button label="Icon" icon={Save} />
      <Button label="Long">Short</Button>
    </>,
    small,
  );
  expect(ui.text()).toEqual(["Alone", "Short"]);
});
