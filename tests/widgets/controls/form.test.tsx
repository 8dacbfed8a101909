import { render } from "imtsx/testing";
import { Checkbox, DragValue, Form, Labelled, Slider, TextInput } from "imtsx/widgets";
import { expect, test } from "vitest";
import { focused } from "./setup.tsx";

const IDS = ["a", "b", "c", "d"];

function show(form = {}, state = { label: "A longer label" }) {
  const view = () => (
    <Form width={360} {...form}>
      <TextInput id="a" label="A" value="" />
      <box expand>
        <Slider id="b" label={state.label} value={0} hideValue />
      </box>
      <DragValue id="c" label="Third" value={0} />
      <Labelled label="">
        <Checkbox id="d" label="Tick" value={false} />
      </Labelled>
    </Form>
  );
  return render(view, { width: 400, height: 300 });
}

const spans = (ui) => [...new Set(IDS.map((id) => `${ui.rect(id).x} to ${ui.rect(id).x + ui.rect(id).width}`))];

test("F3 controls line up in the first frame, at any depth", async () => {
  const ui = await show();
  expect(spans(ui)).toEqual([expect.stringMatching(/^10\d to 360$/)]);
  const first = ui.image();
  ui.frame(16);
  expect(Buffer.from(ui.image().data).equals(Buffer.from(first.data))).toBe(true);
  expect(ui.warnings).toEqual([]);
});

test("the column follows the widest label in the same frame, up to a limit", async () => {
  const state = { label: "word ".repeat(20) };
  const ui = await show({}, state);
  expect(spans(ui)).toEqual(["212 to 360"]);
  state.label = "B";
  ui.frame();
  expect(spans(ui)).toEqual([expect.stringMatching(/^4\d to 360$/)]);
});

test.for([
  [{ labelWidth: 120 }, "132 to 360"],
  [{ labelWidth: 120, dir: "rtl" }, "0 to 228"],
  [{ labels: "above" }, "0 to 360"],
])("with %o the controls reach from %s", async ([form, span]) => {
  expect(spans(await show(form))).toEqual([span]);
});

test("a click on a label focuses its control", async () => {
  const ui = await show({ labels: "above", label: "Settings" });
  ui.getByRole("form", { name: "Settings" });
  await ui.user.click({ x: 10, y: ui.rect("c").y - 12 });
  expect(focused(ui)).toBe("Third");
});

test("a disabled form disables all in it", async () => {
  const ui = await show({ disabled: true });
  await ui.user.tab();
  expect(focused(ui)).toBeUndefined();
});

test("outside a form, the control shrinks before its label wraps", async () => {
  const view = (width) => (
    <box id="row" row width={width}>
      <TextInput label="First name" value="" />
    </box>
  );
  const [narrow, narrower] = [await render(view(180)), await render(view(80))];
  expect([narrow.rect("row").height, narrower.rect("row").height > 32]).toEqual([32, true]);
});
