import { expect, test } from "vitest";
import { render } from "imtsx/testing";
import {
  Button,
  button,
  Menu,
  darkTheme,
  lightTheme,
  Modal,
  Themed,
  useTheme,
  Tooltip,
  tooltip,
  tooltipBehavior,
  useToast,
} from "imtsx/widgets";
import { afterKeys, at, names, nodeOf } from "../../support/semantics.ts";

const SIZE = { width: 400, height: 300 };
const tips = (ui) => names(ui, "tooltip");

function Hint() {
  const props = tooltipBehavior().box;
  return props && <box {...props}>Own look</box>;
}

const toolbar = (
  <box row pad={60} gap={4}>
    <Tooltip content="Saves">
      <Button id="save">Save</Button>
    </Tooltip>
    {() => {
      button("Open", { id: "open" });
      tooltip("Opens");
      button("Quiet", { id: "quiet" });
      tooltip("Never", { disabled: true });
    }}
    <Button>Own</Button>
    <Hint />
  </box>
);

test("a tooltip waits for the pointer to rest, and the next one shows at once", async () => {
  const ui = await render(toolbar, SIZE);
  expect(nodeOf(ui, "button", "Save").states.description).toBe("Saves");
  await ui.user.hover("save");
  ui.advance(250);
  expect(tips(ui)).toEqual([]);
  ui.advance(250);
  expect(tips(ui)).toEqual(["Saves"]);
  expect(at(ui, "tooltip").y).toBeLessThan(ui.rect("save").y);
  await ui.user.hover("open");
  expect(tips(ui)).toEqual(["Opens"]);
  await ui.user.hover("quiet");
  ui.advance(1000);
  expect([tips(ui), ui.runtime.scheduler.delay]).toEqual([[], Infinity]);
});

test("the pointer can go on to a tooltip, and a press or Escape hides it until the pointer comes again", async () => {
  const ui = await render(toolbar, SIZE);
  const rest = async (target) => {
    await ui.user.hover(target);
    ui.advance(1000);
    return tips(ui);
  };
  await rest("save");
  await ui.user.hover({ x: at(ui, "tooltip").x, y: 57 });
  expect(await rest(at(ui, "tooltip"))).toEqual(["Saves"]);
  await rest("save");
  await ui.user.keyboard("{Escape}");
  expect(await rest("save")).toEqual([]);
  expect(await rest("open")).toEqual(["Opens"]);
  await ui.user.click("open");
  expect(await rest("open")).toEqual([]);
});

test("the keyboard's focus shows a tooltip at once, and Escape hides it", async () => {
  const ui = await render(toolbar, SIZE);
  const seen = await afterKeys(ui, ["{Tab}", "{Escape}", "{Tab}", "{Tab}", "{Tab}"], tips);
  expect(seen).toEqual([["Saves"], [], ["Opens"], [], ["Own look"]]);
});

test("Escape hides a tooltip before the modal under it", async () => {
  let closes = 0;
  const modal = (
    <Modal title="Tools" onClose={() => closes++}>
      {toolbar}
    </Modal>
  );
  const ui = await render(modal, SIZE);
  const seen = await afterKeys(ui, ["{Tab}", "{Escape}", "{Escape}"], () => [tips(ui).length, closes].join());
  expect(seen).toEqual(["1,0", "0,0", "0,1"]);
});

test("a tooltip makes way for the menu that its button opens", async () => {
  const ui = await render(
    <Tooltip content="More">
      <Menu label="File" />
    </Tooltip>,
    SIZE,
  );
  const seen = await afterKeys(ui, ["{Tab}", "{Enter}"], () => [...tips(ui), ...names(ui, "menu")]);
  expect(seen).toEqual([["More"], ["File"]]);
});

async function withToast(view) {
  let toast;
  const ui = await render(() => ((toast = useToast()), view), SIZE);
  return { ui, toast };
}

test("a toast can be shown after an await by a component that is gone, in its own app alone", async () => {
  let isShown = true;
  function Saver() {
    const toast = useToast();
    const save = async () => {
      isShown = false;
      await Promise.resolve();
      toast("Saved");
    };
    return <Button onClick={save}>Save</Button>;
  }
  const other = await withToast();
  const ui = await render(() => isShown && <Saver />, SIZE);
  await ui.user.keyboard("{Tab}{Enter}");
  other.ui.frame();
  expect([ui.text(), other.ui.text()]).toEqual([["Saved"], []]);
  expect(ui.getByRole("status").closest("[aria-live=polite]")).not.toBeNull();
  ui.advance(4500);
  expect(ui.text()).toEqual(["Saved"]);
  ui.advance(1000);
  expect([ui.text(), ui.runtime.scheduler.delay]).toEqual([[], Infinity]);
});

test("a toast's time stands still under the pointer", async () => {
  const { ui, toast } = await withToast();
  toast("Copied", { duration: 1000 });
  ui.advance(600);
  await ui.user.hover(at(ui, "status"));
  ui.advance(9000);
  await ui.user.unhover();
  ui.advance(200);
  expect(ui.text()).toEqual(["Copied"]);
  ui.advance(300);
  expect(ui.text()).toEqual([]);
});

test("toasts past four wait their turn, and close by key and by code", async () => {
  const { ui, toast } = await withToast();
  const closers = [..."abcdef"].map((message) => toast(message, { duration: Infinity }));
  await ui.user.keyboard("{Tab}{Enter}");
  expect(ui.text()).toEqual([..."bcde"]);
  closers[2]();
  await ui.settle();
  expect(ui.text()).toEqual([..."bdef"]);
});

test("a toast stands above a modal that opens later, and its action closes only itself", async () => {
  const log = [];
  let isOpen = false;
  const { ui, toast } = await withToast(() => isOpen && <Modal title="Later" onClose={() => log.push("modal")} />);
  toast("Deleted", { variant: "danger", action: { label: "Undo", onClick: () => log.push("undo") } });
  ui.frame();
  isOpen = true;
  ui.frame();
  await ui.user.click(ui.getByRole("button", { name: "Undo" }));
  expect([log, names(ui, "alert")]).toEqual([["undo"], []]);
});

test("a toast takes a look of its own, lets presses pass beside it, and names bad options", async () => {
  let clicks = 0;
  const { ui, toast } = await withToast(<box grow expand onClick={() => clicks++} />);
  toast("Hi", { render: (message, close) => <Button onClick={close}>{message}!</Button> });
  ui.frame();
  await ui.user.click({ x: 30, y: at(ui, "status").y });
  await ui.user.click(at(ui, "button", "Hi!"));
  expect([clicks, ui.text()]).toEqual([1, []]);
  expect(() => toast("x", { variant: "error" })).toThrow(/info, success, warning, danger, not "error"/);
  expect(() => toast("x", { duration: NaN })).toThrow(/duration/);
});

test.each([
  ["fills the window", { grow: true, expand: true }, darkTheme],
  ["is a sidebar", { grow: true, width: 100 }, lightTheme],
])("a toast from above a dark theme that %s", async (_, size, expected) => {
  const surfaces = new Set();
  let toast;
  const App = () => {
    toast = useToast();
    return <Themed theme="dark" {...size} />;
  };
  const ui = await render(App, SIZE);
  toast("Saved", { render: () => void surfaces.add(useTheme().surface) });
  await ui.waitFor(() => expect([...surfaces]).toEqual([expected.surface]));
});
