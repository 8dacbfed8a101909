import { mixColors, type BoxProps, type Color } from "imtsx";
import { fromTheme } from "../theme.ts";

const CELL_PAD = 10;

/** Grounds are opaque, since the header and the row headers lie over what scrolls. */
export const useTableLooks = /* @__PURE__ */ fromTheme((theme) => {
  const shaded = mixColors(theme.surface, theme.text, 0.04);
  const selected = (ground: Color): Color => mixColors(ground, theme.accent, 0.14);
  const hovered = (ground: Color): Color => mixColors(ground, theme.text, 0.045);
  const line = mixColors(theme.surface, theme.border, 0.7);
  const fill: BoxProps = { float: { top: 0, right: 0, bottom: 0, left: 0 }, border: 2, borderColor: theme.accent };
  return {
    frame: { bg: theme.surface, color: theme.text, border: 1, borderColor: theme.border, radius: theme.radius },
    header: { bg: shaded, color: theme.mutedText, weight: "semibold", border: [0, 0, 1, 0], borderColor: theme.border },
    headerCell: { bg: shaded, borderColor: theme.border },
    sortable: { cursor: "pointer", hover: { bg: hovered(shaded), color: theme.text } },
    sorted: { color: theme.text },
    grip: { bg: theme.border },
    heldGrip: { bg: theme.accent },
    row: { border: [0, 0, 1, 0], borderColor: line },
    hoverable: { hover: { bg: hovered(theme.surface) } },
    selectedRow: { bg: selected(theme.surface), hover: { bg: hovered(selected(theme.surface)) } },
    cell: { row: true, crossAlign: "center", gap: 4, pad: [0, CELL_PAD], expand: true, borderColor: line },
    rowHeader: { sticky: "x", z: 1, bg: shaded, weight: "medium", borderColor: theme.border },
    selectedRowHeader: { bg: selected(shaded) },
    ring: { ...fill, clickThrough: true, radius: 2 },
    editor: { ...fill, pad: [0, CELL_PAD], bg: theme.surface, color: theme.text, radius: 2, focusRing: false },
    refused: { borderColor: theme.danger },
    reason: { pad: [4, CELL_PAD], size: 12, color: theme.danger, clickThrough: true },
    empty: { pad: 24, crossAlign: "center", expand: true, color: theme.mutedText },
  } satisfies Record<string, BoxProps>;
});
