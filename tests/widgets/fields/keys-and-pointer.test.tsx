import { describe, expect, test, vi } from "vitest";
import { shortcut } from "imtsx";
import { render } from "imtsx/testing";
import { TextInput } from "imtsx/widgets";
import { worldFonts } from "../../canvaskit-backend/text/engine-harness.ts";
import { LONG, renderField } from "./field-harness.tsx";

describe("the keyboard", () => {
  test("types, selects, cuts, pastes and undoes", async () => {
    const ui = await renderField("");
    await ui.user.type(ui.getByRole("textbox", { name: "Field" }), "one two");
    expect(ui.text()).toEqual(["Field", "one two"]);
    await ui.user.keyboard("{Control>}{Shift>}{ArrowLeft}{/Shift}x{/Control}{Home}{Control>}v{/Control}");
    expect([ui.form.text, ui.clipboard]).toEqual(["twoone ", "two"]);
    await ui.user.keyboard("{Control>}zz{/Control}");
    expect([ui.form.text, ui.selected()]).toEqual(["one two", "two"]);
    expect(ui.warnings).toEqual([]);
  });

  test("follows Apple's shortcuts on a Mac", async () => {
    const ui = await renderField("one two", { autoFocus: true }, { mac: true });
    await ui.user.keyboard("{Alt>}{Backspace}{/Alt}{Control>}a{/Control}>{Meta>}ac{/Meta}");
    expect(ui.clipboard).toBe(">one ");
  });

  test("a printable key's keydown inserts nothing, and Mod+C copies without a copy event", async () => {
    const ui = await renderField("ab", { autoFocus: true, selectOnFocus: true });
    ui.send({ type: "keydown", key: "x" }, { type: "keydown", key: "c", ctrl: true });
    ui.frame();
    expect([ui.form.text, ui.clipboard]).toEqual(["ab", "ab"]);
  });

  test("keys that it has no use for reach the box around it", async () => {
    const keys = [];
    const ui = await render(
      <box onKeyDown={({ key }) => void keys.push(key)}>
        <TextInput label="Field" value="ab" autoFocus />
      </box>,
    );
    await ui.user.keyboard("{ArrowLeft}{Backspace}{Home}{Escape}{Enter}{ArrowDown}{Tab}");
    expect(keys).toEqual(["Escape", "Enter", "ArrowDown", "Tab"]);
  });

  test("an app's own undo gives way to the field's", async () => {
    const undo = vi.fn();
    const ui = await render(() => {
      if (shortcut("Mod+Z")) undo();
      return <TextInput label="Field" value="" autoFocus />;
    });
    await ui.user.keyboard("{Control>}z{/Control}");
    expect(undo).not.toHaveBeenCalled();
  });

  test("Tab selects all, and autoFocus leaves the caret at the end", async () => {
    const ui = await renderField("abc", { autoFocus: true });
    expect(ui.form.selection).toEqual({ anchor: 3, caret: 3 });
    await ui.user.tab();
    await ui.user.tab({ shift: true });
    expect(ui.selected()).toBe("abc");
  });

  test("Backspace takes a flag whole and a vowel sign alone", async () => {
    const ui = await renderField("किa🇺🇸", { autoFocus: true }, { fonts: worldFonts });
    await ui.user.keyboard("{Backspace}");
    expect(ui.form.text).toBe("किa");
    await ui.user.keyboard("{Backspace}{Backspace}");
    expect(ui.form.text).toBe("क");
  });

  test("a paste of CRLF, tabs, a BOM, NUL and a lone surrogate is one line with the caret after it", async () => {
    const ui = await renderField("", { autoFocus: true });
    await ui.user.paste("\ufeffa\r\nb\tc\0\ud83d");
    expect(ui.form.text).toBe("a b\tc\ufffd");
    expect(ui.rect("field").height).toBe(32);
    expect(ui.caret()).toEqual({ x: expect.closeTo(ui.widthOf(ui.form.text), 1), row: 0 });
  });
});

