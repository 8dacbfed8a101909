import { render } from "imtsx/testing";
import { Icon, ProgressBar, Separator, Spinner } from "imtsx/widgets";
import { icons, Square } from "lucide";
import { describe, expect, test } from "vitest";

const small = { width: 240, height: 60 };
const pixelAt = ({ width, data }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
const samePixels = (a, b) => Buffer.from(a.data).equals(Buffer.from(b.data));

describe("Icon", () => {
  test("every Lucide icon draws something, with no warning", async () => {
    const all = [...new Set(Object.values(icons))];
    expect(all.length).toBeGreaterThan(1000);
    const [size, across] = [12, 50];
    const view = (
      <box row wrap expand>
        {all.map((icon) => (
          <Icon icon={icon} size={size} />
        ))}
      </box>
    );
    const ui = await render(view, { width: size * across, height: size * Math.ceil(all.length / across) });
    const { width, data } = ui.image();
    const inked = new Set();
    for (let pixel = 0; pixel < data.length / 4; pixel++) {
      if (data[4 * pixel] < 220)
        inked.add(Math.floor(pixel / width / size) * across + Math.floor((pixel % width) / size));
    }
    expect([inked.size, ui.warnings]).toEqual([all.length, []]);
  }, 30_000);

  test("takes the text's colour, and is an image only when it has a label", async () => {
    const ui = await render(
      <box row color="red">
        <Icon icon={Square} size={24} />
        <Icon icon={Square} label="Stop" />
      </box>,
      small,
    );
    expect(pixelAt(ui.image(), 12, 3)).toEqual([255, 0, 0]);
    expect(ui.getAllByRole("img")).toEqual([ui.getByRole("img", { name: "Stop" })]);
  });

  test.for([[undefined], [[["text", {}]]], [[["path", { d: "M0 0 nonsense" }]]], [[null]], [[["circle"]]]])(
    "warns of %j",
    async ([icon]) => {
      const ui = await render(<Icon icon={icon} />, small);
      expect(ui.warnings).toEqual([expect.stringMatching(/icon/i)]);
    },
  );
});

describe.for([
  ["Spinner", <Spinner label="Wait" />],
  ["a ProgressBar with no value", <ProgressBar label="Wait" />],
])("%s", ([, view]) => {
  test("is a progress bar with no value, and moves", async () => {
    const ui = await render(view, small);
    expect(ui.getByRole("progressbar", { name: "Wait" }).hasAttribute("aria-valuenow")).toBe(false);
    const before = ui.image();
    ui.advance(100);
    expect(samePixels(before, ui.image())).toBe(false);
  });

  test("lets the app rest with reduced motion, and while it is off screen", async () => {
    const still = await render(view, { ...small, reducedMotion: true });
    const hidden = await render(<box pad={[200, 0]}>{view}</box>, small);
    await expect(Promise.all([still.settle(), hidden.settle()])).resolves.toHaveLength(2);
  });
});

describe("ProgressBar", () => {
  test.for([
    [{ value: 0.29 }, 0.29, "29%"],
    [{ value: 0.999 }, 0.999, "99%"],
    [{ value: 7 }, 1, "100%"],
    [{ value: -1 }, 0, "0%"],
    [{ value: 0, max: 0 }, 0, "100%"],
    [{ value: 3, max: 8, format: (done) => `${done} of 8` }, 3, "3 of 8"],
  ])("%o is at %d, and reads %s", async ([props, now, text]) => {
    const ui = await render(<ProgressBar label="Upload" {...props} />, small);
    ui.getByRole("progressbar", { name: "Upload", value: { now, text } });
    expect([ui.text(), ui.warnings]).toEqual([["Upload", text], []]);
  });

  test.for([
    ["ltr", 20],
    ["rtl", 180],
  ])("fills from the start in %s", async ([dir, x]) => {
    const view = (
      <box dir={dir}>
        <ProgressBar label="Upload" value={0.25} color="red" width={200} hideLabel hideValue />
      </box>
    );
    const image = (await render(view, small)).image();
    expect(pixelAt(image, x, 3)).toEqual([255, 0, 0]);
    expect(pixelAt(image, 200 - x, 3)).not.toEqual([255, 0, 0]);
  });

  test("warns of NaN, and shows no amount", async () => {
    const ui = await render(<ProgressBar label="Upload" value={NaN} />, small);
    expect([ui.text(), ui.warnings]).toEqual([["Upload"], [expect.stringContaining("not NaN")]]);
  });
});

test("a Separator runs across its parent", async () => {
  const ui = await render(
    <box width={100}>
      <Separator id="flat" />
      <box row height={30}>
        <Separator id="upright" vertical />
      </box>
    </box>,
    small,
  );
  expect([ui.rect("flat"), ui.rect("upright")]).toMatchObject([
    { width: 100, height: 1 },
    { width: 1, height: 30 },
  ]);
  expect(ui.getAllByRole("separator").map((line) => line.getAttribute("aria-orientation"))).toEqual([null, "vertical"]);
});
