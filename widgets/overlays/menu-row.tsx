import {
  environment,
  hasFocus,
  input,
  isHovered,
  isKey,
  ownEvent,
  type BoxProps,
  type Children,
  type KeyPress,
  type Tag,
} from "imtsx";
import { Icon, type IconData } from "../display/icon.tsx";
import { useLocale } from "../locale/locale.tsx";
import { useTheme } from "../theme.ts";
import type { MenuEntry } from "./menu-highlight.ts";
import { PanelLevel, useMenuLevel } from "./menu-level.ts";
import { useSurfaces } from "./surface.ts";

export function usePanel(): PanelLevel {
  const level = useMenuLevel();
  if (level instanceof PanelLevel) return level;
  throw new Error("A menu's item must stand inside a Menu or a ContextMenu.");
}

export function isActivatingKey(key: KeyPress): boolean {
  return isKey(key, "Enter") || isKey(key, "Space");
}

/**
 * Lists a row in its panel, and runs `activate` when it is chosen. It has no `onClick`, which would keep a press to
 * itself: a release chooses the row that it is over, wherever the press began.
 */
export function useMenuRow(entry: MenuEntry, disabled: boolean, activate: (isByPointer: boolean) => void): BoxProps {
  const { id, label } = entry;
  const { entries, root, highlight } = usePanel();
  const choose = (isByPointer: boolean): void => {
    if (highlight.mayChoose(entry, isByPointer)) activate(isByPointer);
  };
  if (!disabled) {
    entries.push(entry);
    const { release } = input();
    const postponed = highlight.takeChoice(id);
    if (postponed) activate(postponed.isByPointer);
    else if (release && release.button !== 1 && !root.opening.pressedAt && isHovered(id)) choose(true);
    else if (ownEvent(id)?.type === "activate") choose(false);
  }
  const onKeyDown = (key: KeyPress): boolean => {
    // The key that opened the menu may still be down.
    if (isActivatingKey(key) && !key.repeat) choose(false);
    return isActivatingKey(key);
  };
  return { id, role: "menuitem", label, disabled, focusable: true, tabStop: false, focusRing: false, onKeyDown };
}

/** "Mod+S" as this device's keyboard names it. */
function shortcutText(combo: string): string {
  const names: Record<string, string> = environment().mac
    ? { mod: "Cmd", meta: "Cmd", alt: "Option" }
    : { mod: "Ctrl" };
  const { keyName } = useLocale().texts;
  const english = combo.replace(/\b(mod|meta|alt)(?=\+)/gi, (name) => names[name.toLowerCase()] ?? name);
  return english.replace(/[^+]+/g, (name) => keyName(name));
}

interface MenuRowProps {
  behavior: BoxProps;
  /** null keeps room for one. */
  mark?: IconData | null;
  danger?: boolean;
  shortcut?: string;
  /** Stands at the end. */
  children?: Children;
}

/** The look of an item. */
export function MenuRow({ behavior, mark, danger, shortcut, children }: MenuRowProps): Tag {
  const theme = useTheme();
  const level = usePanel();
  const keys = shortcut && shortcutText(shortcut);
  if (mark !== undefined) level.foundMarks = true;
  const highlight = { bg: danger ? theme.danger : theme.accent, color: theme.onAccent };
  const isFocused = hasFocus(behavior.id);
  return (
    <box
      {...useSurfaces().row}
      color={danger ? theme.danger : undefined}
      bg={behavior.expanded ? theme.pressTint : undefined}
      {...(isFocused ? highlight : undefined)}
      description={keys}
      {...behavior}
      label={undefined}
    >
      {mark ? <Icon icon={mark} /> : level.hasMarks && <box width={16} />}
      <text grow maxLines={1}>
        {behavior.label}
      </text>
      {(keys || children) && <box width={8} />}
      {keys && (
        <text size={12} dir="ltr" noWrap shrink={0} color={isFocused ? undefined : theme.mutedText} decorative>
          {keys}
        </text>
      )}
      {children}
    </box>
  );
}
