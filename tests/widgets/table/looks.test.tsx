import { expect, test } from "vitest";
import { render } from "imtsx/testing";
import { Table, Themed } from "imtsx/widgets";
import { columns, people, sheetColumns } from "./data.ts";

test.each([
  ["light", 1],
  ["dark", 2],
])("the states of tables in the %s theme", async (theme, scale) => {
  const cells = new Map([
    ["B2", "12.5"],
    ["C2", "Rent"],
    ["C3", "=B2"],
  ]);
  const sort = { value: { column: "Age", direction: "descending" } };
  const ui = await render(
    <Themed theme={theme} grow expand pad={8} gap={8}>
      <Table label="People" height={140} rows={people()} {...{ columns, sort }} selection={{ value: new Set([0]) }} />
      <Table
        id="sheet"
        label="Sheet"
        height={120}
        count={100}
        rowAt={Number}
        columns={sheetColumns(cells)}
        rowHeight={26}
        gridLines
      />
      <box row gap={8} expand>
        <Table label="Empty" grow basis={0} rows={[]} columns={columns.slice(2)} empty="No rows" />
        <Table label="Off" grow basis={0} rows={people().slice(0, 2)} columns={columns.slice(2)} disabled dir="rtl" />
      </box>
    </Themed>,
    { width: 340, height: 392, scale },
  );
  await ui.user.wheel("sheet", { dx: 50, dy: 40 });
  await ui.user.dblClick(ui.getByRole("gridcell", { name: "B2" }));
  await expect(ui).toMatchScreenshot(theme);
});
