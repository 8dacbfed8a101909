import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { shortcut } from "imtsx";
import { render } from "imtsx/testing";
import { Button, DatePicker, NumberInput, numberInput, TextInput } from "imtsx/widgets";
import { renderField } from "./field-harness.tsx";

const digitsOf = (text) => text.replace(/\D/g, "");
const MASKS = {
  card: (text) =>
    digitsOf(text)
      .slice(0, 16)
      .replace(/(\d{4})(?=\d)/g, "$1 "),
  phone: (text) => digitsOf(text).replace(/^(\d{1,3})(\d{0,3})(\d*)/, (_, a, b, c) => `(${a}) ${b}${c && `-${c}`}`),
  thousands: (text) => digitsOf(text).replace(/\B(?=(\d{3})+$)/g, ","),
};

/** A field whose caller takes each change at once, or only when `answer` is called. */
async function renderCaller(value, { rewrite = (text) => text, isLate = false, Field = TextInput, ...props } = {}) {
  const caller = { value, queue: [], commits: [] };
  const onChange = (next) => (isLate ? caller.queue.push(rewrite(next)) : (caller.value = rewrite(next)));
  const onCommit = (next) => caller.commits.push(next);
  const ui = await render(() => (
    <Field label="It" value={caller.value} {...{ onChange, onCommit }} {...props} autoFocus />
  ));
  const answer = () => {
    if (caller.queue.length > 0) caller.value = caller.queue.splice(0).at(-1);
    ui.frame();
  };
  const press = async (...keys) => {
    for (const key of keys) {
      await ui.user.keyboard(key);
      answer();
      if (isLate) ui.advance(150);
    }
  };
  return Object.assign(ui, { caller, answer, press, field: ui.container.querySelector("input") });
}

describe.each([false, true])("with a mask that answers late: %s", (isLate) => {
  test.each(Object.keys(MASKS))("digits typed anywhere in a %s keep their order", async (name) => {
    const digits = (most) => fc.string({ unit: fc.constantFrom(..."0012"), minLength: 1, maxLength: most });
    for (const [start, typed, place] of fc.sample(fc.tuple(digits(16), digits(5), fc.nat()), {
      seed: 3,
      numRuns: 12,
    })) {
      const shown = MASKS[name](start);
      const at = place % (shown.length + 1);
      const ui = await renderCaller(shown, { rewrite: MASKS[name], isLate });
      await ui.press(`{Home}${"{ArrowRight}".repeat(at)}`, ...typed);
      expect(ui.caller.value, `${typed} at ${at} in ${shown}`).toBe(
        MASKS[name](shown.slice(0, at) + typed + shown.slice(at)),
      );
      ui.dispose();
    }
  });

  test("Backspace and Delete get past separators", async () => {
    const ui = await renderCaller("(123) 456-7", { rewrite: MASKS.phone, isLate });
    await ui.press("{ArrowLeft>5/}", "{Backspace}", "{Backspace}", "{Backspace}");
    expect(ui.caller.value).toBe("(124) 567");
    await ui.press("{ArrowRight}", "{Delete}", "{Delete}", "{Delete}");
    expect(ui.caller.value).toBe("(124) 67");
  });

  test("undo and redo take back the typing and its format together", async () => {
    const ui = await renderCaller("123", { rewrite: MASKS.card, isLate });
    await ui.press("4", "5", "{Control>}z{/Control}");
    expect(ui.caller.value).toBe("123");
    await ui.press("{Control>}y{/Control}", "{Enter}");
    expect([ui.caller.value, ui.caller.commits]).toEqual(["1234 5", ["1234 5"]]);
  });
});

