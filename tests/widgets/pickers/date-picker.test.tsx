import fc from "fast-check";
import { expect, test } from "vitest";
import { ref } from "imtsx";
import { render } from "imtsx/testing";
import { Calendar, calendarBehavior, datePicker } from "imtsx/widgets";
import { DateLocale } from "../../../widgets/pickers/date-locale.ts";
import { FIRST_DAY, fromIso, LAST_DAY, toIso } from "../../../widgets/pickers/dates.ts";
import { readTypedDate } from "../../../widgets/pickers/typed-date.ts";
import { active, afterKeys, at, focused, names, nodeOf } from "../../support/semantics.ts";

const SIZE = { width: 320, height: 350 };
const today = "2026-03-11";
const OPEN = "{Tab}{Alt>}{ArrowDown}{/Alt}";
const text = (ui) => nodeOf(ui, "textbox").value;
const activeDay = (ui) => active(ui).replace(/^\w+, /, "");

async function show(value, options) {
  const state = { value, changes: 0 };
  const View = () => void (datePicker("Date", ref(state, "value"), { today, ...options }) && state.changes++);
  return { ui: await render(View, SIZE), state };
}

const read = (text, locale, min = FIRST_DAY, max = LAST_DAY) =>
  readTypedDate(text, { locale, min, max, today: fromIso(today) });

test.each([
  ["5/17/65", undefined, "2026-12-20", "1965-05-17"],
  ["5/17/80", "2026-01-01", undefined, "2080-05-17"],
  ["5/17/05", "1800-01-01", "1850-01-01", "1805-05-17"],
  ["1/5/26", "2026-03-01", undefined, "2026-01-05"],
  ["5/17/65", "2000-01-01", "2030-01-01", "2065-05-17"],
])("%s between %s and %s is %s", (typed, min, max, iso) => {
  expect(read(typed, new DateLocale("en-US"), min && fromIso(min), max && fromIso(max))).toBe(fromIso(iso));
});

test.each([
  ["en-US", "3/9/2026", "2026-03-09"],
  ["en-US", "2026-3-9", "2026-03-09"],
  ["en-US", "3/9/99", "1999-03-09"],
  ["en-GB", "3/9/30", "2030-09-03"],
  ["de", " 29. 2. 2024 ", "2024-02-29"],
  ["ja", "２０２６年３月９日", "2026-03-09"],
  ["ar", "٩/٣/٢٠٢٦", "2026-03-09"],
  ["de", "29.2.2026", undefined],
  ["en-US", "13/1/2026", undefined],
  ["en-US", "3/9/202", undefined],
  ["en-US", "3/9", undefined],
  ["en-US", "0000-01-01", undefined],
  ["en-US", "March 9, 2026", "2026-03-09"],
  ["en-US", "Mon, 9th of mar 2026", "2026-03-09"],
  ["en-US", "Sept 9 26", "2026-09-09"],
  ["en-GB", "9-Mar-26", "2026-03-09"],
  ["de", "9. MÄRZ 2026", "2026-03-09"],
  ["de", "9 October 2026", "2026-10-09"],
  ["fr", "1er aout 2026", "2026-08-01"],
  ["es", "mar, 10 de mar de 2026", "2026-03-10"],
  ["ru", "9 марта 2026 г.", "2026-03-09"],
  ["ar", "٩ مارس ٢٠٢٦", "2026-03-09"],
  ["en-US", "2026-03-09T23:30:00.000-08:00", "2026-03-09"],
  ["de", "2026-03-09 00:00", "2026-03-09"],
  ["fr", "9 jui 2026", undefined],
  ["en-US", "March 2026", undefined],
  ["en-US", "March 9 10:26", undefined],
  ["en-US", "3\t9\t2026", undefined],
  ["en-US", "2026-02-30T00:00Z", undefined],
])("in %s, %j reads as %s", (tag, typed, iso) => {
  expect(read(typed, new DateLocale(tag))).toBe(iso && fromIso(iso));
});

test.each([NaN, 1.5, 7, "1"])("a firstWeekday of %o warns, and the locale's is used", async (firstWeekday) => {
  const ui = await render(<Calendar value={today} onChange={() => {}} {...{ today, firstWeekday }} />, SIZE);
  expect(names(ui, "columnheader")[0]).toBe("Sunday");
  expect(ui.warnings).toEqual([expect.stringContaining("firstWeekday")]);
});

test("every date reads back as it is written", () => {
  const locales = ["en-US", "de", "ja", "ar-EG", "fa", "th", "hu", "ko", "sv"].map((tag) => new DateLocale(tag));
  const readsBack = (day, locale) => read(locale.write(day), locale) === day && fromIso(toIso(day)) === day;
  fc.assert(fc.property(fc.integer({ min: FIRST_DAY, max: LAST_DAY }), fc.constantFrom(...locales), readsBack), {
    seed: 1,
    numRuns: 500,
  });
});

