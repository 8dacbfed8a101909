import { emit, mixColors, type BoxProps, type Children, type Color, type SemanticProps, type Tag } from "imtsx";
import { Icon, type IconData } from "../display/icon.tsx";
import { drawSpinner } from "../display/spinner.tsx";
import { fromTheme } from "../theme.ts";
import { DISABLED_OPACITY, type CallOptions, type ControlProps } from "../widget-props.ts";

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
  const base: BoxProps = {
    role: "button",
    row: true,
    mainAlign: "center",
    crossAlign: "center",
    gap: 6,
    minHeight: theme.controlHeight,
    pad: [4, 12],
    radius: theme.radius,
    weight: "medium",
    selectable: false,
    focusable: true,
    focusRing: theme.focusRing,
  };
  const filled = (bg: Color, color: Color, step: number): BoxProps => {
    const shade = (steps: number): Color => mixColors(bg, theme.text, step * steps);
    return { ...base, bg, color, hover: { bg: shade(1) }, active: { bg: shade(2) } };
  };
  return {
    default: {
      ...filled(theme.surface, theme.text, 0.055),
      border: 1,
      borderColor: mixColors(theme.border, theme.controlBorder, 0.4),
    },
    primary: filled(theme.accent, theme.onAccent, 0.14),
    danger: filled(theme.danger, theme.onAccent, 0.14),
    ghost: filled("transparent", theme.text, 0.07),
    square: { width: theme.controlHeight, pad: 0 },
    pressed: { bg: theme.selectedTint, color: theme.accent, hover: { bg: theme.selection } },
  } satisfies Record<string, BoxProps>;
});

/**
 * Does something when clicked.
 *
 * @example
 * <Button variant="primary" onClick={save}>Save</Button>
 */
export function Button({ variant = "default", icon, onClick, children, ...rest }: ButtonProps): Tag {
  const looks = useLooks();
  return (
    <box
      {...(looks[variant] ?? looks.default)}
      {...(icon && children === undefined ? looks.square : undefined)}
      {...(rest.pressed ? looks.pressed : undefined)}
      opacity={rest.disabled ? DISABLED_OPACITY : undefined}
      onClick={rest.busy || !onClick ? ignore : onClick}
      {...rest}
    >
      {rest.busy ? <canvas width={16} height={16} draw={drawSpinner} /> : icon && <Icon icon={icon} />}
      {children}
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
export function button(text: string, options?: CallOptions<ButtonProps> & Pick<ButtonProps, "label">): boolean {
  let isClicked = false;
  const onClick = (): unknown => {
    isClicked = true;
    return options?.onClick?.();
  };
  emit(
    <Button {...options} onClick={onClick}>
      {text === "" ? undefined : text}
    </Button>,
  );
  return isClicked;
}
