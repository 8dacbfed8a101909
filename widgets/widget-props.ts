import {
  createElement,
  emit,
  type BindProps,
  type BoxProps,
  type Component,
  type Key,
  type PlacementProps,
} from "imtsx";

/** What every widget takes. Size and place go to its outermost box. */
export interface WidgetProps extends PlacementProps {
  /** A name unique in the app, for anchors, focus and tests. It goes to the box that takes the focus, if one does. */
  id?: string;
  /** Keeps state with its item when a list is reordered. */
  key?: Key;
}

/** What every widget that takes input takes. */
export interface ControlProps extends WidgetProps {
  /** Dims it. It takes no press, key or focus. */
  disabled?: boolean;
  /** Takes the focus when it first appears. */
  autoFocus?: boolean;
}

/** The name of a widget that edits a value. */
export interface LabelProps {
  /** Shown beside or above it, and its name for assistive technology and tests. */
  label: string;
  /** Keeps the label for assistive technology and tests, without showing it. */
  hideLabel?: boolean;
}

/** What the behaviour of a control takes, whatever its value. */
export type BehaviorProps = Pick<ControlProps, "id" | "disabled" | "autoFocus"> & Pick<LabelProps, "label">;

/** What the behaviour of a widget that is one box gives. */
export interface BoxBehavior {
  /** To spread on that box. */
  box: BoxProps;
}

/** The props that a call form takes besides its label and its binding. */
export type CallProps<Props> = Omit<Props, "label" | "bind" | "value" | "children">;

/** For call forms: draws an editing widget, and tells whether a person changed its value in this pass. */
export function emitEditor<T, Props extends BindProps<T>>(widget: Component<Props>, props: Props): boolean {
  let isChanged = false;
  const onChange = (value: T): unknown => {
    isChanged = true;
    return props.onChange?.(value);
  };
  emit(createElement(widget, { ...props, onChange }));
  return isChanged;
}
