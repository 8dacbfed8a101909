import { emit, mixColors, type BoxProps, type Children, type Color, type SemanticProps, type Tag } from "imtsx";
import { Icon, type IconData } from "../display/icon.tsx";
import { drawSpinner } from "../display/spinner.tsx";
import { fromTheme } from "../theme.ts";
import type { CallProps, ControlProps } from "../widget-props.ts";

/** The props of `Button`. */
export interface ButtonProps
  extends ControlProps, Pick<SemanticProps, "pressed" | "expanded" | "hasPopup" | "controls" | "describedBy"> {
  /** Runs on a click, Enter or Space. If it returns a promise, a frame runs when that settles. */
  onClick?: () => unknown;
  /** "primary" for the main action, "danger" for one that destroys, "ghost" for no frame. */
  variant?: "default" | "primary" | "danger" | "ghost";
  /** Stands before the children. A button with an icon alone needs a `label`. */
  icon?: IconData;
  /** Its name for assistive technology, where the children don't give one. */
  label?: string;
  /** Shows a spinner and ignores clicks, but keeps the focus. */
  busy?: boolean;
  /** `false` keeps it out of the Tab order. */
  tabStop?: boolean;
  children?: Children;
}

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const filled = (bg: Color, color: Color, step: number): BoxProps => {
    const shade = (steps: number): Color => mixColors(bg, theme.text, step * steps);
    // The frame recognises a frozen prop without comparing its content.
    return { bg, color, hover: Object.freeze({ bg: shade(1) }), active: Object.freeze({ bg: shade(2) }) };
  };
  const frame = { border: 1, borderColor: mixColors(theme.border, theme.controlBorder, 0.4) };
  const variants: Record<string, BoxProps> = {
    default: { ...filled(theme.surface, theme.text, 0.055), ...frame },
    primary: filled(theme.accent, theme.onAccent, 0.14),
    danger: filled(theme.danger, theme.onAccent, 0.14),
    ghost: filled("transparent", theme.text, 0.07),
  };
  const pressed: BoxProps = {
    ...filled(theme.selectedTint, theme.accent, 0.03),
    hover: { bg: mixColors(theme.selectedTint, theme.selection, 0.5), color: theme.text },
    active: { bg: theme.selection, color: theme.text },
    border: 1,
    borderColor: theme.accent,
  };
  return { theme, variants, pressed, pad: Object.freeze([4, 12] as const) };
});

/**
 * Does something when clicked.
 *
 * @example
 * <Button variant="primary" onClick={save}>Save</Button>
 */
export function Button({ variant = "default", icon, onClick, children, ...rest }: ButtonProps): Tag {
  const { theme, variants, pressed, pad } = useLooks();
  const look = rest.pressed ? pressed : (variants[variant] ?? variants.default!);
  const isSquare = icon !== undefined && children === undefined;
  // Written out, since V8 is twenty times slower at an object that starts with a spread, and lists hold many buttons.
  return (
    <box
      role="button"
      row
      mainAlign="center"
      crossAlign="center"
      gap={6}
      width={isSquare ? theme.controlHeight : undefined}
      minHeight={rest.height === undefined ? theme.controlHeight : undefined}
      pad={isSquare ? 0 : pad}
      radius={theme.radius}
      weight="medium"
      selectable={false}
      bg={look.bg}
      color={look.color}
      border={look.border}
      borderColor={look.borderColor}
      hover={look.hover}
      active={look.active}
      focusRing={theme.focusRing}
      onClick={rest.busy || !onClick ? ignore : onClick}
      {...rest}
    >
      {rest.busy ? <canvas width={16} height={16} draw={drawSpinner} /> : icon && <Icon icon={icon} />}
      {children ?? (icon ? undefined : rest.label)}
    </box>
  );
}

/** A button with nothing to do still takes the press, so that the box around it doesn't. */
function ignore(): void {}

/**
 * Draws a `Button`, and tells whether it was clicked.
 *
 * @example
 * if (button("Save")) save();
 */
export function button(text: string, props?: CallProps<ButtonProps> & Pick<ButtonProps, "label">): boolean {
  let isClicked = false;
  const onClick = (): unknown => {
    isClicked = true;
    return props?.onClick?.();
  };
  emit(
    <Button {...props} onClick={onClick}>
      {text === "" ? undefined : text}
    </Button>,
  );
  return isClicked;
}
