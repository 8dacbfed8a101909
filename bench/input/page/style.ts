import { BAR, COLORS, FORM, TABLE } from "../geometry.ts";

/** The look of the contenders that use the DOM. Rows have a fixed height and columns a fixed width, which is quickest. */
export function pageCss(family: string, skipsFarRows: boolean): string {
  return `
    * { box-sizing: border-box }
    body { margin: 0; font: 14px/20px "${family}"; color: ${COLORS.text} }
    button, input { font: inherit; color: inherit; margin: 0 }
    .bar { display: flex; gap: ${BAR.pad}px; padding: ${BAR.pad}px; height: ${BAR.height}px; contain: strict }
    button, [type=text] { height: 32px; padding: 0 8px; border: 1px solid ${COLORS.line}; border-radius: 6px; background: white }
    button { width: ${BAR.itemWidth}px }
    button:hover, .row:hover { background: ${COLORS.hover} }
    button:active, .row.selected { background: ${COLORS.selected} }
    .bar input { width: ${BAR.fieldWidth}px }
    .list { height: calc(100vh - ${BAR.height}px); overflow: auto; contain: strict }
    .row { display: flex; align-items: center; height: ${TABLE.rowHeight}px; padding: 0 ${TABLE.pad}px }
    .id { width: ${TABLE.idWidth}px }
    .label { width: ${TABLE.labelWidth}px }
    .remove { width: ${TABLE.removeWidth}px }
    .channel { display: flex; gap: ${FORM.gap}px; height: ${FORM.rowHeight}px; padding: ${FORM.pad}px }
    .channel label { display: flex; align-items: center; gap: 8px; width: ${FORM.width}px }
    .channel input { flex: 1; min-width: 0; height: 32px }
    output { width: 44px; text-align: right }
    ${skipsFarRows ? ".row, .channel { content-visibility: auto }" : ""}`;
}