describe("a caller that answers late", () => {
  test("loses no key that comes before its answer, once it is known for that", async () => {
    const ui = await renderCaller("", { isLate: true });
    await ui.press("a", "bcd");
    expect([ui.caller.value, ui.field.value]).toEqual(["abcd", "abcd"]);
  });

  test("hears of the commit of a text that it takes only after the field was left", async () => {
    const ui = await renderCaller("", { isLate: true });
    await ui.press("a{Tab}");
    expect(ui.caller.commits).toEqual(["a"]);
  });

  test("can still turn a key down, and set another record's text", async () => {
    const ui = await renderCaller("", { isLate: true, rewrite: digitsOf });
    await ui.press("1", "x");
    expect(ui.field.value).toBe("1");
    ui.caller.value = "777";
    await ui.press("{End}", "{Control>}z{/Control}");
    expect(ui.caller.value).toBe("777");
  });

  test("keeps a number's draft, and gets the start value back on Escape", async () => {
    const ui = await renderCaller(7, { isLate: true, Field: NumberInput, selectOnFocus: true });
    await ui.press("1", ".", "0", "5");
    expect([ui.field.value, ui.caller.value]).toEqual(["1.05", 1.05]);
    await ui.press("{Enter}", "{End}2{Escape}");
    expect([ui.caller.value, ui.caller.commits]).toEqual([1.05, [1.05]]);
  });
});

test("a number that the caller refuses leaves none that was passed on the way", async () => {
  const ui = await renderCaller(7, {
    Field: NumberInput,
    selectOnFocus: true,
    rewrite: (n) => (n > 100 ? ui.caller.value : n),
  });
  await ui.press("150{Enter}");
  expect([ui.field.value, ui.caller.value, ui.caller.commits]).toEqual(["7", 7, []]);
});

test.each([
  ["rounds", Math.round, "12.75", 13],
  ["rounds to what it held", Math.round, "12.2", 12],
  ["keeps cents", (n) => Math.round(n * 100) / 100, "1.0551", 1.06],
  ["rounds to fives", (n) => Math.round(n / 5) * 5, "12.4", 10],
  ["has a least value", (n) => Math.max(10, n), "25", 25],
])("a caller that %s leaves the draft whole, and onCommit hears of its value", async (_, rewrite, typed, value) => {
  const ui = await renderCaller(50, { Field: NumberInput, selectOnFocus: true, rewrite });
  await ui.press(typed);
  expect(ui.field.value).toBe(typed);
  await ui.press("{Enter}", "{Tab}");
  expect([ui.field.value, ui.caller.value, ui.caller.commits]).toEqual([String(value), value, [value]]);
});

test.each(["a shortcut", "a tap"])("an edit ends in its own record when %s switches to another", async (way) => {
  const [records, commits] = [[{ seats: 5 }, { seats: 5 }], []];
  let at = 0;
  const ui = await render(() => {
    if (shortcut("Mod+2")) at = 1;
    return [
      <Button id="next" onClick={() => (at = 1)}>
        Next
      </Button>,
      () => (
        <NumberInput
          label="Seats"
          max={20}
          value={records[at].seats}
          onChange={(n) => (records[at].seats = n)}
          onCommit={() => commits.push(at)}
          autoFocus
          selectOnFocus
        />
      ),
    ];
  });
  await ui.user.keyboard("150");
  await (way === "a tap" ? ui.user.click("next", { kind: "touch" }) : ui.user.keyboard("{Control>}2{/Control}"));
  await ui.user.tab();
  expect([records, commits]).toEqual([[{ seats: 20 }, { seats: 5 }], [0]]);
});

test("a refused date does not follow a shortcut into the next record", async () => {
  const records = [{ value: "2026-01-01" }, { value: "2026-05-05" }];
  let at = 0;
  const ui = await render(() => {
    if (shortcut("Mod+2")) at = 1;
    return <DatePicker label="Day" bind={records[at]} autoFocus />;
  });
  await ui.user.keyboard("x{Control>}2{/Control}{Tab}");
  expect(records.map(({ value }) => value)).toEqual(["", "2026-05-05"]);
});

test("a call form tells of the change that ending its edit makes", async () => {
  const [seats, seen] = [{ value: 5 }, []];
  const ui = await render(
    () => void (numberInput("Seats", seats, { max: 20, autoFocus: true }) && seen.push(seats.value)),
  );
  await ui.user.keyboard("0");
  await ui.user.click({ x: 700, y: 500 });
  expect(seen).toEqual([20]);
});

test("control characters are cleaned from what the browser puts in a field by itself", async () => {
  const ui = await renderField("ab", { autoFocus: true });
  ui.edit({ value: "a\0x\u001b\ufeffyb", caret: 6 });
  expect([ui.form.text, ui.form.selection.caret]).toEqual(["axyb", 3]);
});
