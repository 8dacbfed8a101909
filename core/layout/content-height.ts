import { measureColumn } from "./column.ts";
import { INDEFINITE } from "./constants.ts";
import { measureGridHeight } from "./grid-measure.ts";
import type { Item } from "./item.ts";
import { recall, reserve } from "./memo.ts";
import { measureRow } from "./row.ts";
import { inside } from "./sizes.ts";

/**
 * Sets the item's `contentHeight` and `neededHeight` for a width. Percentages inside it refer to `height`, which is
 * nearly always indefinite, and a wrapping column starts a new line at `wrapAt`.
 */
export function measureHeight(item: Item, width: number, height: number, wrapAt: number): void {
  if (item.first === undefined && item.style.grid === undefined) return measureLeaf(item, width);
  const byWidthAlone = height < 0 && wrapAt === Infinity;
  if (byWidthAlone && item.measuredWidth === width) return;
  // Most items are asked once, and need no memo.
  if (byWidthAlone && item.measuredWidth < 0) measureChildren(item, width, height, wrapAt);
  else recallHeight(item, width, height, wrapAt);
  item.measuredWidth = byWidthAlone ? width : Infinity;
}

export function measureLeaf(item: Item, width: number): void {
  if (item.measuredWidth === width) return;
  item.measuredWidth = width;
  const { shaped, image } = item.node;
  let content = image?.height ?? 0;
  if (shaped !== undefined) content = shaped.heightAt(width - item.padX);
  item.contentHeight = content + item.padY;
  item.neededHeight = item.style.clip ? item.padY : item.contentHeight;
}

function recallHeight(item: Item, width: number, height: number, wrapAt: number): void {
  const memo = (item.heightMemo ??= []);
  const known = item.measuredWidth;
  if (known >= 0 && known !== Infinity && recall(memo, known, INDEFINITE, Infinity) < 0) {
    remember(item, memo, reserve(memo, known, INDEFINITE, Infinity));
  }
  const at = recall(memo, width, height, wrapAt);
  if (at < 0) {
    measureChildren(item, width, height, wrapAt);
    remember(item, memo, reserve(memo, width, height, wrapAt));
  } else {
    item.contentHeight = memo[at]!;
    item.neededHeight = memo[at + 1]!;
  }
}

function remember(item: Item, memo: number[], at: number): void {
  memo[at] = item.contentHeight;
  memo[at + 1] = item.neededHeight;
}

function measureChildren(item: Item, width: number, height: number, wrapAt: number): void {
  // Finding a baseline arranges a descendant, perhaps for another size than its final one.
  item.placed = false;
  if (item.style.grid !== undefined) measureGridHeight(item, width, inside(height, item.padY));
  else if (item.style.row) measureRow(item, width, inside(height, item.padY));
  else measureColumn(item, width, inside(height, item.padY), wrapAt);
  if (item.style.clip) item.neededHeight = item.padY;
}
