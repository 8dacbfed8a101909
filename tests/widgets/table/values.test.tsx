import fc from "fast-check";
import { render } from "imtsx/testing";
import { Form, Locale, Table } from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { readCells, writeCells } from "../../../widgets/table/clipboard-text.ts";
import { names, nodes } from "../../support/semantics.ts";

const SIZE = { width: 360, height: 300 };
const columns = [
  { title: "Name", value: (row) => row.name, onEdit: (row, name) => (row.name = name) },
  { title: "Sum", value: (row) => row.sum, onEditNumber: (row, sum) => (row.sum = sum) },
];

async function show(rows, props = {}, locale = undefined) {
  const view = () => (
    <Locale value={locale}>
      <Table label="It" rows={rows} columns={columns} grow {...props} />
    </Locale>
  );
  const ui = await render(view, SIZE);
  await ui.user.tab();
  return ui;
}

test.each([
  [undefined, ["-20.00", "-3.00", "4.00"]],
  [undefined, ["1.125", "1.25", "1.5", "1e1"]],
  [undefined, ["-$1,200.50", "$999", "$1,000", "$12,000.25", "n/a"]],
  [undefined, ["-5%", "0.25%", "0.5%"]],
  [undefined, ["2", "12", "12a", "13", "file 9", "file 10"]],
  [undefined, ["1.2", "1.9", "1.10", "1.10.2"]],
  [undefined, ["9007199254740992", "9007199254740993"]],
  [undefined, ["2027-02-09", "2027-02-10", "2028-01-01"]],
  ["de-DE", ["-1,5", "950", "1.200", "1.200,5"]],
  ["de-DE", ["1.125", "1.25", "1.5"]],
  ["de-DE", ["Apfel", "Äpfel", "Zebra"]],
  ["sv-SE", ["Apfel", "Zebra", "Äpfel"]],
])("in %s, %j is in rising order", async (locale, sorted) => {
  const sort = { value: { column: "It", direction: "ascending" } };
  const ui = await show(sorted.toReversed(), { sort, columns: [{ title: "It", value: (row) => row }] }, locale);
  expect(names(ui, "gridcell")).toEqual(sorted);
});

describe("the clipboard", () => {
  test("gives a spreadsheet no formula, and leaves numbers as they are", async () => {
    const texts = ["=1+1", "+41 79", "-x", "@A1", " =1", "-20.00", "'plain"];
    const ui = await show(
      texts.map((name) => ({ name, sum: -1.5 })),
      { multiple: true },
    );
    await ui.user.keyboard("{Mod>}a{/Mod}");
    const safe = ["'=1+1", "'+41 79", "'-x", "'@A1", "' =1", "-20.00", "'plain"];
    expect(await ui.user.copy()).toBe(safe.map((name) => `${name}\t-1.5`).join("\n"));
  });

  test("reads back whatever it wrote", () => {
    const cell = fc.string({ unit: fc.constantFrom(..."=+-@'\" \t\n\r1a.") });
    const rows = fc.array(fc.array(cell, { minLength: 2, maxLength: 3 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(rows, (cells) => void expect(readCells(writeCells(cells))).toEqual(cells)),
      { seed: 3, numRuns: 2000 },
    );
  });

  test.each(["=1+1", "'=1", '"Hi"', "two\nlines"])("takes %j back unchanged", async (name) => {
    const rows = [
      { name, sum: 1 },
      { name: "", sum: 2 },
      { name: "", sum: 3 },
    ];
    const ui = await show(rows);
    await ui.user.keyboard("{Mod>}c{/Mod}{ArrowDown}{Mod>}v{/Mod}{ArrowDown}{F2}{Mod>}v{/Mod}{Enter}");
    expect(rows.map((row) => row.name)).toEqual([name, name, name.replace("\n", " ")]);
  });

  test("gives a cell the first of many, or of its own row the one of that column", async () => {
    const rows = [
      { name: "Ash", sum: 10 },
      { name: "Birch", sum: 20 },
    ];
    const ui = await show(rows, { multiple: true });
    await ui.user.paste("E\u0007lm\tOak\n");
    await ui.user.keyboard("{ArrowRight}");
    await ui.user.paste("11\r\n22\r\n33\r\n");
    await ui.user.keyboard(" {Mod>}c{/Mod}{ArrowDown}{Mod>}v{/Mod}");
    expect(rows).toEqual([
      { name: "Elm", sum: 11 },
      { name: "Birch", sum: 11 },
    ]);
  });

  test("never glues lines into a number in an open field", async () => {
    const rows = [{ name: "Ash", sum: 10 }];
    const ui = await show(rows);
    await ui.user.keyboard("{ArrowRight}{F2}{Mod>}a{/Mod}");
    await ui.user.paste("1\n234");
    await ui.user.keyboard("{Enter}");
    expect([rows[0].sum, ui.getByRole("alert").textContent]).toEqual([10, "Enter one number"]);
  });
});

test("a Locale shows, reads and copies numbers, and shows dates", async () => {
  const rows = [{ name: new Date("2027-03-09T00:00Z"), sum: -1234.5 }];
  const ui = await show(rows, {}, "de-DE");
  expect(names(ui, "gridcell")).toEqual(["9.3.2027", "-1.234,5"]);
  await ui.user.keyboard("{ArrowRight}");
  expect(await ui.user.copy()).toBe("-1234,5");
  await ui.user.keyboard("12.000{Enter}");
  expect(rows[0].sum).toBe(12_000);
});

test("a number keeps its minus on the left in right-to-left", async () => {
  const draw = async (dir) => {
    const ui = await render(
      <Table
        label="It"
        dir={dir}
        rows={[-5, "-7.50"]}
        columns={[{ title: "", value: (row) => row, align: "center" }]}
      />,
      { width: 120, height: 100 },
    );
    return ui.image().data;
  };
  expect(Buffer.compare(await draw("rtl"), await draw("ltr"))).toBe(0);
});

test("Enter with any modifier stores the text before a form hears of it", async () => {
  const [rows, sent] = [[{ name: "Ash", sum: 1 }], []];
  const ui = await render(
    () => (
      <Form onSubmit={() => sent.push(rows[0].sum)}>
        <Table label="It" rows={rows} columns={columns} />
      </Form>
    ),
    SIZE,
  );
  await ui.user.keyboard("{Tab}{ArrowRight}150{Mod>}{Enter}{/Mod}1x1{Mod>}{Enter}{/Mod}");
  expect([sent, nodes(ui, "textbox").length]).toEqual([[150], 1]);
});

test("an edit follows its column, and when that is gone the rest of the word edits nothing", async () => {
  const rows = [{ name: "Ash", other: "Elm" }];
  const other = { title: "Other", value: (row) => row.other, onEdit: (row, text) => (row.other = text) };
  const props = { columns: [columns[0], other] };
  const ui = await show(rows, props);
  await ui.user.keyboard("O");
  props.columns = [other, columns[0]];
  await ui.user.keyboard("ak{Enter}Fi");
  props.columns = [other];
  await ui.user.keyboard("r tree{Backspace}{Enter}");
  expect(rows).toEqual([{ name: "Oak", other: "Elm" }]);
  await ui.user.keyboard("Yew{Enter}");
  expect(rows).toEqual([{ name: "Oak", other: "Yew" }]);
});
