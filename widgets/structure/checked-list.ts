import { warn } from "imtsx";

/** The list if it is one, else an empty one and a warning that starts with `subject`. */
export function listOf<T>(list: readonly T[], subject: string): readonly T[] {
  if (Array.isArray(list)) return list as readonly T[];
  warn(`${subject} an array`);
  return [];
}
