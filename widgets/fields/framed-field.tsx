import { useId, type BoxProps, type Component, type FontProps, type SemanticProps, type Tag } from "imtsx";
import { Labelled } from "../labelled.tsx";
import { fromTheme } from "../theme.ts";
import type { ControlProps, LabelProps } from "../widget-props.ts";
import type { OwnedEditorProps, TextEditorProps } from "./editor-props.ts";
import { LineEditor } from "./text-editor.tsx";

/** What every labelled field takes. */
export interface FieldProps
  extends
    ControlProps,
    LabelProps,
    Pick<FontProps, "font" | "size" | "textAlign" | "dir">,
    Pick<SemanticProps, "required" | "description" | "describedBy"> {
  /** Marks its value as not acceptable. A string is shown under it as the reason. */
  invalid?: boolean | string;
  /** `false` keeps it out of the Tab order. */
  tabStop?: boolean;
}

/** The frames of a field, for a box that takes the focus. A field shows its focus also to those who click. */
export const useFieldLooks = /* @__PURE__ */ fromTheme((theme) => {
  const normal: BoxProps = {
    minHeight: theme.controlHeight,
    pad: [6, 10],
    radius: theme.radius,
    bg: theme.surface,
    color: theme.text,
    border: 1,
    borderColor: theme.controlBorder,
    focus: { border: 2, borderColor: theme.accent },
    focusRing: false,
  };
  return {
    normal,
    readOnly: { ...normal, bg: theme.hoverTint, borderColor: theme.border },
    invalid: { ...normal, borderColor: theme.danger, focus: { border: 2, borderColor: theme.danger } },
  } satisfies Record<string, BoxProps>;
});

type WithoutInvalid<Props> = Props extends unknown ? Omit<Props, "invalid"> : never;

/** Without the props that are undefined, which would override a default when spread. */
function given<Props extends object>(props: Props): Partial<Props> {
  return Object.fromEntries(Object.entries(props).filter(([, value]) => value !== undefined)) as Partial<Props>;
}

export type FramedFieldProps = FieldProps &
  WithoutInvalid<OwnedEditorProps> & {
    /** `LineEditor` unless given. */
    editor?: Component<TextEditorProps>;
  };

/** An editor with a label, the theme's frame and room for an error. Size and place go to the whole. */
export function FramedField(props: FramedFieldProps): Tag {
  const {
    editor: Editor = LineEditor,
    margin,
    width,
    height,
    minWidth,
    maxWidth,
    minHeight,
    maxHeight,
    gridColumn,
    gridRow,
    justifySelf,
    ...unsized
  } = props;
  const {
    basis,
    grow,
    shrink,
    expand,
    aspect,
    selfAlign,
    float,
    z,
    transform,
    origin,
    hideLabel,
    invalid,
    ...editorProps
  } = unsized;
  const size = { margin, width, height, minWidth, maxWidth, minHeight, maxHeight };
  const place = { basis, grow, shrink, expand, aspect, selfAlign, float, z, transform, origin };
  const cell = { gridColumn, gridRow, justifySelf };
  const ownId = useId();
  const looks = useFieldLooks();
  const { id = ownId, label, disabled, readOnly, multiline, describedBy } = props;
  const error = typeof invalid === "string" ? invalid : undefined;
  return (
    <Labelled
      {...given(size)}
      {...given(place)}
      {...given(cell)}
      {...{ label, hideLabel, disabled, invalid }}
      controlId={id}
    >
      <Editor
        {...looks[invalid ? "invalid" : readOnly ? "readOnly" : "normal"]}
        {...editorProps}
        id={id}
        grow={multiline}
        invalid={invalid ? true : undefined}
        describedBy={error ? `${id}:error` : describedBy}
      />
    </Labelled>
  );
}
