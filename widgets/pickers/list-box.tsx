import { hasFocus, isFocusVisible, useId, type BindProps, type Ref, type Tag } from "imtsx";
import type { ChoiceProps } from "../choices.ts";
import type { FieldProps } from "../fields/framed-field.tsx";
import { VirtualList } from "../lists/virtual-list.tsx";
import { useSurfaces } from "../overlays/surface.ts";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps } from "../widget-props.ts";
import { listBoxBehavior, type ListBoxChoiceProps, type ListBoxValueProps } from "./list-box-behavior.ts";
import { LIST_PAD, listPad, optionContent, useRowHeight, type OptionLookProps } from "./option-row.tsx";
import { PickerFrame, useControlLook } from "./picker-frame.tsx";

/** What a `ListBox` takes besides its value. */
export type ListBoxFieldProps<T> = FieldProps &
  ListBoxChoiceProps<T> &
  OptionLookProps<NoInfer<T>> & {
    /** How many options it shows where nothing else gives it a height; 6 unless given. */
    rows?: number;
  };

/** The props of `ListBox`. */
export type ListBoxProps<T> = ListBoxFieldProps<T> & ListBoxValueProps<T>;

/** That of a `TextInput`. */
const WIDTH = 202;
const ROW_GAP = 1;

/**
 * A list of options that is always in view, of which one or, with `multiple`, any number are selected. It builds only
 * the rows that show.
 *
 * @example
 * <ListBox label="Toppings" multiple bind={ref(pizza, "toppings")} options={["Basil", "Olives", "Onion"]} />
 */
export function ListBox<T>(props: ListBoxFieldProps<T> & { multiple: true } & BindProps<T[]>): Tag;
export function ListBox<T>(props: ListBoxFieldProps<T> & { multiple?: false } & BindProps<T>): Tag;
export function ListBox<T>(props: ListBoxProps<T>): Tag {
  const ownId = useId();
  const picker = { ...props, id: props.id ?? ownId };
  const theme = useTheme();
  const { row } = useSurfaces();
  const rowHeight = useRowHeight(props);
  const { list, items, option, active, keyOf } = listBoxBehavior<T>(picker);
  const showsActive = hasFocus(picker.id) && isFocusVisible() && active >= 0;
  const look = useControlLook(picker);
  return (
    <PickerFrame picker={picker}>
      <box clip>
        <box width={WIDTH} />
      </box>
      <VirtualList
        {...look}
        {...list}
        focus={showsActive ? { borderColor: look.focus?.borderColor } : look.focus}
        count={items.length}
        keyOf={keyOf}
        rowHeight={rowHeight}
        gap={ROW_GAP}
        activeRow={active}
        height={(props.rows ?? 6) * (rowHeight + ROW_GAP) - ROW_GAP + 2 * LIST_PAD}
        grow
        shrink={1}
        pad={listPad(picker.id, props.dir)}
        rowProps={(index) => {
          const own = option(index);
          return {
            borderColor: theme.accent,
            ...row,
            ...own,
            minHeight: 0,
            bg: own.selected ? theme.selectedTint : undefined,
            hover: own.selected ? undefined : { bg: theme.hoverTint },
            border: showsActive && index === active ? 2 : 0,
          };
        }}
      >
        {(index) => optionContent(items[index]!, props, option(index).selected ? theme.accent : undefined)}
      </VirtualList>
    </PickerFrame>
  );
}

/**
 * Draws a `ListBox` of which one option is selected, and tells whether another was chosen.
 *
 * @example
 * if (listBox("Scene", ref(editor, "scene"), scenes)) load(editor.scene);
 */
export function listBox<T>(
  label: string,
  bind: Ref<T>,
  options: ChoiceProps<T>["options"],
  props?: Omit<CallProps<ListBoxFieldProps<T> & BindProps<T>>, "options">,
): boolean {
  return emitEditor<T, ListBoxFieldProps<T> & BindProps<T>>(ListBox, { ...props, label, bind, options });
}
