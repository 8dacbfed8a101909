import { inspectBox } from "imtsx";
import { Button, Checkbox, NumberInput, Select, Slider, TextInput } from "imtsx/widgets";
import { describe, expect, test } from "vitest";
import { start } from "../../support/headless-app.ts";
import { box, layOut, rectOf, text } from "./plain-nodes.ts";

const LONG_WORD = "x".repeat(50);
const list = (count) => box({ scroll: "y" }, ...Array.from({ length: count }, () => box({ height: 20 })));
const widths = (tree) => layOut(tree)[0].children.map((child) => child.width);

describe("tracks", () => {
  test.each([
    [3, [100, 100, 100]],
    ["50px 1fr 4FR", [50, 50, 200]],
    ["  repeat( 2 , 10% )minmax(0,1fr)", [30, 30, 240]],
    ["0 1e2px +.5fr", [0, 100, 100]],
    ["fit-content(20px) min-content auto", [0, 0, 300]],
    ["repeat(auto-fill, minmax(70px, 1fr))", [75, 75, 75]],
    ["repeat(auto-fit, minmax(70px, 1fr))", [100, 100, 100]],
    ["none", [300, 300, 300]],
  ])("grid=%j", (grid, wanted) => {
    expect(widths(box({ grid, width: 300 }, box(), box(), box()))).toEqual(wanted);
  });

  test("a count gives equal columns whatever is in them", () => {
    expect(widths(box({ grid: 2, width: 100 }, box({}, box({ width: 80 })), box()))).toEqual([50, 50]);
  });

  test("without grid, the other props do nothing", () => {
    const [, child] = layOut(box({ grid: false, gridRows: "50px", width: 100 }, box({ gridColumn: 2 })));
    expect(rectOf(child)).toEqual([0, 0, 0, 0]);
  });
});

describe("where a grid differs from CSS", () => {
  test.each(["auto 1fr", "auto auto", "auto minmax(0, 1fr)"])("a nested list scrolls in the rows %s", (gridRows) => {
    const shell = (count) => layOut(box({}, box({ grid: true, gridRows }, text("Title"), box({}, list(count)))));
    const [, , title, , long] = shell(100);
    expect([title.height, long.height, long.overflowY]).toEqual([20, 280, 1720]);
    expect(shell(3)[4].height).toBe(60);
  });

  test("wide content scrolls inside an fr column", () => {
    const wide = box({}, box({ scroll: "x" }, box({ width: 1000 })));
    expect(widths(box({ grid: "100px 1fr" }, box(), wide))).toEqual([100, 300]);
  });

  test("the children of a scrolling grid keep their content, also where they clip", () => {
    const card = box({ clip: true }, box({ height: 200 }));
    const [grid, first] = layOut(box({ grid: 1, scroll: "y", pad: 5 }, card, card));
    expect([first.height, grid.overflowY]).toEqual([200, 110]);
  });

  test.each(["auto 1fr", "auto auto"])("a long word breaks in the columns %s, and a label stays whole", (grid) => {
    expect(widths(box({ grid }, text("Address"), text(LONG_WORD)))).toEqual([70, 330]);
    const [, , , , word] = layOut(
      box({ row: true }, box({ width: 100 }), box({ grid }, text("Address"), text(LONG_WORD))),
    );
    expect(word.width).toBe(230);
  });

  test("words stay whole in many columns that overflow, and in a grid that scrolls sideways", () => {
    const labels = Array.from({ length: 10 }, () => text("Cancel"));
    expect(widths(box({ grid: "repeat(10, auto)" }, ...labels))).toEqual(Array(10).fill(60));
    expect(layOut(box({ grid: "1fr", scroll: "x" }, text(LONG_WORD)))[0].overflowX).toBe(100);
  });
});

test.each(["ltr", "rtl"])("a grid scrolls to the end of its tracks and its padding: %s", (dir) => {
  const [grid] = layOut(box({ grid: "300px 300px", gridRows: "200px 200px", scroll: true, pad: 10, dir }, box()));
  expect([grid.overflowX, grid.overflowY]).toEqual([220, 120]);
});

