import { describe, expect, test, vi } from "vitest";
import { ref } from "imtsx";
import { render } from "imtsx/testing";
import { Form, PasswordInput, TextEditor, TextInput, textInput } from "imtsx/widgets";
import { worldFonts } from "../../canvaskit-backend/text/engine-harness.ts";
import { LONG, renderField } from "./field-harness.tsx";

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

  test("a bad count warns and counts as unset", async () => {
    const ui = await renderField("", { maxLength: NaN, columns: -1 }, { onWarning: () => {} });
    await ui.user.type("field", "abc");
    expect([ui.form.text, ui.rect("field").width]).toEqual(["abc", 202]);
    expect(ui.warnings).toEqual([expect.stringContaining("maxLength"), expect.stringContaining("columns")]);
  });

  test("fills the row of a Form", async () => {
    const ui = await render(
      <Form width={400}>
        <TextInput id="field" label="Field" value="" />
      </Form>,
    );
    expect(ui.rect("field").x + ui.rect("field").width).toBeCloseTo(400);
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

  test("a focused field runs two frames a second, and any other none", async () => {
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

  test("the caret is steady in a window without the focus, or where carets don't blink", async () => {
    for (const caretBlinks of [true, false]) {
      const ui = await renderField("", { autoFocus: true }, { caretBlinks });
      if (caretBlinks) ui.send({ type: "windowblur" });
      ui.advance(700);
      expect([ui.runtime.scheduler.delay, ui.isDark(ui.after(""))]).toEqual([Infinity, true]);
    }
  });

  test("a composition shows inline and underlined, ignores Enter, and is one undo step", async () => {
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
