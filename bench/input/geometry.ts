import type { Point } from "imtsx";

/** All contenders lay their pages out by these, so that the same input meets the same things. */
export const VIEWPORT = { width: 1280, height: 800 };
export const BAR = { height: 48, pad: 8, itemWidth: 100, fieldWidth: 240 };
export const TABLE = { rowHeight: 28, pad: 8, idWidth: 80, labelWidth: 480, removeWidth: 40 };
export const FORM = { rowHeight: 48, pad: 8, gap: 24, width: 300 };
export const COLORS = { text: "#171a1f", hover: "#eef1f5", selected: "#cfe0fc", line: "#d5d9e0" };

export const TABLE_BUTTONS = ["Create", "Many", "Append", "Update", "Rename", "Swap", "Clear"] as const;
export const FORM_BUTTONS = ["Open", "Close"] as const;

/** Within the bar's button of this index, or the field that follows the last. */
export function inBar(index: number): Point {
  return { x: BAR.pad + index * (BAR.itemWidth + BAR.pad) + BAR.itemWidth / 2, y: BAR.height / 2 };
}

export function inTable(row: number, column: "label" | "remove"): Point {
  const x = TABLE.pad + TABLE.idWidth + (column === "remove" ? TABLE.labelWidth : 0) + 5;
  return { x, y: BAR.height + (row + 0.5) * TABLE.rowHeight };
}

/** `along` is in pixels from the control's left edge. */
export function inForm(row: number, control: "field" | "slider", along: number): Point {
  const x = FORM.pad + (control === "slider" ? FORM.width + FORM.gap : 0) + along;
  return { x, y: BAR.height + (row + 0.5) * FORM.rowHeight };
}
