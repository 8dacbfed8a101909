import { render } from "imtsx/testing";
import { Link } from "imtsx/widgets";
import { expect, test, vi } from "vitest";

async function show(view) {
  const onOpenLink = vi.fn();
  return { ui: await render(view, { width: 300, height: 80, onOpenLink }), opened: onOpenLink.mock.calls };
}

test("inside a text, only its own words lead anywhere", async () => {
  const { ui, opened } = await show(
    <text>
      Read{" "}
      <Link href="/terms" newTab>
        the terms
      </Link>{" "}
      first.
    </text>,
  );
  await ui.user.click({ x: 5, y: 10 });
  expect(opened).toEqual([]);
  await ui.user.click(ui.getByRole("link", { name: "the terms" }));
  expect([opened, ui.text(), ui.warnings]).toEqual([[["/terms", true]], ["Read the terms first."], []]);
});

test("alone, it is followed on Enter and not on Space", async () => {
  const { ui, opened } = await show(<Link href="/home">Home</Link>);
  await ui.user.keyboard("{Tab} {Enter}");
  expect([opened, ui.warnings]).toEqual([[["/home", false]], []]);
});

test("with no href it only runs onClick", async () => {
  const onClick = vi.fn();
  const { ui, opened } = await show(<Link onClick={onClick}>More</Link>);
  await ui.user.click(ui.getByRole("link", { name: "More" }));
  await ui.user.keyboard("{Enter}");
  expect([onClick.mock.calls.length, opened]).toEqual([2, []]);
});

test("a disabled one leads nowhere", async () => {
  const { ui, opened } = await show(
    <text>
      See{" "}
      <Link id="off" href="/off" disabled>
        this
      </Link>
    </text>,
  );
  await ui.user.click("off");
  await ui.user.keyboard("{Tab}{Enter}");
  expect(opened).toEqual([]);
});
