import { use } from "imtsx";
import { readChoices, type Choice, type ChoiceItem } from "./choices.ts";

/** A list up to this long is read anew in each pass, so that any change to it shows. */
const SHORT = 500;

/** Works something out from a list. For a long one, that is done again only when the array, its length or `input` changes. */
export function useDerived<Result>(
  name: string,
  list: readonly unknown[],
  input: unknown,
  derive: () => Result,
): Result {
  if (!(list?.length > SHORT)) return derive();
  const memo = use(Symbol.for(`imtsx.${name}`), (): { inputs?: unknown[]; result?: Result } => ({}));
  const inputs = [list, list.length, input];
  if (!memo.inputs?.every((old, index) => Object.is(old, inputs[index])))
    Object.assign(memo, { inputs, result: derive() });
  return memo.result!;
}

export function useChoices<T>(options: readonly Choice<T>[]): ChoiceItem<T>[] {
  return useDerived("choices", options, undefined, () => readChoices(options));
}
