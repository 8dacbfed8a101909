import { describe, expect, test } from "vitest";
import { render } from "imtsx/testing";
import {
  Button,
  Menu,
  MenuBar,
  MenuCheckbox,
  MenuItem,
  MenuRadioGroup,
  MenuSeparator,
  Modal,
  Popup,
  TextInput,
  Themed,
  Toggle,
  Tooltip,
  useToast,
} from "imtsx/widgets";
import { file, folder } from "../../../widgets/display/glyphs.ts";
import { at } from "../../support/semantics.ts";

// The dark sheets are also the right-to-left ones, at twice the scale.
describe.each([
  ["light", 1, "ltr"],
  ["dark", 2, "rtl"],
])("in the %s theme", (theme, scale, dir) => {
  const show = (view, width, height) =>
    render(
      <Themed theme={theme} dir={dir} grow expand>
        {view}
      </Themed>,
      { width, height, scale },
    );

  test("menus", async () => {
    const ui = await show(
      <>
        <MenuBar>
          <Menu label="File">
            <MenuItem label="New" icon={file} shortcut="Mod+N" />
            <MenuItem label="Save" shortcut="Mod+Shift+S" disabled />
            <Menu label="View" icon={folder}>
              <MenuCheckbox label="Wrap" value={true} />
              <MenuCheckbox label="Numbers" value={false} shortcut="F7" />
              <MenuSeparator />
              <MenuRadioGroup label="Size" value="Small" options={["Small", "Large"]} />
            </Menu>
            <MenuSeparator />
            <MenuItem label="Delete" variant="danger" />
          </Menu>
          <Menu label="Edit" />
          <Menu label="Help" disabled />
        </MenuBar>
        <box row gap={8} pad={8} margin={["auto", 0, 0, 0]}>
          <Menu label="More" />
          <Menu label="Icon" icon={folder} hideLabel />
        </box>
      </>,
      380,
      250,
    );
    await ui.user.click(at(ui, "menuitem", "File"));
    await ui.user.click(at(ui, "menuitem", "View"));
    await ui.user.hover(at(ui, "menuitemcheckbox", "Numbers"));
    await expect(ui).toMatchScreenshot(`menus-${theme}`);
  });

  test("a popup, a tooltip and toasts", async () => {
    let toast;
    const View = () => {
      toast = useToast();
      return (
        <box row pad={12} gap={120}>
          <Button>Filters</Button>
          <Popup label="Filters">
            <Toggle label="Errors only" value={true} />
          </Popup>
          <Tooltip content="Saves the file">
            <Button>Save</Button>
          </Tooltip>
        </box>
      );
    };
    const ui = await show(<View />, 372, 370);
    toast("Copied");
    toast("Deleted 3 files", { variant: "success", action: { label: "Undo", onClick() {} } });
    toast("The disk is nearly full", { variant: "warning" });
    toast("Not saved", { variant: "danger", description: "The server did not answer in time" });
    await ui.user.keyboard("{Tab}{Tab}{Tab}");
    await expect(ui).toMatchScreenshot(`notices-${theme}`);
  });

  test("a modal", async () => {
    const actions = [<Button>Cancel</Button>, <Button variant="primary">Rename</Button>];
    const ui = await show(
      <Modal title="Rename the file" onClose={() => {}} actions={actions}>
        Links to it will follow
        <TextInput label="Name" value="notes.txt" expand />
      </Modal>,
      360,
      240,
    );
    await ui.settle();
    await expect(ui).toMatchScreenshot(`modal-${theme}`);
  });
});
