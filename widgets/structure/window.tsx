import { mixColors, type BoxProps, type Children, type Key, type Tag } from "imtsx";
import { Button } from "../controls/button.tsx";
import { close } from "../display/glyphs.ts";
import { useLocale } from "../locale/locale.tsx";
import { useSurfaces } from "../overlays/surface.ts";
import { useTheme } from "../theme.ts";
import { windowBehavior, type WindowBehaviorProps } from "./window-behavior.ts";

/** The props of `Window`. */
export interface WindowProps extends WindowBehaviorProps {
  /** Keeps state with its item when a list is reordered. */
  key?: Key;
  /** Space around the content; 12 unless given. */
  pad?: BoxProps["pad"];
  /** The name of the close button; "Close" and the title unless given. */
  closeLabel?: string;
  children?: Children;
}

const FADE = { opacity: 0, scale: 0.97 };

/**
 * A card over the page that people can move and resize. It is open for as long as you draw it, wherever that is.
 *
 * @example
 * {isOpen && <Window title="Tools" onClose={() => (isOpen = false)}><Tools /></Window>}
 */
export function Window(props: WindowProps): Tag {
  const { title, onClose, closeLabel = useLocale().texts.closeNamed(title), pad = 12, children } = props;
  const theme = useTheme();
  const { popup } = useSurfaces();
  const { frame, titleBar, edges, isTop } = windowBehavior(props);
  const inner = popup.radius - 1;
  return (
    // The frame stays opaque when it is disabled, so that the page does not show through it.
    <box {...popup} opacity={1} pad={1} focusRing={theme.focusRing} enter={FADE} exit={FADE} {...frame}>
      <box
        row
        expand
        height={theme.controlHeight + 4}
        crossAlign="center"
        radius={[inner, inner, 0, 0]}
        bg={mixColors(theme.surface, theme.text, isTop ? 0.05 : 0)}
        color={isTop ? theme.text : theme.mutedText}
        border={[0, 0, 1, 0]}
        borderColor={theme.border}
      >
        <box
          row
          grow
          expand
          clip
          crossAlign="center"
          pad={[0, 11]}
          radius={inner}
          disabled={props.disabled}
          focusRing={theme.innerFocusRing}
          {...titleBar}
        >
          <text weight="semibold" maxLines={1}>
            {title}
          </text>
        </box>
        {onClose && (
          <Button
            variant="ghost"
            icon={close}
            label={closeLabel}
            width={24}
            height={24}
            margin={[0, 6]}
            disabled={props.disabled}
            onClick={onClose}
          />
        )}
      </box>
      <box
        grow
        expand
        scroll
        pad={pad}
        gap={8}
        radius={[0, 0, inner, inner]}
        disabled={props.disabled}
        focusRing={theme.innerFocusRing}
      >
        {children}
      </box>
      {edges.map((edge) => (
        <box {...edge} />
      ))}
    </box>
  );
}
