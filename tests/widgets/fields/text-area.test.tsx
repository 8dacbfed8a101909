import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { TextArea } from "imtsx/widgets";
import { worldFonts } from "../../canvaskit-backend/text/engine-harness.ts";
import { renderField, ROW } from "./field-harness.tsx";

const renderArea = (text, props, options) =>
  renderField(text, { autoFocus: true, ...props }, { Field: TextArea, ...options });
const numbered = (count, rest = () => "") =>
  Array.from({ length: count }, (_, line) => `line ${line}${rest(line)}`).join("\n");
const lineOfCaret = ({ form }) => form.text.slice(0, form.selection.caret).split("\n").length - 1;
const firstShown = (ui) => Number(/\d+/.exec(ui.text().join()));
/** Wraps after "gamma " at the width that the tests give. */
const WRAPPED = "alpha beta gamma delta epsilon";
const NARROW = { hideLabel: true, width: 160 };

test("Enter starts a line, and Mod+Enter submits", async () => {
  const onSubmit = vi.fn();
  const ui = await renderArea("", { onSubmit });
  await ui.user.keyboard("a{Enter}b{Control>}{Enter}{/Control}");
  expect(onSubmit.mock.calls).toEqual([["a\nb"]]);
  expect(ui.getByRole("textbox", { name: "Field" }).tagName).toBe("TEXTAREA");
});

test("up and down keep their column across a short line", async () => {
  const ui = await renderArea("abcdef\nx\nabcdef");
  await ui.user.keyboard("{ArrowRight>4/}{ArrowDown}");
  expect(ui.form.selection.caret).toBe(8);
  await ui.user.keyboard("{ArrowDown}");
  expect(ui.form.selection.caret).toBe(13);
});

test("at a wrap, End stays in its row and Home in the next", async () => {
  const ui = await renderArea(WRAPPED, NARROW);
  await ui.user.keyboard("{End}");
  expect([ui.form.selection.caret, ui.caret().row]).toEqual([17, 0]);
  await ui.user.keyboard("{ArrowDown}{Home}");
  expect([ui.form.selection.caret, ui.caret()]).toEqual([17, { x: 0, row: 1 }]);
});

test("the arrow keys cross a right-to-left line between two others from edge to edge", async () => {
  const ui = await renderArea("a\nשל\nbc d", {}, { fonts: worldFonts });
  const stopsOf = async (keys, count) => {
    const stops = [];
    while (stops.length < count) stops.push((await ui.user.keyboard(keys), ui.form.selection.caret));
    return stops;
  };
  expect(await stopsOf("{ArrowRight}", 5)).toEqual([1, 4, 3, 2, 5]);
  expect(await stopsOf("{ArrowLeft}", 4)).toEqual([2, 3, 4, 1]);
  await ui.user.keyboard("{ArrowRight}");
  expect(await stopsOf("{Control>}{ArrowRight}{/Control}", 2)).toEqual([2, 7]);
});

test("a drag selects across rows, a triple click a line, and a click below the text its end", async () => {
  const ui = await renderArea(`${WRAPPED}\nlast`, { ...NARROW, rows: 5 });
  await ui.user.drag(ui.after("alpha "), ui.after("delta", 1));
  expect(ui.selected()).toBe("beta gamma delta");
  await ui.user.tripleClick(ui.after("de", 1));
  expect(ui.selected()).toBe(WRAPPED);
  await ui.user.click(ui.after("", 4));
  expect(ui.form.selection.caret).toBe(ui.form.text.length);
});

test("grows from rows to maxRows, and shrinks again", async () => {
  const ui = await renderArea("", { rows: 2, maxRows: 4 });
  const rowsAfter = async (keys) => {
    await ui.user.keyboard(keys);
    return [(ui.rect("field").height - 12) / ROW, ui.caret().row];
  };
  expect(await rowsAfter("{Enter}")).toEqual([2, 1]);
  expect(await rowsAfter("{Enter}")).toEqual([3, 2]);
  expect(await rowsAfter("{Enter>5/}")).toEqual([4, 3]);
  expect(await rowsAfter("{Backspace>7/}")).toEqual([2, 0]);
});

test.each([50, 150])("takes a height of %i", async (height) => {
  const ui = await renderArea(numbered(20), { height });
  expect(ui.rect("field").height).toBe(height);
});

test("shows a text with CRLF and rare line breaks as it is edited, and changes it only on an edit", async () => {
  const ui = await renderArea("a\r\nb\u2028c");
  await ui.user.keyboard("{ArrowDown}{End}");
  expect([ui.form.text, ui.caret().row]).toEqual(["a\r\nb\u2028c", 1]);
  await ui.user.keyboard("!");
  expect(ui.form.text).toBe("a\nb\u2028c!");
});

