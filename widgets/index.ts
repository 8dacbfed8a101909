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