describe("the pointer", () => {
  test("places the caret, and selects by Shift, drag, double and triple click", async () => {
    const ui = await renderField("one two three");
    await ui.user.click(ui.after("on"));
    await ui.user.click(ui.after("one tw"), { shift: true });
    expect(ui.selected()).toBe("e tw");
    await ui.user.drag(ui.after("one two th"), ui.after("o"));
    expect(ui.form.selection).toEqual({ anchor: 10, caret: 1 });
    const nearEndOfTwo = ui.after("one two");
    await ui.user.dblClick({ ...nearEndOfTwo, x: nearEndOfTwo.x - 1 });
    expect(ui.selected()).toBe("two");
    await ui.user.tripleClick(ui.after("on"));
    expect(ui.selected()).toBe("one two three");
  });

  test("a drag after a double click goes by words", async () => {
    const ui = await renderField("one two three");
    ui.send({ type: "pointerdown", ...ui.after("one t"), count: 2 }, { type: "pointerup", ...ui.after("on") });
    ui.frame();
    expect(ui.form.selection).toEqual({ anchor: 7, caret: 0 });
  });

  test("a right click keeps a selection that it hits", async () => {
    const ui = await renderField("one two three");
    await ui.user.dblClick(ui.after("one t"));
    await ui.user.rightClick(ui.after("one tw"));
    expect(ui.selected()).toBe("two");
    await ui.user.rightClick(ui.after("o"));
    expect(ui.form.selection).toEqual({ anchor: 1, caret: 1 });
  });

  test("a drag that is held past the edge scrolls to the end, then rests", async () => {
    const ui = await renderField(LONG, {}, { finishAnimations: false });
    await ui.user.pointerDown(ui.after("one "));
    const { x, y, width } = ui.rect("field");
    await ui.user.hover({ x: x + width + 20, y });
    const atFirst = ui.selected().length;
    ui.advance(200);
    expect(ui.selected().length).toBeGreaterThan(atFirst);
    expect(ui.selected().length).toBeLessThan(LONG.length - 4);
    await ui.settle();
    expect(ui.selected()).toBe(LONG.slice(4));
  });

  test("a tap places the caret", async () => {
    const ui = await renderField("one two");
    await ui.user.click(ui.after("one"), { kind: "touch" });
    await ui.user.keyboard("!");
    expect(ui.form.text).toBe("one! two");
  });

  test("a click on the label focuses", async () => {
    const ui = await renderField("a");
    await ui.user.click({ x: 30, y: 36 });
    await ui.user.keyboard("b");
    expect(ui.form.text).toBe("ab");
  });
});

describe("right-to-left text", () => {
  test("a click at the right edge of שלום is offset 0", async () => {
    const ui = await renderField("שלום", {}, { fonts: worldFonts });
    await ui.user.click(ui.after("שלום"));
    expect(ui.form.selection.caret).toBe(0);
    await ui.user.keyboard("{ArrowLeft}");
    expect(ui.form.selection.caret).toBe(1);
  });

  test("word moves go the way the arrow points", async () => {
    const ui = await renderField("ab שלום עולם cd", { autoFocus: true }, { fonts: worldFonts });
    await ui.user.keyboard("{Home}{Control>}");
    const stops = [];
    for (let press = 0; press < 5; press++) {
      await ui.user.keyboard("{ArrowRight}");
      stops.push(ui.form.selection.caret);
    }
    expect(stops).toEqual([2, 8, 3, 15, 15]);
  });

  test("in a right-to-left field the text starts at the right, and the view follows it to the left", async () => {
    const ui = await renderField("", { dir: "rtl", autoFocus: true }, { fonts: worldFonts });
    expect(ui.caret().x).toBeCloseTo(ui.rect("field").width - 21);
    await ui.user.paste("שלום ".repeat(20));
    expect(ui.caret().x).toBeCloseTo(0);
  });
});
