import { describe, expect, test, vi } from "vitest";
import { ref, shortcut } from "imtsx";
import { render } from "imtsx/testing";
import { PasswordInput, TextEditor, TextInput, textInput } from "imtsx/widgets";
import { worldFonts } from "../../canvaskit-backend/text/engine-harness.ts";
import { renderField } from "./field-harness.tsx";

const LONG = "one two three four five six seven eight nine ten eleven twelve thirteen";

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

  test("T9 Backspace takes a flag whole and a vowel sign alone", async () => {
    const ui = await renderField("किa🇺🇸", { autoFocus: true }, { fonts: worldFonts });
    await ui.user.keyboard("{Backspace}");
    expect(ui.form.text).toBe("किa");
    await ui.user.keyboard("{Backspace}{Backspace}");
    expect(ui.form.text).toBe("क");
  });

  test("T11 a paste of CRLF, tabs, a BOM, NUL and a lone surrogate is one line with the caret after it", async () => {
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
  test("T10 a click at the right edge of שלום is offset 0", async () => {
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

describe("the value", () => {
  test("from the program shows at once, and can't be undone", async () => {
    const ui = await renderField("", { autoFocus: true });
    await ui.user.keyboard("old");
    ui.form.text = "line\r\nbreak";
    ui.frame();
    expect(ui.text()).toContain("line break");
    await ui.user.keyboard("{Control>}z{/Control}");
    expect(ui.form.text).toBe("line\r\nbreak");
  });

  async function renderControlled(text, rewrite) {
    const ui = await render(() => (
      <TextInput label="Field" value={text} onChange={(next) => (text = rewrite(next) ?? text)} autoFocus />
    ));
    return ui;
  }

  test("stays, with its selection, when onChange turns an edit down", async () => {
    const ui = await renderControlled("123", (text) => (/^\d*$/.test(text) ? text : undefined));
    await ui.user.keyboard("{ArrowLeft}{Shift>}{ArrowLeft}{/Shift}x");
    expect(ui.text()).toContain("123");
    await ui.user.keyboard("9");
    expect(ui.text()).toContain("193");
  });

  test("keeps the caret's place and its undo when onChange rewrites it", async () => {
    const inFours = (text) =>
      text
        .replaceAll(" ", "")
        .toUpperCase()
        .replace(/.{4}(?=.)/g, "$& ");
    const ui = await renderControlled("ABCZ", inFours);
    await ui.user.keyboard("{ArrowLeft}def");
    expect(ui.text()).toContain("ABCD EFZ");
    await ui.user.keyboard("{Control>}z{/Control}");
    expect(ui.text()).toContain("ABCZ");
  });

  test("that is no string warns, and one that is missing is empty", async () => {
    const onWarning = vi.fn();
    const ui = await renderField(undefined, { autoFocus: true }, { onWarning });
    await ui.user.keyboard("a");
    expect([ui.form.text, ui.warnings]).toEqual(["a", []]);
    ui.form.text = 5;
    ui.frame();
    expect(ui.text()).toContain("5");
    expect(ui.warnings).toEqual([expect.stringContaining("must be a string")]);
  });

  test("the call form tells of each change once", async () => {
    const form = { name: "" };
    const seen = [];
    const ui = await render(() => void (textInput("Name", ref(form, "name")) && seen.push(form.name)));
    await ui.user.type(ui.getByRole("textbox", { name: "Name" }), "ab{ArrowLeft}{Backspace}");
    expect(seen).toEqual(["a", "ab", "b"]);
  });

  test("the view follows the caret, and shows the start again on leaving", async () => {
    const ui = await renderField(LONG);
    const unfocused = ui.image();
    await ui.user.type("field", "!{Backspace}");
    expect(ui.caret().x).toBeCloseTo(ui.rect("field").width - 21);
    await ui.user.click({ x: 5, y: 5 });
    expect(Buffer.compare(ui.image().data, unfocused.data)).toBe(0);
  });

  test("typing brings a field that was scrolled away back into view", async () => {
    const ui = await render(
      <box id="page" scroll height={100}>
        <TextInput id="field" label="Field" value="" autoFocus />
        <box height={500} width={10} />
      </box>,
    );
    await ui.user.wheel("page", { dy: 300 });
    expect(ui.rect("field").y).toBe(-300);
    await ui.user.keyboard("a");
    expect(ui.rect("field").y).toBeGreaterThanOrEqual(-6);
  });
});

describe("states", () => {
  test("the placeholder shows while it is empty, and maxLength holds", async () => {
    const ui = await renderField("", { placeholder: "Type here", maxLength: 2 });
    expect(ui.text()).toContain("Type here");
    await ui.user.type("field", "abc");
    expect(ui.text()).toEqual(["Field", "ab"]);
  });

  test("read-only text can be copied but not changed", async () => {
    const ui = await renderField("abc", { readOnly: true, autoFocus: true });
    await ui.user.keyboard("x{Backspace}{Control>}axv{/Control}");
    expect([ui.form.text, ui.clipboard]).toEqual(["abc", "abc"]);
  });

  test("a disabled field takes no focus and no autofill", async () => {
    const ui = await renderField("abc", { disabled: true, autoFocus: true });
    await ui.user.click(ui.after("a"));
    await ui.user.keyboard("x");
    ui.edit({ value: "filled", caret: 6 });
    expect(ui.form.text).toBe("abc");
  });

  test("the real input carries the error and the hints for browsers", async () => {
    const ui = await renderField("", { invalid: "Needs an @", autocomplete: "email", inputMode: "email" });
    const field = ui.getByRole("textbox", { name: "Field", description: "Needs an @" });
    const attributes = ["aria-invalid", "autocomplete", "inputmode"].map((name) => field.getAttribute(name));
    expect(attributes).toEqual(["true", "email", "email"]);
  });

  test("a password shows a dot for each grapheme, and gets out nowhere", async () => {
    const ui = await renderField("", { autoFocus: true }, { Field: PasswordInput });
    ui.clipboard = "before";
    await ui.user.paste("sesame🇺🇸世");
    await ui.user.keyboard("{Control>}acx{/Control}");
    await ui.user.copy();
    await ui.user.cut();
    expect([ui.form.text, ui.clipboard, ui.warnings]).toEqual(["sesame🇺🇸世", "before", []]);
    expect(ui.text()).toEqual(["Field", "••••••••"]);
    expect(JSON.stringify(ui.tree())).not.toContain("sesame");
    await ui.user.click(ui.after("•••••••"));
    expect(ui.form.selection.caret).toBe(10);
  });
});

describe("handlers", () => {
  test("onCommit follows only a change, on Enter or on leaving, and labels above see it in that frame", async () => {
    const log = [];
    const note = (name) => (text) => void log.push(text === undefined ? name : `${name} ${text}`);
    const form = { text: "" };
    const handlers = {
      onFocus: note("focus"),
      onBlur: note("blur"),
      onCommit: note("commit"),
      onSubmit: note("submit"),
    };
    const ui = await render(() => [
      <text>{log.join()}</text>,
      <TextInput label="Field" bind={ref(form, "text")} {...handlers} />,
    ]);
    await ui.user.type(ui.getByRole("textbox"), "a{Enter}{Enter}b");
    ui.send({ type: "keydown", key: "Tab" });
    ui.frame();
    expect(ui.text()[0]).toBe("focus,commit a,submit a,submit a,commit ab,blur");
  });

  test("autofill changes and commits a field that has no focus", async () => {
    const onCommit = vi.fn();
    const ui = await renderField("", { onCommit });
    ui.edit({ value: "ada", caret: 3 });
    expect([ui.form.text, onCommit.mock.calls]).toEqual(["ada", [["ada"]]]);
  });

  test("TextEditor takes another role and look, sees keys first, and can select for its caller", async () => {
    const city = { text: "", selection: { anchor: 0, caret: 0 } };
    const complete = (typed) => Object.assign(city, { text: "Lisbon", selection: { anchor: 6, caret: typed.length } });
    const ui = await render(() => (
      <TextEditor
        id="city"
        label="City"
        role="combobox"
        expanded
        autoFocus
        size={20}
        value={city.text}
        onChange={complete}
        selection={ref(city, "selection")}
        onKeyDown={({ key }) => key === "Home"}
      />
    ));
    await ui.user.keyboard("Li{Home}");
    expect(ui.getByRole("combobox", { name: "City", expanded: true }).value).toBe("Lisbon");
    expect(await ui.user.copy()).toBe("sbon");
    expect(ui.rect("city").height).toBe(28);
  });

  test("selectOnFocus selects all on the first click, and not on the next", async () => {
    const ui = await renderField("one two", { selectOnFocus: true });
    await ui.user.click(ui.after("one"));
    expect(ui.selected()).toBe("one two");
    await ui.user.click(ui.after("one"));
    expect(ui.form.selection).toEqual({ anchor: 3, caret: 3 });
  });
});

describe("over time", () => {
  const framesIn = (ui, ms) => {
    const { frames } = ui.stats;
    ui.advance(ms);
    return ui.stats.frames - frames;
  };

  test("F5 a focused field runs two frames a second, and any other none", async () => {
    const ui = await renderField("", {}, { caretBlinks: true });
    expect(ui.runtime.scheduler.delay).toBe(Infinity);
    await ui.user.click("field");
    const shown = [0, 500, 500].map((ms) => (ui.advance(ms), ui.isDark(ui.after(""))));
    expect(shown).toEqual([true, false, true]);
    expect(framesIn(ui, 5000) - framesIn(ui, 1000)).toBe(8);
    await ui.user.tab();
    ui.advance(500);
    expect(ui.runtime.scheduler.delay).toBe(Infinity);
  });

  test("F5 the caret is steady in a window without the focus, or where carets don't blink", async () => {
    for (const caretBlinks of [true, false]) {
      const ui = await renderField("", { autoFocus: true }, { caretBlinks });
      if (caretBlinks) ui.send({ type: "windowblur" });
      ui.advance(700);
      expect([ui.runtime.scheduler.delay, ui.isDark(ui.after(""))]).toEqual([Infinity, true]);
    }
  });

  test("T1 a composition shows inline and underlined, ignores Enter, and is one undo step", async () => {
    const onSubmit = vi.fn();
    const ui = await renderField("a ", { autoFocus: true, onSubmit }, { fonts: worldFonts });
    const isUnderlined = (before) => ui.isDark({ x: ui.after(before).x - 2, y: ui.after("").y + 8 });
    ui.edit({ value: "a n", caret: 3, composition: [2, 3] });
    ui.edit({ value: "a にほん", caret: 5, composition: [2, 5] });
    await ui.settle();
    await ui.user.keyboard("{Enter}");
    expect(ui.text()).toContain("a にほん");
    expect(["a", "a に", "a にほん"].map(isUnderlined)).toEqual([false, true, true]);
    expect(ui.caret().x).toBeCloseTo(ui.widthOf("a にほん"));
    ui.edit({ value: "a 日本", caret: 4 });
    expect(isUnderlined("a 日")).toBe(false);
    await ui.user.keyboard("{Control>}z{/Control}");
    expect(ui.form.text).toBe("a ");
    expect(onSubmit).not.toHaveBeenCalled();
  });
});
