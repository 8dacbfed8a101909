import { warn } from "imtsx";

/** A prop's value if it is a finite number, else a stand-in; with a warning, unless it was left out. */
export function finiteOr(name: string, value: number | undefined, fallback: number): number {
  if (Number.isFinite(value)) return value!;
  if (value !== undefined) warn(`The prop "${name}" must be a finite number, not ${describe(value)}`);
  return fallback;
}

/** As `finiteOr`, for a number that must be above 0. */
export function positiveOr(name: string, value: number | undefined, fallback: number): number {
  if (value === undefined || !(value <= 0)) return finiteOr(name, value, fallback);
  warn(`The prop "${name}" must be above 0, not ${describe(value)}`);
  return fallback;
}

/** The list if it is one, else an empty one and a warning that starts with `subject`. */
export function listOf<T>(list: readonly T[], subject: string): readonly T[] {
  if (Array.isArray(list)) return list as readonly T[];
  warn(`${subject} an array`);
  return [];
}

function describe(value: unknown): string {
  return typeof value === "string" ? `"${value}"` : String(value);
}
