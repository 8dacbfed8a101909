import { binding, use, useId, type BoxProps, type Ref, type Tag } from "imtsx";
import { numberLook } from "../display/readout.tsx";
import { Labelled } from "../labelled.tsx";
import { Popup } from "../overlays/popup.tsx";
import { fromTheme } from "../theme.ts";
import { emitEditor, type CallProps, type LabelProps } from "../widget-props.ts";
import { BLACK, shownHex } from "../controls/color-model.ts";
import { RememberingPanel, type ColorPanelProps } from "../controls/color-panel.tsx";
import { Checks } from "../controls/color-parts.tsx";
import { COVER } from "../controls/cover.ts";

/** The props of `ColorPicker`. Its value may be any CSS colour string; it writes "#rrggbb". */
export type ColorPickerProps = ColorPanelProps &
  LabelProps & {
    /** Shows the swatch alone, without its hex digits. */
    hideValue?: boolean;
  };

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const size = Math.max(8, theme.controlHeight - 12);
  const radius = Math.max(0, theme.radius - 3);
  const frame: BoxProps = {
    row: true,
    crossAlign: "center",
    gap: 8,
    minHeight: theme.controlHeight,
    pad: 6,
    radius: theme.radius,
    bg: theme.surface,
    color: theme.text,
    selectable: false,
  };
  const opener: BoxProps = {
    float: COVER,
    radius: theme.radius,
    border: 1,
    borderColor: theme.controlBorder,
    hover: { borderColor: theme.text },
    focusRing: theme.focusRing,
  };
  return {
    frame,
    opener,
    size,
    swatch: { width: size, height: size, radius, border: 1, borderColor: theme.pressTint },
  };
});

/**
 * A swatch that opens a `ColorPanel`. The value follows each change, and Escape or a press outside closes the panel.
 *
 * @example
 * <ColorPicker label="Fill" bind={ref(shape, "fill")} alpha />
 */
export function ColorPicker(props: ColorPickerProps): Tag {
  const ownId = useId();
  const { id = ownId, autoFocus, bind, value, onChange, onCommit, alpha, hideValue, ...labelled } = props;
  const { label, disabled } = props;
  const { frame, opener, size, swatch } = useLooks();
  const state = use("picker", () => ({ isOpen: false, color: BLACK }));
  if (disabled) state.isOpen = false;
  const color = binding(props);
  const hex = shownHex(color.value, alpha);
  return (
    <Labelled {...labelled} controlId={id}>
      <box {...frame} selfAlign={hideValue ? "start" : undefined}>
        <box width={size} height={size}>
          {hex.length > 7 && <Checks radius={swatch.radius} />}
          <box {...swatch} float={[0, 0]} bg={hex} />
        </box>
        {!hideValue && (
          <box minWidth={alpha ? 84 : 66} decorative>
            <text {...numberLook(hex)}>{hex}</text>
          </box>
        )}
        {/* It lies over the digits: inside it, they would have to be part of its name. */}
        <box
          {...opener}
          {...{ id, label, autoFocus, description: hex, hasPopup: "dialog", expanded: state.isOpen }}
          onClick={() => (state.isOpen = !state.isOpen)}
        />
      </box>
      {state.isOpen && (
        <Popup anchor={id} label={label} trapFocus onClose={() => (state.isOpen = false)}>
          <RememberingPanel {...{ label, alpha, onCommit }} bind={color} memory={state} autoFocus />
        </Popup>
      )}
    </Labelled>
  );
}

/**
 * Draws a `ColorPicker`, and tells whether its colour was changed.
 *
 * @example
 * if (colorPicker("Ink", ref(pen, "color"))) redraw();
 */
export function colorPicker(label: string, bind: Ref<string>, props?: CallProps<ColorPickerProps>): boolean {
  return emitEditor<string, ColorPickerProps>(ColorPicker, { ...props, label, bind });
}
