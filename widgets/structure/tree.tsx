import { hasFocus, isFocusVisible, type BoxProps, type Children, type Tag } from "imtsx";
import { positiveOr } from "../checked-props.ts";
import { alert } from "../display/glyphs.ts";
import { Icon, type IconData } from "../display/icon.tsx";
import { drawSpinner } from "../display/spinner.tsx";
import { VirtualList } from "../lists/virtual-list.tsx";
import { fromTheme } from "../theme.ts";
import type { WidgetProps } from "../widget-props.ts";
import { Disclosure } from "./disclosure.tsx";
import { treeBehavior } from "./tree-behavior.ts";
import type { TreeBehaviorProps } from "./tree-props.ts";

/** The props of `Tree`. */
export type TreeProps<T> = WidgetProps &
  TreeBehaviorProps<T> & {
    /** Stands before a node's text. */
    iconOf?: (node: T, isOpen: boolean) => IconData | undefined;
    /** 4 less than the theme's `controlHeight` unless given. */
    rowHeight?: number;
    /** Draws a node, in place of its text. */
    children?: (node: T) => Children | void;
  };

const INDENT = 16;

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const row: BoxProps = {
    row: true,
    crossAlign: "center",
    pad: [0, 2],
    clip: true,
    radius: Math.max(0, theme.radius - 2),
    borderColor: theme.accent,
    // A highlight that eases trails behind the keys.
    animate: false,
  };
  return {
    theme,
    plain: { ...row, hover: { bg: theme.hoverTint } },
    selected: { ...row, bg: theme.selectedTint },
  };
});

/**
 * Nested data as rows that open and close. Only the rows in view are built, so give a long one a height or `grow`.
 *
 * @example
 * <Tree label="Files" nodes={roots} labelOf={(file) => file.name} childrenOf={(file) => file.children}
 *   bind={ref(state, "selected")} grow />
 */
export function Tree<T>(props: TreeProps<T>): Tag {
  const { nodes, labelOf, childrenOf, keyOf, isNodeDisabled, open, defaultOpen, onActivate, ...others } = props;
  const { multiple, bind, value, onChange, iconOf, rowHeight, children, ...rest } = others;
  const { theme, plain, selected } = useLooks();
  const { list, row } = treeBehavior(props);
  const showsFocus = hasFocus(list.id) && isFocusVisible();

  const rowProps = (index: number): BoxProps => {
    const { box, isActive } = row(index);
    return { border: isActive && showsFocus ? 2 : 0, ...(box.selected ? selected : plain), ...box };
  };
  const draw = (index: number): Children => {
    const { node, box, toggle, hasFailed } = row(index);
    const isOpen = box.expanded === true;
    const icon = hasFailed ? alert : iconOf?.(node, isOpen);
    return (
      <>
        <box width={(box.level! - 1) * INDENT} />
        <box width={24} expand mainAlign="center" crossAlign="center" color={theme.mutedText} {...toggle}>
          {box.busy ? <canvas width={14} height={14} draw={drawSpinner} /> : toggle && <Disclosure isOpen={isOpen} />}
        </box>
        <box row grow clip expand crossAlign="center" gap={6}>
          {icon && (
            <Icon icon={icon} color={hasFailed ? theme.danger : box.selected ? theme.accent : theme.mutedText} />
          )}
          {children ? () => children(node) : <text maxLines={1}>{box.label}</text>}
        </box>
        <box width={6} />
      </>
    );
  };
  return (
    <VirtualList
      selectable={false}
      radius={theme.radius}
      focusRing={list.count === 0 && theme.innerFocusRing}
      {...rest}
      {...list}
      rowHeight={positiveOr("rowHeight", rowHeight, theme.controlHeight - 4)}
      rowProps={rowProps}
    >
      {draw}
    </VirtualList>
  );
}
