import { ref } from "imtsx";
import {
  Button,
  Combobox,
  ContextMenu,
  DatePicker,
  ListBox,
  Menu,
  MenuBar,
  MenuCheckbox,
  MenuItem,
  MenuRadioGroup,
  MenuSeparator,
  Modal,
  Popup,
  Select,
  Tooltip,
  useToast,
} from "imtsx/widgets";

/** A page of 600×400 with one of each overlay and picker. */
export function allOverlays() {
  const state = { popup: false, modal: false, wrap: false, size: "S", fruit: "Fig", many: [], date: "" };
  const options = [{ value: "", label: "None", disabled: true }, ..."Fig Kiwi Lime a b c d e f g h".split(" ")];
  const fruit = { options, bind: ref(state, "fruit") };

  function View() {
    const toast = useToast();
    const items = [
      <MenuItem label="Notify" shortcut="Mod+N" onClick={() => toast("Done")} />,
      <MenuItem label="Print" disabled />,
      <Menu label="View">
        <MenuCheckbox label="Wrap" bind={ref(state, "wrap")} />
        <MenuSeparator />
        <MenuRadioGroup label="Size" bind={ref(state, "size")} options={["S", "L"]} />
      </Menu>,
    ];
    return (
      <box role="main" grow expand gap={8}>
        <MenuBar>
          <Menu label="File">{items}</Menu>
          <Menu label="Edit">{items}</Menu>
        </MenuBar>
        <text role="heading" level={1}>
          Overlays
        </text>
        <box row gap={8}>
          <Tooltip content="More commands">
            <Menu label="More">{items}</Menu>
          </Tooltip>
          <Button onClick={() => (state.popup = !state.popup)}>Popup</Button>
          {state.popup && (
            <Popup label="Filters" onClose={() => (state.popup = false)}>
              <Select label="In popup" {...fruit} />
            </Popup>
          )}
          <Button onClick={() => (state.modal = true)}>Modal</Button>
        </box>
        <box row wrap gap={8}>
          <Select label="Select" {...fruit} />
          <Combobox label="Combobox" {...fruit} />
          <ListBox label="List" multiple options={options} bind={ref(state, "many")} />
          <DatePicker label="Date" bind={ref(state, "date")} today="2026-03-11" min="2026-03-04" />
        </box>
        {state.modal && (
          <Modal title="Order" onClose={() => (state.modal = false)}>
            <Combobox label="In modal" {...fruit} />
            <Menu label="Menu in modal">{items}</Menu>
          </Modal>
        )}
        <ContextMenu>{items}</ContextMenu>
      </box>
    );
  }
  return { state, View };
}
