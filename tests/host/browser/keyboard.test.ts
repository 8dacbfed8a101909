import { expect, test } from "vitest";
import { describeInBrowser } from "../../support/describe-in-browser.ts";
import { imeDriver } from "../../support/devtools-input.ts";
import { fixturePage } from "./fixture-page.ts";

const CTRL_ALT = 3;

describeInBrowser("the keyboard in a page", () => {
  const fixture = fixturePage();
  const { run, frames, click, log } = fixture;
  const press = async (...keys) => {
    for (const key of keys) await fixture.page.keyboard.press(key);
  };
  const type = (text) => fixture.page.keyboard.type(text);
  const ime = () => imeDriver(fixture.devtools);
  const value = () => run(() => form.first);
  const focused = () => run(() => document.activeElement.dataset.testid ?? document.activeElement.title);

  /** Two fields and a button, between two of the page's own inputs. The first field has the focus. */
  const startForm = async (first = "", widget = "TextInput") => {
    await run(
      async ([first, widget]) => {
        const { Button, PasswordInput, ref } = imtsx;
        window.form = { first, secret: "" };
        add("input").title = "before";
        await start(() =>
          h(
            "box",
            { pad: 10, gap: 4 },
            h(imtsx[widget], {
              id: "first",
              label: "First",
              bind: ref(form, "first"),
              onSubmit: () => log.push("submit"),
            }),
            h(PasswordInput, { id: "secret", label: "Secret", bind: ref(form, "secret") }),
            h(Button, { id: "copy", onClick: () => imtsx.writeClipboard("copied") }, "Copy"),
          ),
        );
        add("input").title = "after";
      },
      [first, widget],
    );
    await click("first");
    await press("End");
  };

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

  test("typing and composing in a long text, of which the real field holds only a part, lose nothing", async () => {
    const lines = Array.from({ length: 1000 }, (_, index) => `This is line ${index} of a long text.`);
    await startForm(lines.join("\n"), "TextArea");
    await press("Control+End", "ArrowUp", "Home");
    expect(await run(() => document.activeElement.value.length)).toBeLessThan(20_000);
    await type("ab");
    await ime().compose("に");
    await ime().compose("にほ");
    await ime().commit("日本");
    await ime().withKey("Unidentified", () => run(() => document.execCommand("delete")));
    await press("Control+Home", "x");
    expect(await value()).toBe(`x${lines.with(998, `ab日${lines[998]}`).join("\n")}`);
    await press("Control+a");
    await ime().compose("か");
    await ime().commit("可");
    expect(await value()).toBe("可");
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

  test("typing, selecting and undo go through the app's model, in a field and an area", async () => {
    await startForm("", "TextArea");
    await type("one\ntwo");
    await press("Shift+ArrowLeft", "Shift+ArrowLeft");
    expect(await run(() => [document.activeElement.value, document.activeElement.selectionStart])).toEqual([
      "one\ntwo",
      5,
    ]);
    await type("en");
    expect(await value()).toBe("one\nten");
    await press("Control+z");
    expect(await value()).toBe("one\ntwo");
    await run(() =>
      document.activeElement.dispatchEvent(new InputEvent("beforeinput", { inputType: "historyRedo", bubbles: true })),
    );
    expect(await value()).toBe("one\nten");
  });

  test("T1: a composition shows inline and underlined, with no stray Latin letter, over the real input's caret", async () => {
    await startForm("ab");
    await press("ArrowLeft");
    const values = [];
    for (const [key, text] of [
      ["n", "n"],
      ["i", "に"],
      ["h", "にh"],
      ["o", "にほ"],
      ["n", "にほん"],
    ]) {
      await ime().compose(text, { key });
      values.push(await value());
    }
    expect(values).toEqual(["anb", "aにb", "aにhb", "aにほb", "aにほんb"]);
    expect(await run(() => [app.text().includes("aにほんb"), document.activeElement.selectionStart])).toEqual([
      true,
      4,
    ]);
    const ink = () =>
      run(() => {
        app.frame();
        const { data, width } = app.image();
        const rect = app.rect("first");
        // The longest dark stretch in a row of pixels: only an underline is longer than a letter.
        let longest = 0;
        for (let y = Math.ceil(rect.y) + 3; y < rect.y + rect.height - 3; y++) {
          for (let x = 14, length = 0; x < 100; x++) {
            length = data[(y * width + x) * 4] < 150 ? length + 1 : 0;
            longest = Math.max(longest, length);
          }
        }
        return longest;
      });
    const composing = await ink();
    await ime().commit("にほん");
    expect([composing > 20, (await ink()) < 20, await value()]).toEqual([true, true, "aにほんb"]);
    await press("Control+z");
    expect(await value()).toBe("ab");
  });

  test("T2: Tab and Enter during a composition, and Safari's Enter after one, neither move the focus nor submit", async () => {
    await startForm();
    await ime().compose("に");
    await ime().withKey("Enter");
    await press("Tab", "Enter");
    await ime().commit("に");
    await ime().withKey("Enter");
    expect([await focused(), await value(), await log()]).toEqual(["first", "に", []]);
    await press("Enter");
    expect(await log()).toEqual(["submit"]);
  });

  test("a click keeps what was being composed, and a value from the program replaces it", async () => {
    await startForm("ab ");
    await ime().compose("か");
    const { x, y } = await run(() => document.activeElement.getBoundingClientRect().toJSON());
    await fixture.page.mouse.click(x + 3, y + 12);
    await ime().compose("き");
    expect(await value()).toBe("きab か");
    await run(() => nextFrames(2, (form.first = "new"), imtsx.requestFrame()));
    expect(await run(() => document.activeElement.value)).toBe("new");
    await press("End");
    await ime().compose("く");
    await click("copy");
    expect([await value(), await focused()]).toEqual(["newく", "copy"]);
  });

  test("T3: a dead key and a give ä; AltGr+Q gives @; AltGr+A gives ą and selects nothing", async () => {
    await startForm();
    await ime().compose("¨", { key: "Dead" });
    await ime().commit("ä", { key: "a" });
    for (const [key, code] of [
      ["@", "KeyQ"],
      ["ą", "KeyA"],
    ]) {
      const event = { key, code, modifiers: CTRL_ALT, windowsVirtualKeyCode: code.charCodeAt(3) };
      await fixture.devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", ...event });
      // Windows sends the character apart, and the browser drops it if the keydown was cancelled.
      await fixture.devtools.send("Input.dispatchKeyEvent", { type: "char", text: key });
      await fixture.devtools.send("Input.dispatchKeyEvent", { type: "keyUp", ...event });
    }
    await type("!");
    expect(await value()).toBe("ä@ą!");
  });

  test("T4: a delete with no usable keydown turns hello into hell, and a word can be composed again", async () => {
    await startForm("hello");
    await ime().withKey("Unidentified", () => run(() => document.execCommand("delete")));
    expect(await value()).toBe("hell");
    await ime().compose("help", { key: "Unidentified", replace: [0, 4] });
    await ime().commit("helped ", { key: "Unidentified" });
    await type("x");
    expect(await value()).toBe("helped x");
  });

  test("T6: a Copy button and Ctrl+C write the clipboard before the handler returns", async () => {
    await startForm("hello");
    // The only way to the clipboard that is left is the one that does not wait.
    await run(() => void (navigator.clipboard.writeText = () => new Promise(() => {})));
    const clipboard = () => run(() => navigator.clipboard.readText());
    await press("Control+a", "Control+c");
    expect(await clipboard()).toBe("hello");
    await press("End", "Shift+ArrowLeft", "Control+x", "Home", "Control+v");
    expect(await value()).toBe("ohell");
    await click("copy");
    expect(await clipboard()).toBe("copied");
    await click("secret");
    await type("hunter2");
    await press("Control+a", "Control+c");
    expect(await clipboard()).toBe("copied");
  });

  test("T7: a paste into the page's own input is untouched", async () => {
    await startForm("hello");
    await press("Control+a", "Control+c");
    await fixture.page.getByTitle("after").click();
    await press("Control+v", "Control+v", "Control+a", "Control+c", "End", "Control+v");
    expect([await fixture.page.getByTitle("after").inputValue(), await value()]).toEqual(["hello".repeat(4), "hello"]);
  });

  test("T8: a password manager fills two unfocused fields", async () => {
    await startForm();
    await fixture.page.getByTitle("before").focus();
    const filled = await run(() => {
      const fields = [...app.element.querySelectorAll("input")];
      [fields[0].value, fields[1].value] = ["ada", "hunter2"];
      for (const field of fields) {
        for (const type of ["focusin", "keydown", "input", "keyup", "change", "focusout"])
          field.dispatchEvent(new Event(type, { bubbles: true }));
      }
      return form;
    });
    expect([filled, await focused()]).toEqual([{ first: "ada", secret: "hunter2" }, "before"]);
  });

  test("Select all and Delete in the browser's menu reach the field", async () => {
    await startForm("hello");
    // A frame that comes before the browser's notice must not put the old selection back.
    await run(() => (document.execCommand("selectAll"), app.frame()));
    await type("x");
    expect(await value()).toBe("x");
    await run(() => ["selectAll", "delete"].forEach((command) => document.execCommand(command)));
    expect(await value()).toBe("");
  });
});
