import { getScroll, textContext, type Children, type Color, type Edges } from "imtsx";
import type { ChoiceItem } from "../choices.ts";
import { check } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import { useTheme } from "../theme.ts";

/** How the options of a list look. */
export interface OptionLookProps<T> {
  /** Draws what an option's row holds, in place of its icon and label. */
  renderOption?: (option: ChoiceItem<T>) => Children;
  /** The height of every option; 4 less than the theme's `controlHeight` unless given. */
  rowHeight?: number;
}

/** Around the rows of a list. */
export const LIST_PAD = 4;

export const SCROLLBAR_ROOM = 6;

/** Keeps the rows of a list that scrolls clear of its scrollbar. */
export function listPad(id: string, dir = textContext().dir): Edges<number> {
  const end = LIST_PAD + (getScroll(id).maxY > 0 ? SCROLLBAR_ROOM : 0);
  return dir === "rtl" ? [LIST_PAD, LIST_PAD, LIST_PAD, end] : [LIST_PAD, end, LIST_PAD, LIST_PAD];
}

export function useRowHeight({ rowHeight }: { rowHeight?: number }): number {
  const { controlHeight } = useTheme();
  return rowHeight ?? controlHeight - 4;
}

/** What a row holds. It has a tick if that is given a colour. */
export function optionContent<T>(option: ChoiceItem<T>, look: OptionLookProps<T>, tick: Color | undefined): Children {
  return [
    <box row grow gap={8} crossAlign="center" clip>
      {look.renderOption
        ? look.renderOption(option)
        : [option.icon && <Icon icon={option.icon} />, <text maxLines={1}>{option.label}</text>]}
    </box>,
    tick !== undefined && <Icon icon={check} color={tick} />,
  ];
}
