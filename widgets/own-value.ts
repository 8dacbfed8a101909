import { binding, use, type BindProps, type Key, type Ref } from "imtsx";

/** How a widget that can keep its own value lets you keep it instead: `bind`, or `value` with `onChange`. */
export interface OptionalBindProps<T> {
  /** What the widget reads and writes: any `{ value }`, such as `ref(object, "field")`. */
  bind?: Ref<T>;
  /** The value to show. Changing it is up to `onChange`. */
  value?: T;
  /** Runs when a person changes the value, whoever keeps it. */
  onChange?: (value: T) => unknown;
}

/** As `binding`, with a value of the widget's own when the caller gives none. */
export function useOwnValue<T>(props: OptionalBindProps<T>, initial: T): Ref<T> {
  if (props.bind !== undefined || "value" in props) return binding(props as BindProps<T>);
  return binding({ bind: use(useOwnValue, () => ({ value: initial })), onChange: props.onChange });
}

/** Any value as a `key`. */
export function asKey(value: unknown): Key {
  return value ?? String(value);
}
