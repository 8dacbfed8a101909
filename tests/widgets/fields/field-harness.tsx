import { measureText, ref } from "imtsx";
import { render } from "imtsx/testing";
import { TextInput } from "imtsx/widgets";

/** From a framed field's corner to that of its text. */
export const INSET = { x: 10, y: 6 };
export const ROW = 20;
/** Too long for a field of the default width. */
export const LONG = "one two three four five six seven eight nine ten eleven twelve thirteen";

/** One field named "Field", bound to `form.text`, and ways to aim at its text and to read its selection. */
export async function renderField(text, props = {}, { Field = TextInput, ...options } = {}) {
  const form = { text, selection: undefined };
  let measure;
  const View = () => {
    measure?.();
    return (
      <box pad={20} gap={10}>
        <Field id="field" label="Field" bind={ref(form, "text")} selection={ref(form, "selection")} {...props} />
        <box id="after" focusable width={10} height={10} />
      </box>
    );
  };
  const ui = await render(View, { width: 400, height: 200, ...options });
  await ui.settle();
  const widthOf = (shown) => {
    let width;
    measure = () => (width = measureText(shown, { noWrap: true }).width);
    ui.frame();
    measure = undefined;
    return width;
  };
  return Object.assign(ui, {
    form,
    widthOf,
    /** The point just after `before`, if that starts the row. */
    after(before, row = 0) {
      const { x, y } = ui.rect("field");
      return { x: x + INSET.x + widthOf(before), y: y + INSET.y + (row + 0.5) * ROW };
    },
    selected() {
      const { anchor, caret } = form.selection;
      return form.text.slice(Math.min(anchor, caret), Math.max(anchor, caret));
    },
    /** From the corner of the text, as an IME is told. */
    caret() {
      const { x, y } = ui.runtime.focus.box.style.semantics.field.caretRect;
      return { x: x - INSET.x, row: (y - INSET.y) / ROW };
    },
    /** Sends what a browser would after changing its own field. */
    edit(change) {
      ui.send({ type: "edit", target: ui.runtime.tree.find("field").serial, anchor: change.caret, ...change });
      ui.frame();
    },
    isDark({ x, y }) {
      const { data, width } = ui.image();
      return data[(Math.round(y) * width + Math.round(x)) * 4] < 100;
    },
  });
}
