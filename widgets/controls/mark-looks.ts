import { isHovered, mixColors, type BoxProps } from "imtsx";
import { fromTheme } from "../theme.ts";

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const mark: BoxProps = { width: 18, height: 18, mainAlign: "center", crossAlign: "center", color: theme.onAccent };
  const off = { ...mark, bg: theme.surface, border: 1, borderColor: theme.controlBorder };
  const on = { ...mark, bg: theme.accent, border: 1, borderColor: theme.accent };
  const hoveredAccent = mixColors(theme.accent, theme.text, 0.14);
  const row: BoxProps = {
    row: true,
    crossAlign: "center",
    gap: 8,
    minHeight: 24,
    radius: Math.min(theme.radius, 4),
    selectable: false,
    focusRing: Object.freeze({ ...theme.focusRing, offset: 2 }),
  };
  return {
    row,
    off,
    on,
    hoveredOff: { ...off, borderColor: theme.text },
    hoveredOn: { ...on, bg: hoveredAccent, borderColor: hoveredAccent },
  } satisfies Record<string, BoxProps>;
});

/** The look that a checkbox and a radio button share: a row, and the mark before its label. */
export function useMarkLook(isOn: boolean, disabled: boolean | undefined): { row: BoxProps; mark: BoxProps } {
  const looks = useLooks();
  const isLit = !disabled && isHovered();
  return {
    row: looks.row,
    mark: isOn ? (isLit ? looks.hoveredOn : looks.on) : isLit ? looks.hoveredOff : looks.off,
  };
}
