import type { BindProps, Ref, Tag } from "imtsx";
import { emitEditor, type CallProps } from "../widget-props.ts";
import type { EditingProps, RowProps } from "./editor-props.ts";
import { FramedField, type FieldProps } from "./framed-field.tsx";
import { TextEditor } from "./text-editor.tsx";

/** The props of `TextInput` and `PasswordInput`. */
export type TextInputProps = FieldProps & EditingProps & BindProps<string>;

/** The props of `TextArea`. */
export type TextAreaProps = TextInputProps & RowProps;

/**
 * A field for one line of text.
 *
 * @example
 * <TextInput label="Name" bind={ref(form, "name")} onSubmit={greet} />
 */
export function TextInput(props: TextInputProps): Tag {
  return <FramedField {...props} />;
}

/**
 * A field that shows dots. Its text can't be copied, and stays out of `app.text()` and `app.tree()`.
 *
 * @example
 * <PasswordInput label="Password" bind={ref(form, "password")} autocomplete="current-password" />
 */
export function PasswordInput(props: TextInputProps): Tag {
  return <FramedField {...props} password />;
}

/**
 * A field for many lines, which wrap and scroll.
 *
 * @example
 * <TextArea label="Notes" bind={ref(form, "notes")} rows={3} maxRows={10} />
 */
export function TextArea(props: TextAreaProps): Tag {
  return <FramedField columns={32} {...props} editor={TextEditor} multiline />;
}

/**
 * Draws a `TextInput`, and tells whether its text was changed.
 *
 * @example
 * if (textInput("Search", ref(state, "query"))) search();
 */
export function textInput(label: string, bind: Ref<string>, props?: CallProps<TextInputProps>): boolean {
  return emitEditor<string, TextInputProps>(TextInput, { ...props, label, bind });
}

/** Draws a `PasswordInput`, and tells whether its text was changed. */
export function passwordInput(label: string, bind: Ref<string>, props?: CallProps<TextInputProps>): boolean {
  return emitEditor<string, TextInputProps>(PasswordInput, { ...props, label, bind });
}

/** Draws a `TextArea`, and tells whether its text was changed. */
export function textArea(label: string, bind: Ref<string>, props?: CallProps<TextAreaProps>): boolean {
  return emitEditor<string, TextAreaProps>(TextArea, { ...props, label, bind });
}
