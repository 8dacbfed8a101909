import { expect, test } from "vitest";
import { formHelpers } from "./form.ts";

const CTRL_ALT = 3;

export function typingTests(fixture) {
  const { run, click, log } = fixture;
  const { press, type, ime, value, focused, startForm } = formHelpers(fixture);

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

  test.each(["TextInput", "TextArea"])(
    "a %s that a Keep moves has its focus, composition and undo still",
    async (widget) => {
      await run(async (widget) => {
        window.form = { first: "", place: 1 };
        const kept = () =>
          h(
            imtsx.Keep,
            { name: "field" },
            h(imtsx[widget], { id: "first", label: "First", bind: imtsx.ref(form, "first") }),
          );
        const pane = (place) =>
          h("box", { role: "group", label: `Pane ${place}`, width: 120 }, form.place === place && kept());
        await start(() => h("box", { row: true }, pane(0), pane(1), pane(2)));
      }, widget);
      await click("first");
      await type("ab");
      await run(() => void (window.field = document.activeElement));
      for (const [place, text] of [
        [0, "に"],
        [2, "にほ"],
        [1, "にほん"],
      ]) {
        await ime().compose(text);
        await run((place) => void ((form.place = place), imtsx.requestFrame()), place);
        await expect
          .poll(() => run(() => field.closest("[role=group][aria-label^=Pane]")?.ariaLabel))
          .toBe(`Pane ${place}`);
        const offset = () =>
          field.getBoundingClientRect().x - app.element.getBoundingClientRect().x - app.rect("first").x;
        expect(await run(offset)).toBeCloseTo(0, 1);
      }
      await ime().commit("日本");
      await type("c");
      expect(await value()).toBe("ab日本c");
      expect(
        await run(() => [document.activeElement === field, app.element.querySelectorAll(field.tagName).length]),
      ).toEqual([true, 1]);
      await press("Control+z", "Control+z", "Control+z");
      expect(await value()).toBe("");
    },
  );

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

  test("a composition shows inline and underlined, with no stray Latin letter, over the real input's caret", async () => {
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

  test.each([
    ["TextInput", "some words ".repeat(12), ["End", "Control+ArrowLeft"]],
    ["TextArea", "A line of a text.\n".repeat(2000), ["Control+End", "PageUp", "PageUp", "ArrowDown", "End"]],
  ])("in a scrolled %s, the real caret, where candidates open, is on the drawn one", async (widget, text, keys) => {
    await startForm(text, widget);
    await press(...keys);
    for (const step of ["n", "ni"]) await ime().compose(step);
    const [atDrawnCaret, caret] = await run(async () => {
      await nextFrames();
      const field = document.activeElement;
      const outer = field.getBoundingClientRect();
      const { x, y, height } = app.runtime.focus.box.style.semantics.field.caretRect;
      return [document.caretPositionFromPoint(outer.x + x, outer.y + y + height / 2).offset, field.selectionEnd];
    });
    await ime().commit("ni");
    expect(caret).toBeGreaterThan(100);
    expect(atDrawnCaret).toBe(caret);
  });

  test("Tab and Enter during a composition, and Safari's Enter after one, neither move the focus nor submit", async () => {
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

  test("a dead key and a give ä; AltGr+Q gives @; AltGr+A gives ą and selects nothing", async () => {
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

  test("a delete with no usable keydown turns hello into hell, and a word can be composed again", async () => {
    await startForm("hello");
    await ime().withKey("Unidentified", () => run(() => document.execCommand("delete")));
    expect(await value()).toBe("hell");
    await ime().compose("help", { key: "Unidentified", replace: [0, 4] });
    await ime().commit("helped ", { key: "Unidentified" });
    await type("x");
    expect(await value()).toBe("helped x");
  });

  test("a Copy button and Ctrl+C write the clipboard before the handler returns", async () => {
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

  test("a paste into the page's own input is untouched", async () => {
    await startForm("hello");
    await press("Control+a", "Control+c");
    await fixture.page.getByTitle("after").click();
    await press("Control+v", "Control+v", "Control+a", "Control+c", "End", "Control+v");
    expect([await fixture.page.getByTitle("after").inputValue(), await value()]).toEqual(["hello".repeat(4), "hello"]);
  });

  test("a password manager fills two unfocused fields", async () => {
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

  test("a paste of CRLF, tabs, a BOM, NUL and a lone surrogate is one line, and typing goes on after it", async () => {
    await startForm("[]");
    await press("ArrowLeft");
    await run(() => navigator.clipboard.writeText("\ufeffa\r\nb\tc\ud800\0"));
    await press("Control+v", "x");
    const expected = "[a b\tc\ufffdx]";
    expect(await run(() => [form.first, document.activeElement.value])).toEqual([expected, expected]);
  });

  test.each([
    ["TextInput", "a\nb\r\nc"],
    ["TextArea", "a\r\nb\rc"],
  ])("a %s whose value has line breaks that a real field can't hold types at its caret", async (widget, text) => {
    await startForm(text, widget);
    await press("Control+End", "ArrowLeft");
    await type("xy");
    expect(await value()).toMatch(/^a\s+b\s+xyc$/);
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
}
