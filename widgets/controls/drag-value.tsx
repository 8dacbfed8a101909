import { getLocalRect, isKey, use, useId, type BindProps, type BoxProps, type Ref, type Tag } from "imtsx";
import { numberLook } from "../display/readout.tsx";
import { FramedField } from "../fields/framed-field.tsx";
import { useNumberField } from "../fields/number-field.ts";
import type { OptionalNumberProps } from "../fields/number-props.ts";
import { Labelled } from "../labelled.tsx";
import { fromTheme } from "../theme.ts";
import { emitEditor, type CallProps, type ControlProps, type LabelProps } from "../widget-props.ts";
import { dragValueBehavior, type DragScaleProps, type DragValueBehaviorProps } from "./drag-value-behavior.ts";
import type { CommitProps } from "./slider-behavior.ts";

/** The props of `DragValue`. */
export type DragValueProps = ControlProps & LabelProps & DragScaleProps & CommitProps<number> & BindProps<number>;

interface Session {
  /** Set while the number is being typed: the width to keep. */
  typing: { width: number | undefined } | undefined;
  takesFocus: boolean | undefined;
}

const useLook = /* @__PURE__ */ fromTheme((theme): BoxProps => ({
  mainAlign: "center",
  crossAlign: "center",
  minWidth: 72,
  minHeight: theme.controlHeight,
  pad: [4, 10],
  radius: theme.radius,
  bg: theme.hoverTint,
  color: theme.text,
  border: 1,
  borderColor: theme.border,
  hover: { borderColor: theme.controlBorder },
  active: { bg: theme.selectedTint, borderColor: theme.accent },
  focusRing: theme.focusRing,
}));

function Handle(props: DragValueBehaviorProps): Tag {
  const behavior = dragValueBehavior(props).box;
  return (
    <box {...useLook()} {...behavior}>
      <text {...numberLook(behavior.valueText!)}>{behavior.valueText}</text>
    </box>
  );
}

/** The field in which it is typed. It stays while it holds a text that was refused, to show why. */
function Entry({ onEnd, ...props }: OptionalNumberProps & { onEnd: (takesFocus: boolean) => void }): Tag {
  const { edit, field } = useNumberField(props);
  return (
    <FramedField
      {...field}
      onBlur={() => edit.problem === undefined && onEnd(false)}
      onKeyDown={(key) => {
        if (key.key !== "Enter" && !isKey(key, "Escape")) return field.onKeyDown!(key);
        if (key.key === "Escape") edit.cancel();
        if (edit.commit()) onEnd(true);
        // With a modifier, Enter goes on to a form.
        return key.key === "Escape" || isKey(key, "Enter");
      }}
    />
  );
}

/**
 * A number to drag sideways, with no track to limit it. A click or Enter lets it be typed, and Escape takes that back.
 *
 * @example
 * <DragValue label="X" bind={ref(shape, "x")} step={0.1} />
 */
export function DragValue(props: DragValueProps): Tag {
  const ownId = useId();
  const { id = ownId, autoFocus, bind, value, onChange, onCommit, ...others } = props;
  const { min, max, step, speed, decimals, format, ...labelled } = others;
  const session = use<Session>("session", () => ({ typing: undefined, takesFocus: autoFocus }));
  const startTyping = (): void => {
    session.typing = { width: getLocalRect(id)?.width };
  };
  const endTyping = (takesFocus: boolean): void => {
    Object.assign(session, { typing: undefined, takesFocus });
  };
  if (props.disabled && session.typing) endTyping(false);
  const { typing } = session;
  return (
    <Labelled {...labelled} controlId={id}>
      {typing ? (
        <Entry
          {...{ id, min, max, step, decimals }}
          {...((bind ? { bind, onChange, onCommit } : { value, onChange, onCommit }) as OptionalNumberProps)}
          label={props.label}
          hideLabel
          minWidth={typing.width}
          columns={1}
          textAlign="center"
          autoFocus
          selectOnFocus
          onEnd={endTyping}
        />
      ) : (
        <Handle {...props} id={id} autoFocus={session.takesFocus} onClick={startTyping} />
      )}
    </Labelled>
  );
}

/**
 * Draws a `DragValue`, and tells whether its value was changed.
 *
 * @example
 * if (dragValue("Gravity", ref(world, "gravity"), { step: 0.1 })) restart();
 */
export function dragValue(label: string, bind: Ref<number>, props?: CallProps<DragValueProps>): boolean {
  return emitEditor<number, DragValueProps>(DragValue, { ...props, label, bind });
}
