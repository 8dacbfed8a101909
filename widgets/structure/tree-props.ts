import type { Key } from "imtsx";
import type { OptionalBindProps } from "../own-value.ts";
import type { ControlProps } from "../widget-props.ts";
import type { TreeChildren } from "./tree-rows.ts";

/** How a tree reads your data. */
export interface TreeDataProps<T> extends Pick<ControlProps, "id" | "disabled" | "autoFocus"> {
  /** Its name, for assistive technology and tests. */
  label: string;
  /** The roots. */
  nodes: readonly T[];
  /** A node's text, which is also what typing finds. */
  labelOf: (node: T) => string;
  /** A node's children, or a function that loads them when it is first opened. Nothing for a leaf. */
  childrenOf: (node: T) => TreeChildren<T>;
  /** What tells a node from all others in the tree; the node itself unless given. */
  keyOf?: (node: T) => Key;
  /** Nodes that are dimmed, take no press, and can't be selected or activated. */
  isNodeDisabled?: (node: T) => boolean;
  /** The keys of the open nodes, to keep them yourself. The tree adds and deletes, and so may you. */
  open?: Set<Key>;
  /** The keys of the nodes that start open, when the tree keeps them. */
  defaultOpen?: Iterable<Key>;
  /** Runs on Enter and on a double click. Without it, those open and close the node. */
  onActivate?: (node: T) => unknown;
}

/** What `treeBehavior` takes. Its value is the selected node, or with `multiple` an array of them. */
export type TreeBehaviorProps<T> = TreeDataProps<T> &
  (
    | ({ multiple?: false } & Omit<OptionalBindProps<T | undefined>, "onChange"> & { onChange?: (node: T) => unknown })
    | ({ multiple: true } & Omit<OptionalBindProps<readonly T[]>, "onChange"> & { onChange?: (nodes: T[]) => unknown })
  );
