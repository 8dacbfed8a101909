import { binding, use, useId, type BindProps, type Hsla, type Tag } from "imtsx";
import { useEdit, type Reading } from "../fields/edit.ts";
import { useFieldLooks } from "../fields/framed-field.tsx";
import { LineEditor } from "../fields/text-editor.tsx";
import { FieldMessage } from "../labelled.tsx";
import { useLocale } from "../locale/locale.tsx";
import { writePercent } from "../locale/write-number.ts";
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

const HUES = /* @__PURE__ */ Array.from({ length: 7 }, (_, sixth): Hsla => [sixth * 60, 100, 50]);

/** Text that is surely complete. Three digits are a colour too, but more often the start of six. */
const WHOLE_HEX = /^\s*#?([\da-f]{6}|[\da-f]{8})\s*$/i;

/** A `ColorPanel` whose caller keeps its memory, so that this can outlive a popup. */
export function RememberingPanel(props: ColorPanelProps & { memory: ColorMemory }): Tag {
  const { bind, value, onChange, onCommit, alpha: hasAlpha, autoFocus, memory, ...box } = props;
  const bound = binding(props);
  const hex = (): string => shownHex(bound.value, hasAlpha);
  if (hex() !== hsvaToHex(memory.color)) memory.color = hexToHsva(hex(), memory.color);
  const { tag, texts } = useLocale();
  const errorId = useId();
  /** A colour that is the same stays as the caller spelled it. */
  const spelled = (next: string, was: string): string => (next === shownHex(was, hasAlpha) ? was : next);
  const read = (draft: string): Reading<string> => {
    const typed = parseTyped(draft, hasAlpha);
    if (typed) return { value: spelled(typed, edit.startValue), waits: !WHOLE_HEX.test(draft) };
    return draft.trim() === "" ? undefined : { problem: texts.notAColor };
  };
  const edit = useEdit<string>({ source: props, read, onCommit });
  const change = (parts: Partial<Hsva>): void => {
    memory.color = { ...memory.color, ...parts };
    edit.set(spelled(hsvaToHex(memory.color), edit.startValue));
  };
  const commit = (): void => void edit.commit();

  const { color } = memory;
  const opaque = hsvaToHex({ ...color, alpha: 1 });
  return (
    <box role="group" width={216} gap={4} {...box}>
      <ColorArea {...{ color, autoFocus }} thumbColor={opaque} onChange={change} onCommit={commit} />
      <box expand margin={[4, 0]}>
        <ColorStrip
          {...{ label: texts.hue, max: 360, stops: HUES, thumbColor: [color.hue, 100, 50] }}
          value={color.hue}
          format={(hue) => `${Math.round(hue)}°`}
          onChange={(hue) => change({ hue })}
          onCommit={commit}
        />
        {hasAlpha && (
          <ColorStrip
            {...{ label: texts.opacity, hasChecks: true, stops: [`${opaque}00`, opaque], thumbColor: opaque }}
            value={Math.round(color.alpha * 100)}
            format={(percent) => writePercent(percent, tag)}
            onChange={(percent) => change({ alpha: percent / 100 })}
            onCommit={commit}
          />
        )}
      </box>
      <LineEditor
        {...useFieldLooks()[edit.problem ? "invalid" : "normal"]}
        {...{ label: texts.hex, expand: true, columns: 9, dir: "ltr", selectOnFocus: true }}
        {...edit.editorProps(hex())}
        invalid={edit.problem ? true : undefined}
        describedBy={edit.problem && errorId}
        onBlur={() => edit.cancel()}
        onKeyDown={(key) => void edit.cancelOn(key)}
      />
      {edit.problem && <FieldMessage id={errorId}>{edit.problem}</FieldMessage>}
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
