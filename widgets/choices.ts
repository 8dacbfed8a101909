import { warn } from "imtsx";
import type { IconData } from "./display/icon.tsx";

/** An option in full. */
export interface ChoiceItem<T> {
  /** What the widget's value becomes. Values are compared by identity. */
  readonly value: T;
  /** What people see. */
  readonly label: string;
  /** Stands before the label. */
  readonly icon?: IconData;
  /** Shown, but can't be chosen. */
  readonly disabled?: boolean;
}

/** One of a widget's `options`: a string that is its own label, or a value with a label. */
export type Choice<T> = (T & string) | ChoiceItem<T>;

/** What every widget that offers a choice takes. The type of its value decides which options are allowed. */
export interface ChoiceProps<T> {
  options: readonly Choice<NoInfer<T>>[];
}

function isItem<T>(option: unknown): option is ChoiceItem<T> {
  return typeof (option as ChoiceItem<T> | undefined)?.label === "string" && "value" in (option as object);
}

/** The options in full. Those of no use are left out, with a warning. */
export function readChoices<T>(options: readonly Choice<T>[]): ChoiceItem<T>[] {
  const isArray: boolean = Array.isArray(options);
  if (!isArray) {
    warn('The prop "options" must be an array of strings or of { value, label }');
    return [];
  }
  const items: ChoiceItem<T>[] = [];
  for (const option of options) {
    if (typeof option === "string") items.push({ value: option, label: option });
    else if (isItem<T>(option)) items.push(option);
    else warn("An option must be a string, or { value, label } with a string for its label");
  }
  return items;
}

/** Where a value is among the options; -1 if it is none of them. */
export function indexOfChoice<T>(items: readonly ChoiceItem<T>[], value: T): number {
  return items.findIndex((item) => Object.is(item.value, value));
}