describe("bad values", () => {
  const tracks = ["", "200", "1fr,1fr", "-1px", "2em", "1e999px", "[a] 1fr", "subgrid", "calc(1px + 2%)", "none 1fr"];
  const functions = ["minmax(1fr, 2fr)", "minmax(1px)", "fit-content(1fr)", "1fr)", "repeat(2, 1fr", "repeat(0, 1fr)"];
  const repeats = [
    "repeat(2, repeat(2, 1px))",
    "repeat(auto-fill, 1fr)",
    "repeat(auto-fit, 1px) repeat(auto-fit, 1px)",
  ];
  const lines = [0, 1.5, "0", "span 0", "span -1", "span", "1 / 2 / 3", "1 /", "header", "span 2 span"];

  test("each warns once with its prop and path, and counts as unset", async () => {
    const cases = [
      ...[...tracks, ...functions, ...repeats, 0, 2.5, NaN, ["1fr"]].map((value) => ["grid", value]),
      ...lines.map((value) => ["gridColumn", value]),
      ["gridRows", true],
      ["gridAutoRows", "repeat(2, 1px)"],
      ["gridFlow", "across"],
    ];
    for (const [prop, value] of cases) {
      const Cards = () => (
        <box width={100} {...{ [prop]: value }}>
          <box id="child" />
        </box>
      );
      const app = await start(() => <Cards />);
      app.frame();
      expect(app.warnings, `${prop}=${value}`).toEqual([
        expect.stringMatching(new RegExp(`^The prop "${prop}" must be .*Cards > box\\.$`)),
      ]);
      expect(app.rect("child").width).toBe(0);
    }
  });

  test.each([
    ["grid", 1e9],
    ["grid", "repeat(60000, 1px 2px)"],
    ["gridRows", `repeat(${"9".repeat(400)}, 1fr)`],
    ["gridColumn", -1e9],
    ["gridRow", "1 / 100002"],
    ["gridRow", "span 100001"],
  ])("too many tracks in %s meet the limit (%#)", async (prop, value) => {
    const Cards = () => <box {...{ [prop]: value }} />;
    await expect(start(() => <Cards />)).rejects.toThrow(new RegExp(`"${prop}" .* limit of 100,000.*Cards`, "s"));
  });

  test("auto-fill stops at the limit, with a warning", async () => {
    const Ruler = () => (
      <box grid="repeat(auto-fill, 1px)" width={1e12}>
        <box id="last" gridColumn={-2} />
      </box>
    );
    const app = await start(() => <Ruler />);
    expect(app.rect("last").x).toBe(99_999);
    expect(app.warnings).toEqual([expect.stringMatching(/"grid" .* limit of 100,000 tracks.*Ruler > box/)]);
  });
});

test("a widget takes its place in a grid whole, with its label", async () => {
  const place = { gridColumn: 2, justifySelf: "start" };
  const ref = (value) => ({ value });
  const app = await start(() => (
    <box grid="100px 250px">
      <Button id="0" {...place}>
        Save
      </Button>
      <TextInput id="1" label="Name" bind={ref("")} {...place} />
      <NumberInput id="2" label="Age" bind={ref(1)} {...place} />
      <Select id="3" label="Size" options={["S"]} bind={ref("S")} {...place} />
      <Checkbox id="4" label="Agree" bind={ref(false)} {...place} />
      <Slider id="5" label="Volume" bind={ref(0)} {...place} />
    </box>
  ));
  for (const id of "012345") expect(app.rect(id).x, id).toBeGreaterThanOrEqual(100);
  expect(app.warnings).toEqual([]);
});

test("inspectBox gives the tracks as they are after a change", async () => {
  let columns = "repeat(2, 10px 20px)";
  let info;
  let transform = undefined;
  const app = await start(() => {
    info = inspectBox({ x: 1, y: 1 });
    return (
      <box
        grid={columns}
        gridRows="30px"
        gap={2}
        pad={5}
        width={100}
        dir="rtl"
        bg="red"
        transform={transform}
        origin={[0, 0]}
      />
    );
  });
  app.frame();
  expect(info.grid.columns.map(({ x, width }) => [x, width]).join(" ")).toBe("85,10 63,20 51,10 29,20");
  expect(info.grid.rows).toEqual([{ y: 5, height: 30 }]);
  columns = "1fr";
  app.frame();
  expect(info.grid.columns).toEqual([{ x: 5, width: 90 }]);
  transform = { scale: 2 };
  await app.settle();
  app.frame();
  expect(info.grid).toEqual({ columns: [{ x: 10, width: 180 }], rows: [{ y: 10, height: 60 }] });
});
