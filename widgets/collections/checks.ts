/** Counts past this would put rows at offsets that lose fractions of a pixel. */
const MAX_COUNT = 1_000_000_000;

export function checkCount(widget: string, count: unknown): number {
  if (typeof count === "number" && Number.isInteger(count) && count >= 0 && count <= MAX_COUNT) return count;
  throw new RangeError(
    `The count of a ${widget} must be a whole number from 0 to 1,000,000,000, not ${String(count)}.`,
  );
}

export function checkRowHeight(widget: string, height: number | undefined): void {
  if (height === undefined || (Number.isFinite(height) && height >= 1)) return;
  throw new RangeError(`The rowHeight of a ${widget} must be a number from 1 up, not ${String(height)}.`);
}
