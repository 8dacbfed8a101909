import type { Children, Ref, Tag } from "imtsx";
import { Icon, type IconData } from "../display/icon.tsx";
import { useSurfaces } from "../overlays/surface.ts";
import { useTheme } from "../theme.ts";
import { emitEditor, type CallProps, type WidgetProps } from "../widget-props.ts";
import { reorderListBehavior, type ReorderListBehaviorProps } from "./reorder-behavior.ts";

/** The props of `ReorderList`. */
export type ReorderListProps<T> = WidgetProps &
  ReorderListBehaviorProps<T> & {
    /** Draws an item, in place of its text. */
    children?: (item: T) => Children | void;
  };

const GRIP: IconData = [["path", { d: "M9 6v.1M15 6v.1M9 12v.1M15 12v.1M9 18v.1M15 18v.1" }]];

/**
 * A list whose items people can put in another order. It builds every item, and scrolls if it is given a height.
 *
 * @example
 * <ReorderList label="Playlist" bind={ref(playlist, "songs")} labelOf={(song) => song.title} />
 */
export function ReorderList<T>(props: ReorderListProps<T>): Tag {
  const { bind, value, onChange, labelOf, keyOf, type, autoFocus, children, ...rest } = props;
  const theme = useTheme();
  const { shadow } = useSurfaces().popup;
  const { list, rows } = reorderListBehavior<T>(props);
  const scrolls = (rest.height ?? rest.maxHeight ?? rest.grow) !== undefined;
  return (
    <box expand gap={4} scroll={scrolls && "y"} {...rest} {...list}>
      {rows.map(({ item, label, isLifted, slot, box, handle }) => (
        <box radius={theme.radius} bg={box.layer ? theme.selectedTint : undefined} {...slot}>
          <box
            row
            crossAlign="center"
            gap={2}
            minHeight={theme.controlHeight}
            pad={4}
            radius={theme.radius}
            bg={theme.surface}
            border={1}
            borderColor={isLifted ? theme.accent : theme.border}
            shadow={isLifted ? shadow : undefined}
            // Its slot does the sliding. By itself it would fly in from where it stood as a layer.
            animate={false}
            {...box}
          >
            <box
              width={24}
              height={24}
              mainAlign="center"
              crossAlign="center"
              radius={Math.max(0, theme.radius - 2)}
              color={isLifted ? theme.accent : theme.mutedText}
              hover={{ bg: theme.hoverTint }}
              focusRing={theme.innerFocusRing}
              {...handle}
            >
              <Icon icon={GRIP} strokeWidth={3.25} />
            </box>
            <box row grow crossAlign="center" gap={8} pad={[0, 2]} animate>
              {children ? () => children(item) : label}
            </box>
          </box>
        </box>
      ))}
    </box>
  );
}

/**
 * Draws a `ReorderList`, and tells whether an item was moved.
 *
 * @example
 * if (reorderList("Steps", ref(recipe, "steps"))) save();
 */
export function reorderList<T>(label: string, bind: Ref<T[]>, props?: CallProps<ReorderListProps<T>>): boolean {
  return emitEditor<T[], ReorderListProps<T>>(ReorderList, { ...props, label, bind });
}
