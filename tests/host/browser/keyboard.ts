import { expect, test } from "vitest";
import { formHelpers } from "./form.ts";

export function keyboardTests(fixture) {
  const { run, frames, click } = fixture;
  const { press, value, focused, startForm } = formHelpers(fixture);

  test("Tab goes through the app and leaves at either end, and enters from both sides", async () => {
    await startForm();
    const walk = async (key, count) => {
      const stops = [];
      while (stops.length < count) stops.push(await press(key).then(focused));
      return stops.filter((stop) => stop);
    };
    const appFocus = () => run(() => JSON.stringify(app.tree()).match(/"id":"(\w+)"[^[]*"focused":true/)?.[1]);
    expect(await walk("Shift+Tab", 1)).toEqual(["before"]);
    expect(await appFocus()).toBeUndefined();
    expect(await walk("Tab", 4)).toEqual(["first", "secret", "copy", "after"]);
    expect(await appFocus()).toBeUndefined();
    expect(await walk("Shift+Tab", 1)).toEqual(["copy"]);
    expect(await appFocus()).toBe("copy");
    expect(await walk("Shift+Tab", 3)).toEqual(["secret", "first", "before"]);
  });

  test("a Tab from the page selects a field's text", async () => {
    await startForm("hello");
    await press("Shift+Tab", "Tab", "x");
    expect(await value()).toBe("x");
  });

  test("the focus follows both ways, and its ring shows for a Tab from the page", async () => {
    await run(async () => {
      const { Button, focus, hasFocus, isFocusVisible } = imtsx;
      add("input").focus();
      await start(() => [
        h(Button, { id: "a", onClick: () => focus("b") }, "A"),
        h(Button, { id: "b" }, "B"),
        `${hasFocus("a")} ${hasFocus("b")} ${isFocusVisible()}`,
      ]);
    });
    const state = () => run(() => app.text().at(-1));
    await press("Tab");
    expect(await state()).toBe("true false true");
    await click("a");
    expect([await focused(), await state()]).toEqual(["b", "false true false"]);
    await fixture.page.locator("input").click();
    expect(await state()).toBe("false false false");
  });

  test("a trap keeps Tab, but lets a click take the focus to the page", async () => {
    await run(async () => {
      const { Button } = imtsx;
      await start(() => h("box", { trapFocus: true }, h(Button, { id: "a" }, "A"), h(Button, { id: "b" }, "B")));
      add("input").title = "page";
    });
    await press("Tab", "Tab", "Tab");
    expect(await focused()).toBe("b");
    await fixture.page.locator("input").click();
    await frames();
    expect(await focused()).toBe("page");
  });

  test("an app in the body gets keys with no click; only those that it takes are kept from the browser", async () => {
    await run(async () => {
      await start(
        () => {
          if (imtsx.shortcut("Mod+S")) log.push("save");
          if (imtsx.input().text) log.push(imtsx.input().text);
        },
        {},
        document.body,
      );
      window.onkeydown = (event) => event.key !== "Control" && log.push(event.defaultPrevented);
    });
    await press("Control+s", "x");
    expect(await run(() => ((window.onkeydown = null), log))).toEqual(["save", true, "x", false]);
  });

  test("keys are let go when the window or the app loses the focus", async () => {
    await run(async () => {
      await start(() =>
        h("box", { id: "game", focusable: true }, `${[...imtsx.input().keys]} ${imtsx.input().windowFocused}`),
      );
    });
    const state = () => frames().then(() => run(() => app.text()[0]));
    await click("game");
    await fixture.page.keyboard.down("w");
    expect(await state()).toBe("w true");
    await run(() => dispatchEvent(new Event("blur")));
    expect(await state()).toBe(" false");
    await run(() => dispatchEvent(new Event("focus")));
    await fixture.page.keyboard.down("w");
    await run(() => add("input").focus());
    await fixture.page.keyboard.up("w");
    expect(await state()).toBe(" true");
  });
}
