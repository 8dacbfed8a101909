import fc from "fast-check";
import { expect, test } from "vitest";
import { binding } from "imtsx";
import { ColorPanel, Combobox, DatePicker, DragValue, NumberInput, Table, TextArea, TextInput } from "imtsx/widgets";
import { renderInDialog, WAYS_OUT } from "./ways-out.tsx";

const pieces = (...choices) =>
  fc.array(fc.constantFrom(...choices, "{Backspace}", "{ArrowLeft}"), { minLength: 1, maxLength: 5 });

/** What a whole draft means is worked out here without the widgets' own readers. */
function numberOf(draft) {
  return /^-?(\d+\.?\d*|\.\d+)$/.test(draft) ? Math.min(20, Math.max(-20, Number(draft))) + 0 : 7;
}
function dateOf(draft) {
  const [, year, month, day] = /^-*(\d{4})-+(\d\d?)-+(\d\d?)-*$/.exec(draft) ?? [];
  const iso = `${year}-${month?.padStart(2, "0")}-${day?.padStart(2, "0")}`;
  return new Date(iso).toJSON()?.startsWith(iso) ? iso : "";
}
function colorOf(draft) {
  if (/^[\da-f]{3,4}$/.test(draft)) return `#${draft.slice(0, 3).replace(/./g, "$&$&")}`;
  return /^[\da-f]{6}([\da-f]{2})?$/.test(draft) ? `#${draft.slice(0, 6)}` : "#123456";
}

const text = { start: "old", keys: pieces("a", "b ", "é"), meaning: (draft) => draft, keepsOnEscape: true };
const number = { start: 7, keys: pieces("1", "5", "0", ".", "-"), meaning: numberOf, props: { min: -20, max: 20 } };
const CITIES = ["Old", "Bern", "Bernau"];
const cityOf = (draft, named = (city) => city.toLowerCase() === draft) => CITIES.find(named) ?? "Old";
const city = { start: "Old", hasNoCommit: true, props: { options: CITIES } };

/** A table of one cell, whose edit is open after a click and F2. */
const cell = (handler) => (props) => {
  const held = binding(props);
  const store = (_, value) => ((held.value = value), props.onCommit(value));
  return (
    <Table id="it" label="It" rows={[held]} columns={[{ title: "It", value: () => held.value, [handler]: store }]} />
  );
};

const FIELDS = [
  ["TextInput", { Field: TextInput, ...text }],
  ["TextArea", { Field: TextArea, ...text, staysOn: ["Enter", "Shift+Enter"] }],
  ["NumberInput", { Field: NumberInput, ...number }],
  ["DragValue", { Field: DragValue, ...number }],
  [
    "DatePicker",
    {
      Field: DatePicker,
      start: "2026-01-01",
      meaning: dateOf,
      hasNoCommit: true,
      keys: fc
        .array(fc.constantFrom("3", "1", "0", "x", "{Backspace}"), { maxLength: 3 })
        .map((keys) => ["2027-02-2", ...keys]),
    },
  ],
  [
    "ColorPanel",
    { Field: ColorPanel, start: "#123456", keys: pieces("abc", "de", "0", "z", "1f5bd8"), meaning: colorOf },
  ],
  [
    "Combobox",
    {
      Field: Combobox,
      ...city,
      keys: fc.array(fc.constantFrom("a", "au", "x", "{Backspace}"), { maxLength: 2 }).map((keys) => ["bern", ...keys]),
      // Enter and Tab take the highlighted option, and the other ways only one that the draft names.
      meaning: (draft, way = "") =>
        cityOf(draft, /Enter|^Tab/.test(way) ? (city) => city.toLowerCase().startsWith(draft) : undefined),
    },
  ],
  ["Combobox with freeText", { Field: Combobox, ...text, ...city, props: { options: CITIES, freeText: true } }],
  ["Table's cell for text", { Field: cell("onEdit"), ...text, keepsOnEscape: false, opensBy: "{F2}" }],
  [
    "Table's cell for a number",
    {
      Field: cell("onEditNumber"),
      start: 7,
      keys: pieces("1", "5", "0", "-"),
      meaning: (draft) => (/^-?\d+$/.test(draft) ? Number(draft) + 0 : 7),
      opensBy: "{F2}",
    },
  ],
];

test.each(FIELDS)(
  "random typing in a %s leaves, by any way out, the start value or what the whole draft means",
  async (_, field) => {
    const { Field, start, keys, meaning, props, keepsOnEscape, staysOn = [], hasNoCommit, opensBy = "" } = field;
    const ways = Object.keys(WAYS_OUT).filter((way) => !staysOn.includes(way));
    const rounds = fc.sample(fc.tuple(keys, fc.boolean()), { seed: 12, numRuns: 2 * ways.length });
    for (const [round, [typed, isBound]] of rounds.entries()) {
      const way = ways[round % ways.length];
      const [held, commits] = [{ value: start }, []];
      const source = () =>
        isBound ? { bind: held } : { value: held.value, onChange: (value) => (held.value = value) };
      const onCommit = hasNoCommit ? undefined : (value) => commits.push(value);
      const ui = await renderInDialog(
        () => <Field id="it" label="It" {...props} {...source()} {...(onCommit && { onCommit })} />,
        () => held.value,
      );
      await ui.user.click(Field === ColorPanel ? ui.getByRole("textbox") : opensBy ? ui.getByRole("gridcell") : "it");
      await ui.user.keyboard(`${opensBy}{Control>}a{/Control}${typed.join("")}`);
      const draft = ui.container.querySelector("input, textarea").value;
      const about = `${JSON.stringify(draft)}, ended by ${way}`;
      expect([start, meaning(draft)], about).toContain(held.value);

      await WAYS_OUT[way](ui);
      const wanted = way === "Escape" && !keepsOnEscape ? start : meaning(draft, way);
      expect(held.value, about).toBe(wanted);
      expect(
        ui.scene.saved.filter((saved) => saved !== wanted),
        about,
      ).toEqual([]);
      if (way.includes("Save") || way.includes("saves")) expect(ui.scene.saved, about).toHaveLength(1);
      const ends = hasNoCommit || wanted === start ? [] : [wanted];
      expect(commits, about).toEqual(ends);
      await WAYS_OUT["no longer being built"](ui);
      expect([held.value, commits, ui.warnings], about).toEqual([wanted, ends, []]);
      ui.dispose();
    }
  },
);
