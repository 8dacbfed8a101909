import {
  callHandler,
  drawAtRoot,
  hasFocusWithin,
  input,
  isHovered,
  requestFrame,
  textContext,
  useData,
  useId,
  type Children,
  type Tag,
} from "imtsx";
import { Button } from "../controls/button.tsx";
import { alert, checkCircle, close, closeCircle, info } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import { useLocale } from "../locale/locale.tsx";
import { ThemeContext, useTheme, type ResolvedTheme } from "../theme.ts";
import { useWindowTheme } from "../window-theme.ts";
import { LAYER_Z } from "./stacking.ts";
import { useSurfaces } from "./surface.ts";

/** How a toast looks, and how long it stays. */
export interface ToastOptions {
  /** Picks its icon and colour; "info" unless given. "danger" interrupts a screen reader. */
  variant?: "info" | "success" | "warning" | "danger";
  /** More words, under the message. */
  description?: string;
  /** In milliseconds: 5,000 unless given, or 10,000 with an `action`. `Infinity` keeps it until it is closed. */
  duration?: number;
  /** A button, which also closes it. */
  action?: { label: string; onClick: () => unknown };
  /** The name of the close button; "Close" unless given. */
  closeLabel?: string;
  /** Draws a look of your own in place of the card. */
  render?: (message: string, close: () => void) => Children;
}

/** Shows a toast, and gives a function that closes it early. */
export type ShowToast = (message: string, options?: ToastOptions) => () => void;

interface Toast extends ToastOptions {
  readonly message: string;
  readonly closeLabel: string;
  readonly theme: ResolvedTheme;
  readonly dir: "ltr" | "rtl";
  readonly close: () => void;
  /** Milliseconds to go, as of `runningSince`. That is undefined while it waits or is paused. */
  left: number;
  runningSince?: number;
}

/** Later ones wait their turn. */
const MAX_SHOWN = 4;
const ENTER = { opacity: 0, y: 12 };
const ICONS = { info, success: checkCircle, warning: alert, danger: closeCircle };

function useToasts(): Set<Toast> {
  return useData(Toaster, "toasts", () => new Set<Toast>());
}

function countDown(toast: Toast, isPaused: boolean): void {
  const { time } = input();
  toast.left -= time - (toast.runningSince ?? time);
  toast.runningSince = isPaused ? undefined : time;
  if (toast.left <= 0) toast.close();
  else if (!isPaused && toast.left < Infinity) requestFrame(toast.left);
}

function Card({ toast }: { toast: Toast }): Tag {
  const { variant = "info", action } = toast;
  const theme = useTheme();
  const runAction = (): void => {
    toast.close();
    callHandler(action?.onClick);
  };
  const line = theme.controlHeight;
  return (
    <box {...useSurfaces().popup} row gap={4} pad={8} width={340} maxWidth="100%">
      <box width={28} height={line} mainAlign="center" crossAlign="center">
        <Icon icon={ICONS[variant]} size={18} color={variant === "info" ? theme.accent : theme[variant]} />
      </box>
      <box grow minHeight={line} mainAlign="center" pad={[6, 0]} gap={2}>
        <text weight="medium">{toast.message}</text>
        {toast.description && (
          <text size={13} color={theme.mutedText}>
            {toast.description}
          </text>
        )}
      </box>
      {action && (
        <Button shrink={0} onClick={runAction}>
          {action.label}
        </Button>
      )}
      <Button variant="ghost" icon={close} label={toast.closeLabel} onClick={toast.close} />
    </box>
  );
}

/** The region is there before any toast is, since screen readers announce only changes to one that they know. */
function Toaster(): Tag {
  const id = useId();
  const toasts = useToasts();
  const firstFew = (): Toast[] => [...toasts].slice(0, MAX_SHOWN);
  const isPaused = toasts.size > 0 && (isHovered(id) || hasFocusWithin(id) || !input().windowFocused);
  for (const toast of firstFew()) countDown(toast, isPaused);
  const shown = firstFew();
  const windowTheme = useWindowTheme();
  const unthemed = windowTheme.theme ?? ThemeContext.defaultValue;
  windowTheme.theme = undefined;
  windowTheme.isWanted = toasts.size > 0;
  return (
    <box
      id={id}
      layer
      z={LAYER_Z.toast}
      float={{ left: 16, right: 16, bottom: 16 }}
      gap={8}
      live="polite"
      keepFocus
      clickThrough
      // The region's own move would drag the toasts that stay along with it.
      animate={false}
    >
      {shown.map((toast) => (
        <box key={toast} row expand dir={toast.dir} mainAlign="end">
          <box
            role={toast.variant === "danger" ? "alert" : "status"}
            maxWidth="100%"
            clickThrough={false}
            animate
            enter={ENTER}
            exit
          >
            <ThemeContext value={toast.theme === ThemeContext.defaultValue ? unthemed : toast.theme}>
              {toast.render ? () => toast.render!(toast.message, toast.close) : <Card toast={toast} />}
            </ThemeContext>
          </box>
        </box>
      ))}
    </box>
  );
}

/**
 * Gives a function that shows a short message in a corner of this app, in the theme that is in force here, or
 * outside all themes in the one that fills the window. It works at any time: in a handler, after an `await`, and when
 * the component is gone.
 *
 * @example
 * const toast = useToast();
 * <Button onClick={() => save().then(() => toast("Saved", { variant: "success" }))}>Save</Button>;
 */
export function useToast(): ShowToast {
  drawAtRoot(Toaster);
  const toasts = useToasts();
  const theme = useTheme();
  const windowTheme = useWindowTheme();
  const { dir } = textContext();
  const { texts } = useLocale();
  return (message, options = {}) => {
    const { closeLabel = texts.close, variant = "info", duration = options.action ? 10_000 : 5000 } = options;
    if (!Object.hasOwn(ICONS, variant))
      throw new TypeError(`A toast's variant must be one of ${Object.keys(ICONS).join(", ")}, not "${variant}".`);
    if (!(duration > 0))
      throw new RangeError(`A toast's duration must be milliseconds above 0, or Infinity, not ${duration}.`);
    const close = (): void => {
      if (toasts.delete(toast)) requestFrame();
    };
    const toast: Toast = { ...options, message: String(message), closeLabel, theme, dir, close, left: duration };
    toasts.add(toast);
    windowTheme.isWanted = true;
    requestFrame();
    return close;
  };
}
