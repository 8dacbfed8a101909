import { callHandler } from "./calls.ts";
import { warn } from "./platform.ts";

/** Anything with a `value` that a widget can read and write. */
export interface Ref<T> {
  value: T;
}

class FieldRef<Owner, Field extends keyof Owner> implements Ref<Owner[Field]> {
  private readonly owner: Owner;
  private readonly field: Field;

  constructor(owner: Owner, field: Field) {
    this.owner = owner;
    this.field = field;
  }

  get value(): Owner[Field] {
    return this.owner[this.field];
  }

  set value(value: Owner[Field]) {
    this.owner[this.field] = value;
  }
}

/**
 * A field of an object as a `Ref`, for a widget's `bind`.
 *
 * @example
 * <TextInput label="Name" bind={ref(form, "name")} />
 */
export function ref<Owner extends object, Field extends keyof Owner>(owner: Owner, field: Field): Ref<Owner[Field]> {
  if (Object(owner) !== owner || field === undefined)
    throw new TypeError('ref() takes an object and the name of one of its fields, as in ref(form, "name").');
  return new FieldRef(owner, field);
}

/** How an editing widget gets and changes its value: `bind`, or `value` with `onChange`. */
export type BindProps<T> = (
  | {
      /** What the widget reads and writes: any `{ value }`, such as `ref(object, "field")`. */
      bind: Ref<T>;
      value?: undefined;
    }
  | {
      /** The value to show. Changing it is up to `onChange`. */
      value: T;
      bind?: undefined;
    }
) & {
  /** Runs when a person changes the value, after `bind` is written. */
  onChange?: (value: T) => unknown;
};

class Binding<T> implements Ref<T> {
  private readonly props: BindProps<T>;
  private current: T;

  constructor(props: BindProps<T>) {
    this.props = props;
    this.current = props.value as T;
  }

  get value(): T {
    return this.props.bind ? this.props.bind.value : this.current;
  }

  set value(value: T) {
    if (Object.is(value, this.value)) return;
    this.current = value;
    if (this.props.bind) this.props.bind.value = value;
    callHandler(this.props.onChange, value);
  }
}

/** Never the value itself, which may be a password. */
function describeKind(value: unknown): string {
  return typeof value === "object" ? "an object without one" : `a ${typeof value}`;
}

/** For writing a widget: its `bind`, `value` and `onChange` as one `Ref`. Setting a new value tells the caller. */
export function binding<T>(props: BindProps<T>): Ref<T> {
  const { bind, onChange } = props;
  if (bind && typeof bind === "object" && "value" in bind) return new Binding(props);
  if (bind !== undefined && bind !== null) {
    warn(`The prop "bind" must be ref(object, "field") or another { value }, not ${describeKind(bind)}`);
    return new Binding({ value: bind, onChange });
  }
  if (!("value" in props)) warn('A widget that edits a value needs the prop "bind", or "value" with "onChange"');
  return new Binding(props);
}
