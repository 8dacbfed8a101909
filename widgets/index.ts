// Themes, and what widgets share
export { darkTheme, fromTheme, lightTheme, useTheme } from "./theme.ts";
export type { ResolvedTheme, Theme } from "./theme.ts";
export { Themed } from "./themed.tsx";
export type { ThemedProps } from "./themed.tsx";
export type { CallOptions, ControlProps, LabelProps, WidgetProps } from "./widget-props.ts";

// Controls
export { Button, button } from "./controls/button.tsx";
export type { ButtonProps } from "./controls/button.tsx";
export { Toggle, toggle, toggleBehavior } from "./controls/toggle.tsx";
export type { ToggleProps } from "./controls/toggle.tsx";

// Display
export { Icon } from "./display/icon.tsx";
export type { IconData, IconProps } from "./display/icon.tsx";
export { Spinner } from "./display/spinner.tsx";
export type { SpinnerProps } from "./display/spinner.tsx";

// Fields
export { PasswordInput, passwordInput, TextArea, textArea, TextInput, textInput } from "./fields/text-input.tsx";
export type { TextAreaProps, TextInputProps } from "./fields/text-input.tsx";
export { NumberInput, numberInput } from "./fields/number-input.tsx";
export type { NumberFieldProps, NumberInputProps } from "./fields/number-input.tsx";
export { TextEditor } from "./fields/text-editor.tsx";
export type { EditingProps, RowProps, TextEditorProps } from "./fields/editor-props.ts";
export type { FieldProps } from "./fields/framed-field.tsx";

// Lists and tables
export { VirtualList } from "./lists/virtual-list.tsx";
export type { VirtualListProps } from "./lists/virtual-list.tsx";
export { scrollToRow } from "./lists/scroll-to-row.ts";
