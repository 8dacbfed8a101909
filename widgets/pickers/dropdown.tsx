import {
  input,
  isHovered,
  isInView,
  measureText,
  scrollIntoView,
  use,
  type Children,
  type KeyPress,
  type Tag,
} from "imtsx";
import type { ChoiceItem } from "../choices.ts";
import { Collection } from "../collections/collection.ts";
import { scrollToRow } from "../collections/scroll-to-row.ts";
import { rowsPerPage } from "../collections/steps.ts";
import { VirtualList } from "../lists/virtual-list.tsx";
import { useLocale } from "../locale/locale.tsx";
import { Popup } from "../overlays/popup.tsx";
import { useSurfaces } from "../overlays/surface.ts";
import { useTheme } from "../theme.ts";
import { LIST_PAD, listPad, optionContent, SCROLLBAR_ROOM, useRowHeight, type OptionLookProps } from "./option-row.tsx";

/** How the list of a `Select` or a `Combobox` looks. */
export interface DropdownLookProps<T> extends OptionLookProps<T> {
  /** Shown when there is nothing to choose; "No options" unless given. */
  empty?: Children;
}

/** A list that drops down from a control. The focus stays on the control. */
export class DropdownState extends Collection {
  isOpen = false;
  /** A person has moved the highlight since the list opened, or since they last typed in a combobox. */
  isSteered = false;

  /** The highlighted option, or -1. No other takes the place of one that is gone, since Enter would choose it. */
  get active(): number {
    return this.cursor.isStandIn ? -1 : this.cursor.index;
  }

  open(active: number): void {
    this.isOpen = true;
    this.isSteered = false;
    this.goTo(active);
  }

  /** Moves the highlight by an arrow, page, Home or End key. False for other keys. */
  step(key: KeyPress): boolean {
    const next = this.findStepped(key, () => rowsPerPage(MOST_ROWS, 1), this.cursor.isStandIn);
    if (next === undefined) return false;
    this.goTo(next);
    return (this.isSteered = true);
  }

  /** What the control with this `id` tells assistive technology. */
  semantics(id: string): { expanded: boolean; controls?: string; activeDescendant?: string } {
    if (!this.isOpen || this.items.count === 0) return { expanded: false };
    return {
      expanded: true,
      controls: `${id}:list`,
      activeDescendant: this.active >= 0 ? `${id}:option${this.active}` : undefined,
    };
  }
}

interface DropdownProps<T> {
  /** Of the control. */
  id: string;
  label: string;
  state: DropdownState;
  items: readonly ChoiceItem<T>[];
  value: T;
  look: DropdownLookProps<T>;
  onChoose: (item: ChoiceItem<T>) => void;
}

/** Half a row at the end shows that there is more. */
const MOST_ROWS = 8.5;
/** The list is as wide as the longest of this many labels. */
const MEASURED_LABELS = 200;
const MOST_WIDTH = 420;
/** What a row needs besides its label, for its padding and tick; and what an icon adds. */
const ROW_EXTRA = 2 * LIST_PAD + SCROLLBAR_ROOM + 40;
const ICON_EXTRA = 24;

function widthFor(items: readonly ChoiceItem<unknown>[]): number {
  const widths = items
    .slice(0, MEASURED_LABELS)
    .map(({ label, icon }) => measureText(label, { weight: "normal" }).width + (icon ? ICON_EXTRA : 0));
  return Math.min(MOST_WIDTH, Math.ceil(Math.max(0, ...widths)) + ROW_EXTRA);
}

export function Dropdown<T>({ id, label, state, items, value, look, onChoose }: DropdownProps<T>): Tag {
  const theme = useTheme();
  const { row } = useSurfaces();
  const rowHeight = useRowHeight(look);
  const listId = `${id}:list`;
  const { active } = state;
  state.steer(listId);
  // It keeps its width while it is filtered.
  const { width } = use("opening", () => {
    // Keys can open it while its control is out of sight.
    if (!isInView(id)) scrollIntoView(id);
    scrollToRow(listId, Math.max(0, active), "center");
    return { width: widthFor(items) };
  });
  const { motion } = input();

  const drawRow = (index: number): Children => {
    const item = items[index]!;
    if ((motion.x !== 0 || motion.y !== 0) && !item.disabled && isHovered()) {
      state.cursor.moveTo(index);
      state.isSteered = true;
    }
    const tick = index === state.active ? theme.onAccent : theme.accent;
    return optionContent(item, look, Object.is(item.value, value) ? tick : undefined);
  };
  return (
    <Popup
      anchor={id}
      matchWidth
      width={width}
      pad={0}
      scroll={false}
      clip
      keepFocus
      onClose={() => (state.isOpen = false)}
    >
      {items.length === 0 ? (
        <box role="status" pad={[8, 12]} color={theme.mutedText} selectable={false}>
          {look.empty ?? useLocale().texts.noOptions}
        </box>
      ) : (
        <VirtualList
          id={listId}
          role="listbox"
          label={label}
          count={items.length}
          rowHeight={rowHeight}
          keyOf={state.items.keyAt}
          activeRow={active}
          height={Math.min(items.length, MOST_ROWS) * rowHeight + 2 * LIST_PAD}
          shrink={1}
          pad={listPad(listId)}
          focusable={false}
          animate={false}
          rowProps={(index) => {
            const item = items[index]!;
            return {
              role: "option",
              ...row,
              ...(index === state.active ? { bg: theme.accent, color: theme.onAccent } : undefined),
              minHeight: 0,
              id: `${id}:option${index}`,
              label: item.label,
              selected: Object.is(item.value, value),
              disabled: item.disabled,
              focusable: false,
              onClick: () => onChoose(item),
            };
          }}
        >
          {drawRow}
        </VirtualList>
      )}
    </Popup>
  );
}
