import { describe, expect, test } from "vitest";
import { render } from "imtsx/testing";
import { Combobox, DatePicker, ListBox, Select, Themed } from "imtsx/widgets";
import { folder } from "../../../widgets/display/glyphs.ts";
import { at } from "../../support/semantics.ts";

const options = [
  "Apple",
  { value: "Banana", label: "Banana", icon: folder },
  { value: "Cherry", label: "Cherry", disabled: true },
  ...["A label that is far too long to fit in", "Elder", "Fig", "Grape", "Kiwi", "Lime", "Mango"],
];

// The dark sheets are also the right-to-left ones, at twice the scale.
describe.each([
  ["light", 1, "ltr"],
  ["dark", 2, "rtl"],
])("in the %s theme", (theme, scale, dir) => {
  const show = (view, width, height) =>
    render(
      <Themed theme={theme} dir={dir} grow expand row pad={8} gap={12} mainAlign="between">
        {view}
      </Themed>,
      { width, height, scale },
    );
  const common = { options, hideLabel: true };

  test("selects and comboboxes", async () => {
    const ui = await show(
      <>
        <box gap={6}>
          <Select {...common} label="Empty" value="" placeholder="Choose a fruit" invalid="One is needed" />
          <Select {...common} label="Long" value={options[3]} />
          <Select {...common} label="Off" value="Banana" disabled />
          <Combobox {...common} label="Search" value="" placeholder="Search" />
          <Combobox {...common} label="Found" value="Fig" disabled />
        </box>
        <box width={276}>
          <Select {...common} label="Open" value="Banana" width={130} />
        </box>
      </>,
      510,
      250,
    );
    await ui.user.click(at(ui, "combobox", "Open"));
    await ui.user.keyboard("{ArrowDown}{ArrowDown}");
    await ui.user.unhover();
    await expect(ui).toMatchScreenshot(`select-${theme}`);
  });

  test("list boxes", async () => {
    const ui = await show(
      <>
        <ListBox {...common} label="Many" multiple value={["Apple", "Banana"]} rows={5} autoFocus />
        <ListBox {...common} label="Off" value="Apple" rows={5} width={120} disabled />
      </>,
      350,
      170,
    );
    await ui.user.keyboard("{ArrowDown}");
    await ui.user.hover(at(ui, "option", "Elder"));
    await expect(ui).toMatchScreenshot(`list-box-${theme}`);
  });

  test("date pickers", async () => {
    const dates = { hideLabel: true, today: "2026-03-11", min: "2026-03-04", width: 150 };
    const ui = await show(
      <>
        <DatePicker {...dates} label="Open" value="2026-03-18" autoFocus />
        <box gap={6}>
          <DatePicker {...dates} label="Empty" value="" />
          <DatePicker {...dates} label="Off" value="2026-03-18" disabled />
          <DatePicker {...dates} label="Early" value="2026-01-02" />
        </box>
      </>,
      460,
      344,
    );
    await ui.user.keyboard("{Alt>}{ArrowDown}{/Alt}");
    await expect(ui).toMatchScreenshot(`date-picker-${theme}`);
  });
});
