import {
  emit,
  getLocalRect,
  getScroll,
  Keep,
  scrollTo,
  textContext,
  use,
  type BoxProps,
  type Children,
  type Tag,
} from "imtsx";
import type { Choice } from "../choices.ts";
import { chevronLeft, chevronRight, close as closeGlyph } from "../display/glyphs.ts";
import { Icon } from "../display/icon.tsx";
import { fromTheme } from "../theme.ts";
import type { ControlProps } from "../widget-props.ts";
import { tabsBehavior, type TabsBehavior, type TabsBehaviorProps } from "./tabs-behavior.ts";

/** The props of `Tabs`. */
export interface TabsProps<T> extends ControlProps, TabsBehaviorProps<T> {
  /** Space around the panel's content; `[12, 0]` unless given. */
  pad?: BoxProps["pad"];
  /** A panel keeps its state, scrolling and undo while another tab is selected, until its own tab is gone. */
  keepAlive?: boolean;
  /** Draws the panel of the selected tab. Without it there is the row of tabs alone. */
  children?: (value: T) => Children | void;
}

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const small: BoxProps = {
    mainAlign: "center",
    crossAlign: "center",
    radius: Math.max(0, theme.radius - 2),
    color: theme.mutedText,
    bg: "transparent",
    hover: { bg: theme.pressTint, color: theme.text },
  };
  const tab: BoxProps = {
    row: true,
    crossAlign: "center",
    gap: 6,
    shrink: 0,
    height: theme.controlHeight + 4,
    pad: [0, 12],
    radius: [theme.radius, theme.radius, 0, 0],
    weight: "medium",
    bg: "transparent",
    hover: { bg: theme.hoverTint, color: theme.text },
    focusRing: theme.innerFocusRing,
  };
  return { theme, small, tab };
});

const BOTTOM = { left: 0, right: 0, bottom: 0 };

function TabButton({ tab }: { tab: TabsBehavior<unknown>["tabs"][number] }): Tag {
  const { theme, ...looks } = useLooks();
  const { box, close, icon, label } = tab;
  const margin = textContext().dir === "rtl" ? ([0, 0, 0, -6] as const) : ([0, -6, 0, 0] as const);
  return (
    <box {...looks.tab} color={box.selected ? theme.text : theme.mutedText} {...box}>
      {icon && <Icon icon={icon} />}
      <text maxLines={1} maxWidth={240}>
        {label}
      </text>
      {close && (
        <box {...looks.small} width={20} height={20} margin={margin} {...close}>
          <Icon icon={closeGlyph} size={14} />
        </box>
      )}
      <box float={BOTTOM} height={2} radius={[1, 1, 0, 0]} bg={box.selected ? theme.accent : "transparent"} />
    </box>
  );
}

/** Scrolls the row for a pointer that has no sideways wheel. Keys don't need it: the focus is kept in view. */
function ScrollButton({ listId, toEnd }: { listId: string; toEnd: boolean }): Tag {
  const { x, maxX } = getScroll(listId);
  const isRightward = toEnd !== (textContext().dir === "rtl");
  const isSpent = toEnd ? Math.abs(x) > maxX - 1 : Math.abs(x) < 1;
  const page = (): void => scrollTo({ x: x + (isRightward ? 0.7 : -0.7) * (getLocalRect(listId)?.width ?? 0) }, listId);
  return (
    <box
      {...useLooks().small}
      id={`${listId}:${toEnd ? "next" : "previous"}`}
      width={24}
      height={24}
      decorative
      focusable={false}
      keepFocus
      disabled={isSpent}
      onClick={page}
    >
      <Icon icon={isRightward ? chevronRight : chevronLeft} />
    </box>
  );
}

/** Starts the row at its selected tab. `scrollIntoView` would move the page around it too. */
function useFirstReveal(listId: string, tabId: string | undefined, overflows: boolean): void {
  const state = use(useFirstReveal, () => ({ isDone: false }));
  if (state.isDone || tabId === undefined) return;
  const [list, tab] = [getLocalRect(listId), getLocalRect(tabId, listId)];
  if (!list || !tab || (overflows && !getLocalRect(`${listId}:next`))) return;
  state.isDone = true;
  if (overflows) scrollTo({ x: getScroll(listId).x + tab.x + tab.width / 2 - list.width / 2 }, listId);
}

function KeptPanel({ hidden, children }: { hidden: boolean; children: Children }): Tag {
  return (
    <Keep name={use(KeptPanel, () => ({}))} hidden={hidden}>
      {children}
    </Keep>
  );
}

/**
 * A row of tabs over the panel of the selected one. The row scrolls when they don't fit.
 *
 * @example
 * <Tabs label="Settings" options={["General", "Network"]}>
 *   {(tab) => (tab === "General" ? <General /> : <Network />)}
 * </Tabs>
 */
export function Tabs<T = string>(props: TabsProps<T>): Tag {
  const { list, tabs, panel, selected } = tabsBehavior(props);
  const { id, label, options, defaultValue, bind, value, onChange, onClose, canClose, autoFocus, ...others } = props;
  const { pad = [12, 0], keepAlive, children, ...rest } = others;
  const { theme } = useLooks();
  const listId = list.id!;
  const overflows = getScroll(listId).maxX > 0;
  useFirstReveal(listId, tabs.find(({ box }) => box.selected)?.box.id, overflows);
  const hasPanel = typeof children === "function" && selected !== undefined;
  // Kept content is told apart by its own names, which would be lost with a box that is new for each tab.
  const panelBox = keepAlive ? { ...panel, key: undefined } : panel;
  return (
    <box expand {...rest}>
      <box row expand shrink={0} crossAlign="center" selectable={false}>
        <box float={BOTTOM} height={1} bg={theme.border} />
        {overflows && <ScrollButton listId={listId} toEnd={false} />}
        <box {...list} row grow scroll="x" scrollbars={false} focusable={false}>
          {tabs.map((tab) => (
            <TabButton key={tab.box.key} tab={hasPanel ? tab : { ...tab, box: { ...tab.box, controls: undefined } }} />
          ))}
        </box>
        {overflows && <ScrollButton listId={listId} toEnd />}
      </box>
      {hasPanel && (
        <box {...panelBox} grow expand pad={pad} gap={8} radius={theme.radius} focusRing={theme.innerFocusRing}>
          {keepAlive
            ? tabs.map(({ box, value }) => (
                <KeptPanel key={box.key} hidden={!box.selected}>
                  {() => children(value)}
                </KeptPanel>
              ))
            : () => children(selected.value)}
        </box>
      )}
    </box>
  );
}

/**
 * Draws `Tabs`, with a function that draws the panel of the selected one.
 *
 * @example
 * tabs("Settings", ["General", "Network"], (tab) => (tab === "General" ? general() : network()));
 */
export function tabs<const T = string>(
  label: string,
  options: readonly Choice<T>[],
  panel: (value: T) => Children | void,
  props?: Omit<TabsProps<T>, "label" | "options" | "children">,
): void {
  emit(<Tabs<T> {...props} label={label} options={options} children={panel} />);
}
