import { describe, expect, test, vi } from "vitest";
import { render } from "imtsx/testing";
import * as widgets from "imtsx/widgets";
import { worldFonts } from "../../canvaskit-backend/text/engine-harness.ts";

const { Calendar, ColorPanel, DatePicker, DragValue, english, FileInput, german, Locale, NumberInput, Plot } = widgets;
const { ProgressBar, RangeSlider, Slider, Spinner } = widgets;
const valueTextOf = (element) => element.getAttribute("aria-valuetext");

test("numbers and dates are shown and read as the Locale has them", async () => {
  const [amount, day] = [{ value: 1234.5 }, { value: "2026-03-09" }];
  const ui = await render(() => (
    <Locale value="de-DE">
      <NumberInput label="Amount" bind={amount} />
      <DatePicker label="Day" bind={day} />
      <Slider label="Share" value={0.25} max={1} />
      <DragValue label="Drag" value={-1.5} />
      <ProgressBar label="Done" value={0.5} />
      <Plot label="Load" series={[{ label: "Load", values: [0.5, 1.25] }]} />
    </Locale>
  ));
  expect(ui.text()).toEqual(expect.arrayContaining(["1.234,5", "09.03.2026", "0,25", "-1,5", "50\u00a0%"]));
  expect(valueTextOf(ui.getByRole("slider", { name: "Load" }))).toBe("0: Load 0,5");
  await ui.user.keyboard("{Tab}12.000{Tab}1. Mai 2027{Enter}");
  expect([amount.value, day.value]).toEqual([12000, "2027-05-01"]);
});

test.each([
  ["en-US", "{Backspace}", 123],
  ["de-DE", "{Backspace}", 123],
  ["de-DE", "5", 12345],
  ["fr-FR", "5", 12345],
  ["de-CH", "{Home}{Delete}", 234],
  ["de-DE", "{Home}{Delete}", 234],
  ["de-DE", ",5", 1234.5],
  ["ar-EG", "5", 12345],
])("in %s, %s in a shown 1234 leaves its mark between thousands out of account", async (tag, keys, value) => {
  const bind = { value: 1234 };
  const ui = await render(
    () => (
      <Locale value={tag}>
        <NumberInput label="It" bind={bind} autoFocus />
      </Locale>
    ),
    { onWarning() {} },
  );
  await ui.user.keyboard(`${keys}{Enter}`);
  expect(bind.value).toBe(value);
});

test.each(["german", "french", "spanish", "japanese", "chinese", "arabic"])(
  "%s has every word, and leaves out no argument",
  (name) => {
    const texts = widgets[name];
    expect(Object.keys(texts)).toEqual(Object.keys(english));
    for (const [key, text] of Object.entries(english)) {
      const given = Array.from({ length: typeof text === "function" ? text.length : 0 }, (_, index) => 71 + index);
      const shown = (table) => given.filter((argument) => String(table[key](...given)).includes(argument));
      expect(shown(texts), key).toEqual(shown(english));
    }
  },
);

test("the words come from the table, an inner Locale adds to an outer one, and a widget's own go first", async () => {
  const ui = await render(
    <Locale value="de" texts={german}>
      <Locale texts={{ loading: "Moment" }}>
        <Spinner />
        <FileInput label="Log" value={[]} />
        <RangeSlider label="Preis" value={[1, 2]} />
        <ColorPanel label="Farbe" value="red" />
        <DatePicker label="Tag" value="" />
        <Calendar value="" today="2026-03-09" texts={{ nextYear: "Weiter" }} />
      </Locale>
    </Locale>,
    { height: 900 },
  );
  for (const name of ["Moment", "Preis, Minimum", "Farbton", "Datum wählen", "Nächster Monat", "Weiter"])
    ui.getByLabelText(name);
  expect(ui.text()).toEqual(expect.arrayContaining(["Datei wählen", "TT.MM.JJJJ", "März 2026"]));
});

test("a bad tag, time zone or word warns, and the rest holds", async () => {
  const ui = await render(
    <Locale value="de_DE" timeZone="Mars/Olympus" texts={{ loading: 5, lodaing: "x", noData: "Leer" }}>
      <Spinner />
      <Plot label="Load" series={[]} />
    </Locale>,
    { onWarning() {} },
  );
  ui.getByRole("progressbar", { name: "Loading" });
  ui.getByText("Leer");
  expect(ui.warnings).toEqual(
    ["de_DE", "Mars/Olympus", '"loading"', '"lodaing"'].map((part) => expect.stringContaining(part)),
  );
});

test.each([
  [undefined, "March 2026"],
  ["Pacific/Auckland", "April 2026"],
])("today is that of the time zone %s, whatever the machine's", async (timeZone, month) => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-03-31T20:00Z") });
  try {
    expect(
      (
        await render(
          <Locale timeZone={timeZone}>
            <Calendar value="" />
          </Locale>,
        )
      ).text(),
    ).toContain(month);
  } finally {
    vi.useRealTimers();
    vi.unstubAllEnvs();
  }
});

test("from right to left, a field's number is drawn as it is from left to right, at the right edge", async () => {
  const field = (props) => <NumberInput label="It" hideLabel value={-8} width={120} {...props} />;
  const pictureOf = async (view) => (await render(view, { width: 120, height: 32 })).png();
  expect(await pictureOf(<box dir="rtl">{field()}</box>)).toEqual(await pictureOf(field({ textAlign: "right" })));
});

test("Arabic digits keep their minus on the left too", async () => {
  const pictureIn = async (dir) => {
    const view = (
      <Locale value="ar-EG">
        <DragValue label="It" hideLabel width={90} value={-8} />
      </Locale>
    );
    return (await render(<box dir={dir}>{view}</box>, { width: 90, height: 32, fonts: worldFonts })).png();
  };
  expect(await pictureIn("rtl")).toEqual(await pictureIn("ltr"));
});

describe("a number is never shown as another", () => {
  test.each([
    [2e-7, "0.0000002"],
    [0.1234567, "0.1234567"],
    [1 / 3, "0.333333"],
    [1e-5 / 3, "0.000003333"],
    [2e-30, "2e-30"],
  ])("a DragValue shows %d as %s", async (value, text) => {
    expect(valueTextOf((await render(<DragValue label="It" value={value} />)).getByRole("spinbutton"))).toBe(text);
  });

  test.each([
    [[123456.21, 0], "123456.21"],
    [[1 / 3, 1], "0.333333"],
    [[1e6 + 1 / 3, 1e6 + 2 / 3], "1000000.3333"],
    [["1.5", "2"], "1.5"],
  ])("a plot of %j reads out %s", async (values, text) => {
    const ui = await render(<Plot label="It" series={[{ label: "Sum", values }]} />);
    expect(valueTextOf(ui.getByRole("slider"))).toBe(`0: Sum ${text}`);
  });
});