test("a date is picked by pointer, and the focus goes back to the button", async () => {
  const { ui, state } = await show("");
  await ui.user.click(ui.getByRole("button", { name: "Choose date" }));
  expect(nodeOf(ui, "gridcell", "Wednesday, March 11, 2026").states.current).toBe("date");
  await ui.user.click(at(ui, "button", "Next month"));
  await ui.user.click(at(ui, "button", "Previous year"));
  await ui.user.click(at(ui, "gridcell", "Tuesday, April 1, 2025"));
  expect([state, text(ui), focused(ui)]).toEqual([{ value: "2025-04-01", changes: 1 }, "04/01/2025", "Choose date"]);
  expect([names(ui, "dialog"), ui.warnings]).toEqual([[], []]);
});

test("a usable date counts as it is typed, once its year is whole", async () => {
  const { ui, state } = await show("", { min: "2026-01-01" });
  await ui.user.keyboard("{Tab}3/9/27");
  expect(state.value).toBe("");
  await ui.user.keyboard("{Backspace}02{Enter}");
  expect(ui.queryByRole("alert")).not.toBeNull();
  await ui.user.keyboard("7");
  expect([state.value, text(ui), ui.queryByRole("alert")]).toEqual(["2027-03-09", "3/9/2027", null]);
});

test("the keys move by days, weeks, months and years", async () => {
  const { ui, state } = await show("2024-01-31");
  const walk = {
    [OPEN]: "January 31, 2024",
    "{PageDown}": "February 29, 2024",
    "{Shift>}{PageUp}{/Shift}": "February 28, 2023",
    "{ArrowRight}": "March 1, 2023",
    "{Home}": "February 26, 2023",
    "{ArrowDown}{End}": "March 11, 2023",
  };
  expect(await afterKeys(ui, Object.keys(walk), activeDay)).toEqual(Object.values(walk));
  await ui.user.keyboard("{Enter}{Alt>}{ArrowDown}{/Alt}{ArrowUp}{Escape}");
  expect([state.value, focused(ui), names(ui, "dialog")]).toEqual(["2023-03-11", "Date", []]);
});

test("min, max and isDateDisabled hold for the keys and the pointer", async () => {
  const isDateDisabled = (date) => date === "2026-03-20";
  const { ui, state } = await show("", { min: "2026-03-15", max: "2026-03-20", isDateDisabled });
  expect(await afterKeys(ui, [OPEN, "{ArrowUp}", "{PageDown}{Enter}"], activeDay)).toEqual([
    "March 15, 2026",
    "March 15, 2026",
    "March 20, 2026",
  ]);
  await ui.user.click(at(ui, "gridcell", "Saturday, March 14, 2026"));
  expect([state.changes, nodeOf(ui, "button", "Next month").states.disabled]).toEqual([0, true]);
});

test("a typed date counts on Enter or leaving; one that can't be taken stays, with the reason and no value", async () => {
  const { ui, state } = await show("2026-03-09", { locale: "de", max: "2026-12-31" });
  const retype = (keys) => `{Mod>}a{/Mod}${keys}`;
  const seen = () => [state.value, text(ui), ui.queryByRole("alert")?.textContent];
  const keys = [
    "{Tab}1.4.26",
    "{Enter}",
    retype("30.2.26{Enter}"),
    retype("1.1.2027{Enter}"),
    "{Escape}",
    "2026-05-06{Tab}",
  ];
  expect(await afterKeys(ui, keys, seen)).toEqual([
    ["2026-03-09", "1.4.26", undefined],
    ["2026-04-01", "01.04.2026", undefined],
    ["", "30.2.26", "Enter a date as dd.mm.yyyy"],
    ["", "1.1.2027", "Choose 31.12.2026 or earlier"],
    ["", "", undefined],
    ["2026-05-06", "06.05.2026", undefined],
  ]);
});

test("a calendar follows its locale and the reading direction", async () => {
  const calendar = <Calendar value={today} today={today} locale="de" texts={{ nextMonth: "Weiter" }} autoFocus />;
  const ui = await render(<box dir="rtl">{calendar}</box>, SIZE);
  expect([names(ui, "grid"), names(ui, "columnheader")[0], names(ui, "button")[2]]).toEqual([
    ["März 2026"],
    "Montag",
    "Weiter",
  ]);
  expect(await afterKeys(ui, ["{ArrowLeft}"], active)).toEqual(["Donnerstag, 12. März 2026"]);
});

test("a calendar's behaviour works under another look, up to both ends of time", async () => {
  const bind = { value: "9999-12-30" };
  function Mine() {
    const { grid, weeks } = calendarBehavior({ bind });
    return (
      <box {...grid}>
        {weeks.flat().map(({ day, box }) => (
          <text {...box}>{day}</text>
        ))}
      </box>
    );
  }
  const ui = await render(Mine, SIZE);
  await ui.user.keyboard("{Tab}{ArrowDown}{Enter}");
  expect(bind.value).toBe("9999-12-31");
  bind.value = "0001-01-02";
  await ui.user.keyboard("{PageUp}{Enter}");
  expect(bind.value).toBe("0001-01-01");
});

test("bad dates and locales are named, and a disabled picker doesn't open", async () => {
  const { ui, state } = await show("March 9", { min: "2026-02-30", locale: "en_US", disabled: true });
  await ui.user.click(at(ui, "button", "Choose date"));
  expect([names(ui, "dialog"), state.value]).toEqual([[], "March 9"]);
  expect(ui.warnings.join()).toMatch(/min must be .*"2026-02-30".*locale .*"en_US".*value must be .*"March 9"/s);
});
