import { ref } from "imtsx";
import { render } from "imtsx/testing";
import {
  Button,
  Checkbox,
  ColorPicker,
  DatePicker,
  DragValue,
  Form,
  Labelled,
  Modal,
  NumberInput,
  Slider,
  TextArea,
  TextInput,
} from "imtsx/widgets";
import { expect, test } from "vitest";
import { focused } from "../../support/semantics.ts";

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

test("controls line up in the first frame, at any depth", async () => {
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

test("Enter in a field submits the form with what was typed, unless a control or a popup has it", async () => {
  const data = { name: "", age: 1, day: "", notes: "", color: "#000000" };
  const sent = [];
  const ui = await render(() => (
    <Modal title="Edit" onClose={() => {}}>
      <Form onSubmit={() => sent.push({ ...data })}>
        <TextInput id="name" label="Name" bind={ref(data, "name")} />
        <NumberInput id="age" label="Age" bind={ref(data, "age")} max={50} />
        <DatePicker id="day" label="Day" bind={ref(data, "day")} today="2027-01-01" />
        <TextArea id="notes" label="Notes" bind={ref(data, "notes")} />
        <TextInput id="own" label="Own" value="" onSubmit={() => {}} />
        <ColorPicker id="color" label="Colour" bind={ref(data, "color")} />
        <Button id="other">Other</Button>
      </Form>
    </Modal>
  ));
  await ui.user.type("name", "A{Enter>2/}");
  await ui.user.type("age", "99{Enter}");
  await ui.user.type("day", "3/9/27{Enter}");
  await ui.user.type("notes", "a{Enter}b{Mod>}{Enter}{/Mod}");
  expect(sent).toMatchObject([{ name: "A" }, { age: 50 }, { day: "2027-03-09" }, { notes: "a\nb" }]);

  await ui.user.type("own", "{Enter}");
  await ui.user.type("other", "{Enter}");
  await ui.user.click("color");
  await ui.user.type(ui.getByDisplayValue(/000000/), "{Enter}");
  expect(sent).toHaveLength(4);
});
