import { use, type Key } from "imtsx";
import { readChoices, type Choice, type ChoiceItem } from "../choices.ts";
import { asKey } from "../own-value.ts";
import type { Items } from "./collection.ts";
import { useDerivedFromProp } from "./long-lists.ts";

type Options<T> = readonly ChoiceItem<T>[];

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isCopy(a: Record<string, unknown>, b: Record<string, unknown>): boolean {
  return Object.keys(a).every((name) => Object(a[name]) === a[name] || Object.is(a[name], b[name]));
}

/** Tells options apart: by value, and where two have the same value, by their order. */
class OptionKeys<T> {
  private options: Options<T> = [];
  /** A view that makes its values anew in each pass gets the keys of the first ones. */
  private readonly inherited = new WeakMap<object, Key>();
  /** The keys of the second and later options with a value: by that value, and by option. */
  private spares = new Map<Key, object[]>();
  private readonly repeats = new Map<ChoiceItem<T>, Key>();

  readonly keyOf = (option: ChoiceItem<T>): Key => this.repeats.get(option) ?? this.keyOfValue(option.value);

  follow(options: ChoiceItem<T>[]): void {
    if (options === this.options) return;
    if (options.length === this.options.length) this.inherit(options);
    this.options = options;
    this.repeats.clear();
    const seen = new Set<Key>();
    const before = this.spares;
    this.spares = new Map();
    options.forEach((option, index) => {
      const key = this.keyOfValue(option.value);
      if (!seen.has(key)) return void seen.add(key);
      const spares = this.spares.get(key) ?? [];
      spares.push(before.get(key)?.[spares.length] ?? {});
      this.spares.set(key, spares);
      // The very same object may be listed twice.
      this.repeats.set((options[index] = { ...option }), spares.at(-1)!);
    });
  }

  private keyOfValue(value: T): Key {
    return (isObject(value) && this.inherited.get(value)) || asKey(value);
  }

  private inherit(options: Options<T>): void {
    let known: Set<unknown> | undefined;
    options.forEach(({ value, label }, index) => {
      const old = this.options[index]!;
      if (value === old.value || label !== old.label || !isObject(value) || !isObject(old.value)) return;
      known ??= new Set(this.options.map((option) => option.value));
      if (!known.has(value) && isCopy(value, old.value)) this.inherited.set(value, this.keyOfValue(old.value));
    });
  }
}

/** A widget's options in full, and what tells each from the others. */
export function useOptions<T>(choices: readonly Choice<T>[]): {
  options: ChoiceItem<T>[];
  keyOf: (option: ChoiceItem<T>) => Key;
} {
  const options = useDerivedFromProp("choices", choices, () => readChoices(choices));
  const keys = use(useOptions, () => new OptionKeys<T>());
  keys.follow(options);
  return { options, keyOf: keys.keyOf };
}

export function itemsOf<T>(options: Options<T>, keyOf: (option: ChoiceItem<T>) => Key): Items {
  return {
    count: options.length,
    keyAt: (index) => keyOf(options[index]!),
    labelAt: (index) => options[index]!.label,
    isSkipped: (index) => Boolean(options[index]!.disabled),
  };
}
