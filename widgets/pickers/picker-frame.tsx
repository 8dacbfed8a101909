import { textContext, type BoxProps, type Children, type Edges, type Tag } from "imtsx";
import { useFieldLooks, type FieldProps } from "../fields/framed-field.tsx";
import { Labelled } from "../labelled.tsx";

const FRAME_PROPS = [
  ...["margin", "width", "height", "minWidth", "maxWidth", "minHeight", "maxHeight", "basis", "grow", "shrink"],
  ...["expand", "aspect", "selfAlign", "float", "sticky", "z", "transform", "origin", "hideLabel", "disabled"],
  ...["gridColumn", "gridRow", "justifySelf"],
] as (keyof FieldProps)[];

/** Taken at the end of a field by an icon or a button. */
const END_ROOM = 32;
/** With that room, this makes a field as wide as a `TextInput`. */
export const FIELD_COLUMNS = 17.6;

type PickerProps = FieldProps & { id: string };

/** The label, size, place and error of a picker, around its control. */
export function PickerFrame({ picker, children }: { picker: PickerProps; children: Children }): Tag {
  const { id, label, invalid, font, size, textAlign, dir } = picker;
  const placement = Object.fromEntries(FRAME_PROPS.flatMap((name) => (name in picker ? [[name, picker[name]]] : [])));
  return (
    <Labelled {...placement} label={label} controlId={id} invalid={invalid}>
      <box id={frameIdOf(id)} grow crossAlign="stretch" {...{ font, size, textAlign, dir }}>
        {children}
      </box>
    </Labelled>
  );
}

export function frameIdOf(id: string): string {
  return `${id}:frame`;
}

/** The frame and the states of the box that takes a picker's focus. */
export function useControlLook(picker: PickerProps): Omit<BoxProps, "children"> {
  const { id, invalid, autoFocus, tabStop, required, description, describedBy } = picker;
  return {
    ...useFieldLooks()[invalid ? "invalid" : "normal"],
    ...{ autoFocus, tabStop, required, description },
    invalid: invalid ? true : undefined,
    describedBy: invalid && invalid !== true ? `${id}:error` : describedBy,
  };
}

/** The padding of a text field that has a `FieldEnd`. */
export function padForEnd({ dir = textContext().dir }: Pick<FieldProps, "dir">): Edges<number> {
  return dir === "rtl" ? [6, 10, 6, END_ROOM] : [6, END_ROOM, 6, 10];
}

/** Stands over the end of the field before it. */
export function FieldEnd({ children }: { children: Children }): Tag {
  const end = textContext().dir === "rtl" ? { left: 0 } : { right: 0 };
  return (
    <box float={{ top: 0, bottom: 0, ...end }} width={END_ROOM} mainAlign="center" crossAlign="center" clickThrough>
      {children}
    </box>
  );
}
