import { ref, use } from "imtsx";
import {
  Button,
  Modal,
  Popup,
  SegmentedControl,
  Select,
  Tooltip,
  useTheme,
  useToast,
  type PopupSide,
} from "imtsx/widgets";

const SIDES: PopupSide[] = ["top", "bottom", "left", "right"];
const state = { side: "bottom" as PopupSide, isAsking: false, size: "Medium" };

/** A popup is open for as long as it is drawn, and stands at the widget before it. */
function Opener({ name }: { name: string }) {
  const popup = use("popup", () => ({ isOpen: false }));
  return (
    <box>
      <Button
        expanded={popup.isOpen}
        onClick={() => (popup.isOpen = !popup.isOpen)}
      >
        {name}
      </Button>
      {popup.isOpen && (
        <Popup
          label={name}
          side={state.side}
          align="center"
          width={180}
          gap={8}
          onClose={() => (popup.isOpen = false)}
        >
          Escape, or a press outside, closes the topmost popup.
          <Opener name="One more" />
        </Popup>
      )}
    </box>
  );
}

export default function Popups() {
  const theme = useTheme();
  const toast = useToast();
  const close = () => (state.isAsking = false);
  function order() {
    close();
    toast(`Ordered: ${state.size}`, { variant: "success" });
  }

  return (
    <box grow expand pad={20} gap={12}>
      <SegmentedControl
        label="Side"
        options={SIDES}
        bind={ref(state, "side")}
      />
      <text color={theme.mutedText}>
        Popups escape this clipping box, and flip or shift to stay in the
        window.
      </text>
      <box
        clip
        grow
        expand
        mainAlign="between"
        pad={8}
        bg={theme.hoverTint}
        radius={10}
      >
        <Opener name="Start" />
        <box selfAlign="center">
          <Opener name="Middle" />
        </box>
        <box selfAlign="end">
          <Opener name="End" />
        </box>
      </box>
      <Tooltip content="Opens a modal with a list inside">
        <Button variant="primary" onClick={() => (state.isAsking = true)}>
          Order…
        </Button>
      </Tooltip>
      {state.isAsking && (
        <Modal
          title="Order a coffee"
          onClose={close}
          actions={
            <Button variant="primary" onClick={order}>
              Order
            </Button>
          }
        >
          <Select
            label="Size"
            options={["Small", "Medium", "Large"]}
            bind={ref(state, "size")}
            expand
          />
        </Modal>
      )}
    </box>
  );
}
