import { shortcut } from "imtsx";
import { render } from "imtsx/testing";
import { Button, Form, Modal } from "imtsx/widgets";

/** Each ends the edit of the field that has the focus. */
export const WAYS_OUT = {
  Enter: (ui) => ui.user.keyboard("{Enter}"),
  "Ctrl+Enter": (ui) => ui.user.keyboard("{Control>}{Enter}{/Control}"),
  "Alt+Enter": (ui) => ui.user.keyboard("{Alt>}{Enter}{/Alt}"),
  "Shift+Enter": (ui) => ui.user.keyboard("{Shift>}{Enter}{/Shift}"),
  Tab: (ui) => ui.user.tab(),
  Escape: (ui) => ui.user.keyboard("{Escape}"),
  "a click on Save": (ui) => ui.user.click("save"),
  "a tap on Save": (ui) => ui.user.click("save", { kind: "touch" }),
  "a screen reader's press on Save": (ui) => {
    ui.send({ type: "activate", target: ui.runtime.tree.find("save").serial });
    ui.frame();
  },
  "a shortcut that saves": (ui) => ui.user.keyboard("{Control>}s{/Control}"),
  "a shortcut that switches tabs": (ui) => ui.user.keyboard("{Control>}2{/Control}"),
  "the backdrop": (ui) => ui.user.click({ x: 2, y: 2 }),
  "the page taking the focus": (ui) => {
    ui.send({ type: "blur" });
    ui.frame();
  },
  "no longer being built": (ui) => {
    ui.scene.isShown = false;
    ui.frame();
  },
};

/** A field in a form in a modal. Save is built before it, and notes what `read` gives at that moment. */
export async function renderInDialog(field, read) {
  const scene = { isOpen: true, isShown: true, saved: [] };
  const save = () => scene.saved.push(read());
  function Content() {
    if (shortcut("Mod+S")) save();
    if (shortcut("Mod+2")) scene.isShown = false;
    return (
      <Form onSubmit={save}>
        <Button id="save" onClick={save}>
          Save
        </Button>
        {scene.isShown && field()}
      </Form>
    );
  }
  const ui = await render(
    () =>
      scene.isOpen && (
        <Modal title="Edit" onClose={() => (scene.isOpen = false)}>
          <Content />
        </Modal>
      ),
    { width: 600, height: 600, reducedMotion: true },
  );
  return Object.assign(ui, { scene });
}
