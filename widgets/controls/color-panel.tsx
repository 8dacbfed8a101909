import {
  binding,
  callHandler,
  isClickedOutside,
  isKey,
  use,
  type BindProps,
  type Hsla,
  type KeyPress,
  type Tag,
} from "imtsx";
import { useFieldLooks } from "../fields/framed-field.tsx";
import { LineEditor } from "../fields/text-editor.tsx";
import type { ControlProps, LabelProps } from "../widget-props.ts";
import { BLACK, hexToHsva, hsvaToHex, parseTyped, shownHex, type Hsva } from "./color-model.ts";
import { ColorArea, ColorStrip } from "./color-parts.tsx";
import type { CommitProps } from "./slider-behavior.ts";

/** The props of `ColorPanel`. Its value may be any CSS colour string; it writes "#rrggbb". */
export type ColorPanelProps = ControlProps &
  Pick<LabelProps, "label"> &
  CommitProps<string> &
  BindProps<string> & {
    /** Adds a slider for opacity. A colour that is see-through is written as "#rrggbbaa". */
    alpha?: boolean;
  };

/** What the thumbs show, which is finer than the value's bytes and keeps a hue that grey has lost. */
export interface ColorMemory {
  color: Hsva;
}

interface Entry {
  /** What is being typed. */
  draft: string | undefined;
  /** The value before the changes that `onCommit` has yet to hear of. */
  committed: string | undefined;
}

const HUES = /* @__PURE__ */ Array.from({ length: 7 }, (_, sixth): Hsla => [sixth * 60, 100, 50]);

/** Text that is surely complete. Three digits are a colour too, but more often the start of six. */
const WHOLE_HEX = /^\s*#?([\da-f]{6}|[\da-f]{8})\s*$/i;

/** A `ColorPanel` whose caller keeps its memory, so that this can outlive a popup. */
export function RememberingPanel(props: ColorPanelProps & { memory: ColorMemory }): Tag {
  const { bind, value, onChange, onCommit, alpha: hasAlpha, autoFocus, memory, ...box } = props;
  const bound = binding(props);
  const hex = (): string => shownHex(bound.value, hasAlpha);
  if (hex() !== hsvaToHex(memory.color)) memory.color = hexToHsva(hex(), memory.color);
  const entry = use<Entry>("entry", () => ({ draft: undefined, committed: undefined }));

  const write = (next: string): void => {
    entry.committed ??= hex();
    if (next !== hex()) bound.value = next;
  };
  const change = (parts: Partial<Hsva>): void => {
    memory.color = { ...memory.color, ...parts };
    entry.draft = undefined;
    write(hsvaToHex(memory.color));
  };
  const commit = (): void => {
    const { committed = hex() } = entry;
    entry.committed = undefined;
    if (committed !== hex()) callHandler(onCommit, hex());
  };
  const takeDraft = (): void => {
    const typed = entry.draft && parseTyped(entry.draft, hasAlpha);
    if (typed) write(typed);
  };
  const type = (text: string): void => {
    entry.draft = text;
    if (WHOLE_HEX.test(text)) takeDraft();
  };
  const endTyping = (): void => {
    takeDraft();
    entry.draft = undefined;
    commit();
  };
  // A popup around it closes on these two, before the field can lose the focus.
  if (entry.draft !== undefined && isClickedOutside()) endTyping();
  const dropDraftOnEscape = (key: KeyPress): void => {
    if (!isKey(key, "Escape")) return;
    entry.draft = undefined;
    commit();
  };

  const { color } = memory;
  const opaque = hsvaToHex({ ...color, alpha: 1 });
  return (
    <box role="group" width={216} gap={4} {...box}>
      <ColorArea {...{ color, autoFocus }} thumbColor={opaque} onChange={change} onCommit={commit} />
      <box expand margin={[4, 0]}>
        <ColorStrip
          {...{ label: "Hue", max: 360, stops: HUES, thumbColor: [color.hue, 100, 50] }}
          value={color.hue}
          format={(hue) => `${Math.round(hue)}°`}
          onChange={(hue) => change({ hue })}
          onCommit={commit}
        />
        {hasAlpha && (
          <ColorStrip
            {...{ label: "Opacity", hasChecks: true, stops: [`${opaque}00`, opaque], thumbColor: opaque }}
            value={Math.round(color.alpha * 100)}
            format={(percent) => `${percent}%`}
            onChange={(percent) => change({ alpha: percent / 100 })}
            onCommit={commit}
          />
        )}
      </box>
      <LineEditor
        {...useFieldLooks().normal}
        {...{ label: "Hex", expand: true, columns: 9, dir: "ltr", selectOnFocus: true }}
        value={entry.draft ?? hex()}
        onChange={type}
        onCommit={endTyping}
        onBlur={endTyping}
        onKeyDown={dropDraftOnEscape}
      />
    </box>
  );
}

/**
 * What a `ColorPicker` opens, to set in a page or in a popup of your own: an area for saturation and brightness,
 * a slider for hue, and a field that takes hex digits or any CSS colour.
 *
 * @example
 * <ColorPanel label="Brush" bind={ref(brush, "color")} alpha />
 */
export function ColorPanel(props: ColorPanelProps): Tag {
  return <RememberingPanel {...props} memory={use("memory", () => ({ color: BLACK }))} />;
}
