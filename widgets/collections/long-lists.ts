import { use } from "imtsx";

/** A list up to this long is read anew in each pass, so that any change to it shows. */
const SHORT = 500;

/** Works something out from a list. For a long one, that is done again only when the array, its length or an input changes. */
export function useDerived<Result>(
  name: string,
  list: readonly unknown[],
  inputs: readonly unknown[],
  derive: () => Result,
): Result {
  if (!(list?.length > SHORT)) return derive();
  const memo = use(Symbol.for(`imtsx.${name}`), (): { inputs?: unknown[]; result?: Result } => ({}));
  const all = [list, list.length, ...inputs];
  if (!memo.inputs?.every((old, index) => Object.is(old, all[index])))
    Object.assign(memo, { inputs: all, result: derive() });
  return memo.result!;
}

/** As `useDerived`, for an array of the app's, which that may also sort or change in place. */
export function useDerivedFromProp<Result>(name: string, list: readonly unknown[], derive: () => Result): Result {
  if (!(list?.length > SHORT) || !Array.isArray(list)) return derive();
  const memo = use(Symbol.for(`imtsx.${name}`), (): { items?: unknown[]; result?: Result } => ({}));
  if (!memo.items || !hasSameItems(memo.items, list)) Object.assign(memo, { items: list.slice(), result: derive() });
  return memo.result!;
}

function hasSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