describe("a long text", () => {
  test("builds only the lines in view, and the view follows the caret", async () => {
    const ui = await renderArea(numbered(100_000), { rows: 5 });
    expect(ui.stats.boxes).toBeLessThan(30);
    await ui.user.keyboard("{Control>}{End}{/Control}!");
    expect([ui.text().at(-1), ui.caret().row]).toEqual(["line 99999!", 4]);
    await ui.user.keyboard("{ArrowUp>2/}{PageUp}");
    expect([lineOfCaret(ui), ui.caret().row]).toEqual([99_993, 2]);
  });

  test("the wheel scrolls without moving the caret, and typing brings it back", async () => {
    const ui = await renderArea(numbered(1000));
    await ui.user.wheel("field", { dy: 500 * ROW + 6 });
    expect([firstShown(ui), lineOfCaret(ui)]).toEqual([500, 0]);
    await ui.user.click(ui.after("", 1));
    expect(lineOfCaret(ui)).toBe(501);
    await ui.user.wheel("field", { dy: 1e6 });
    expect(ui.text().at(-1)).toBe("line 999");
    await ui.user.keyboard("!");
    expect(ui.text()).toContain("!line 501");
  });

  test("scrolling up into wrapped lines that were never measured moves by just the distance", async () => {
    const ui = await renderArea(
      numbered(1000, () => " wraps into a second row"),
      { ...NARROW, rows: 8 },
    );
    await ui.user.keyboard("{Control>}{End}{/Control}");
    expect(firstShown(ui)).toBe(995);
    for (let step = 1; step <= 5; step++) {
      await ui.user.wheel("field", { dy: -6 * ROW });
      expect(firstShown(ui)).toBe(995 - 3 * step);
    }
  });

  test("a drag that is held below it scrolls to the end", async () => {
    const ui = await renderArea(numbered(40));
    await ui.user.pointerDown(ui.after("line"));
    await ui.user.hover(ui.after("line", 6));
    expect([ui.text().at(-1), ui.selected()]).toEqual(["line 39", ui.form.text.slice(4)]);
  });

  test("a finger scrolls it and selects nothing", async () => {
    const ui = await renderArea(numbered(40));
    await ui.user.drag(ui.after("line", 2), { dy: -2 * ROW }, { kind: "touch" });
    expect(firstShown(ui)).toBeGreaterThan(0);
    expect(ui.form.selection).toEqual({ anchor: 0, caret: 0 });
  });

  test("a selection from the program is scrolled to, also without the focus", async () => {
    const ui = await renderArea(numbered(1000), { autoFocus: false });
    const caret = ui.form.text.indexOf("line 700");
    ui.form.selection = { anchor: caret, caret };
    ui.frame();
    expect(ui.text()).toContain("line 700");
  });

  test("whatever came before, a key leaves the caret in view and the layout at rest", async () => {
    const text = numbered(300, (line) => " word".repeat(line % 9));
    const ui = await renderArea(text, { hideLabel: true, expand: true, rows: 2, maxRows: 6 }, { width: 220 });
    const { x, y } = ui.after("li", 1);
    const keys = ["ArrowUp", "ArrowDown", "PageUp", "PageDown", "Home", "End", "Enter", "Backspace", "a", "z"];
    const event = fc.oneof(
      fc.record({
        type: fc.constant("keydown"),
        key: fc.constantFrom(...keys),
        ctrl: fc.boolean(),
        shift: fc.boolean(),
      }),
      fc.integer({ min: -4000, max: 4000 }).map((dy) => ({ type: "wheel", x, y, dx: 0, dy })),
      fc.nat(text.length).map((length) => ({ type: "paste", text: text.slice(0, length >> (length % 12)) })),
    );
    for (const [index, events] of fc.sample(fc.array(event, { maxLength: 4 }), { seed: 4, numRuns: 60 }).entries()) {
      ui.resize(160 + ((index * 37) % 200), 200);
      ui.send(...events, { type: "keydown", key: "ArrowLeft" });
      ui.frame();
      const { row } = ui.caret();
      expect(row).toBeGreaterThanOrEqual(0);
      expect((row + 1) * ROW).toBeLessThanOrEqual(ui.rect("field").height - 12);
    }
    expect(ui.warnings).toEqual([]);
  });

  test("a shorter text from the program shows from its start", async () => {
    const ui = await renderArea(numbered(1000));
    await ui.user.keyboard("{Control>}{End}{/Control}");
    ui.form.text = "short";
    ui.frame();
    expect([ui.text(), ui.caret().row]).toEqual([["Field", "short"], 0]);
  });

  test("a word of 20,000 characters wraps, and selecting it builds only the rows in view", async () => {
    const ui = await renderArea("");
    await ui.user.paste("x".repeat(20_000));
    expect(ui.caret().row).toBe(2);
    await ui.user.keyboard("{Control>}a{/Control}");
    expect(ui.stats.boxes).toBeLessThan(30);
  });
});
