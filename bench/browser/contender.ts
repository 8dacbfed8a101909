import { WINDOW, type Row } from "../rows.ts";

/** Draws the list with these rows, and gives the milliseconds of main-thread work that took, painting aside. */
export type Contender = (rows: readonly Row[]) => number;

export function addStage(): HTMLElement {
  const stage = document.createElement("div");
  stage.style.cssText = `width: ${WINDOW.width}px; height: ${WINDOW.height}px; position: absolute; top: 0; contain: strict`;
  return document.body.appendChild(stage);
}

/** Has the browser do the style and layout work that it would do before its next paint. */
export function flushLayout(stage: HTMLElement): number {
  return stage.scrollHeight;
}
