import { expect, test, vi } from "vitest";
import Cells from "../../../playground/examples/cells.tsx";
import { show } from "./preview.tsx";

// The sheet lives in module variables, so each test keeps to cells of its own.
async function sheet() {
  const ui = await show(Cells, { width: 520, height: 330 });
  const cell = (name) =>
    ui.container.querySelector(
      `[aria-rowindex="${Number(name.slice(1)) + 2}"] [aria-colindex="${name.charCodeAt(0) - 63}"]`,
    );
  const enter = async (name, text) => {
    await ui.user.click(cell(name));
    await ui.user.paste(text);
  };
  return { ui, cell, enter, read: (...names) => names.map((name) => cell(name).textContent) };
}

test("a double click edits a cell's formula, and a change reaches all that depend on it", async () => {
  const { ui, cell, enter, read } = await sheet();
  expect(read("D1", "D2", "D3")).toEqual(["7", "12.75", "19.75"]);
  await enter("C1", "4");
  expect(read("D1", "C3", "D3")).toEqual(["14", "7", "26.75"]);
  await enter("B4", "=A1*2");
  await ui.user.dblClick(cell("D3"));
  expect(ui.getByRole("textbox").value).toBe("=SUM(D1:D2)");
  await expect(ui).toMatchScreenshot("cells");
  await ui.user.keyboard("{End}*2{Enter}");
  expect(read("D3")).toEqual(["53.5"]);
});

test("the sheet runs from A0 to Z99", async () => {
  const { ui, enter, read } = await sheet();
  await enter("E0", "=Z99+1");
  await ui.user.keyboard("{Mod>}{End}{/Mod}41{Enter}");
  expect(read("Z99")).toEqual(["41"]);
  await ui.user.keyboard("{Mod>}{Home}{/Mod}");
  expect(read("E0")).toEqual(["42"]);
});

test("a cycle is an error in its cells and in their readers, until it is broken", async () => {
  const { enter, read } = await sheet();
  await enter("A5", "=B5+1");
  await enter("C5", "=SUM(A5:B5)");
  await enter("B5", "=A5");
  await enter("D5", "=D5");
  expect(read("A5", "B5", "C5", "D5")).toEqual(["#CYCLE", "#CYCLE", "#CYCLE", "#CYCLE"]);
  await enter("B5", "2");
  expect(read("A5", "B5", "C5")).toEqual(["3", "2", "5"]);
});

test("a formula is worked out again only when a cell that it reads changes", async () => {
  const { enter, read } = await sheet();
  await enter("B6", "=MAX(A6, 12345)");
  const max = vi.spyOn(Math, "max");
  const runs = () => max.mock.calls.filter((numbers) => numbers[1] === 12345).length;
  await enter("C6", "1");
  const afterOther = runs();
  await enter("A6", "20000");
  const afterOwn = runs();
  max.mockRestore();
  expect([afterOther, afterOwn, ...read("B6")]).toEqual([0, 1, "20000"]);
});

test("formulas give numbers, or an error that names the kind of fault", async () => {
  const { enter, read } = await sheet();
  const expected = {
    "=1+2*3-4/8": "6.5",
    "=8-2-1": "5",
    "=-(1 + 2) * -1e1": "30",
    "=0.1+0.2": "0.3",
    "=average(b2:a0)": "3.875",
    "=MIN(B1:B2, 9, 1+1)": "2",
    "=Y50+1": "1",
    "=1/0": "#DIV/0",
    "=A0+1": "#VALUE",
    "=A100": "#NAME",
    "=alert(1)": "#NAME",
    "=(1+": "#SYNTAX",
    "=1 2": "#SYNTAX",
    "=AVERAGE(Y1:Y2)": "#NUM",
    "0x10": "0x10",
  };
  const results = {};
  for (const formula of Object.keys(expected)) {
    await enter("A7", formula);
    [results[formula]] = read("A7");
  }
  expect(results).toEqual(expected);
});
