import { toHsla, type BoxProps } from "imtsx";
import { fromTheme } from "../theme.ts";

/** What a layer must not inherit from the place that happened to open it. */
export const PLAIN_TEXT: BoxProps = { weight: "normal", italic: false, textAlign: "start", cursor: "auto" };

/** The looks that overlays share. */
export const useSurfaces = /* @__PURE__ */ fromTheme((theme) => {
  // A shadow needs more black to show on a dark page.
  const isDark = (toHsla(theme.background)?.[2] ?? 100) < 50;
  const shade = (alpha: number): string => `rgba(8, 12, 20, ${isDark ? alpha * 3 : alpha})`;
  const card: BoxProps = { ...PLAIN_TEXT, bg: theme.surface, color: theme.text, border: 1, borderColor: theme.border };
  return {
    popup: {
      ...card,
      radius: theme.radius + 2,
      shadow: [
        { y: 1, blur: 3, color: shade(0.07) },
        { y: 6, blur: 16, spread: -2, color: shade(0.14) },
      ],
    },
    dialog: { ...card, radius: theme.radius + 6, shadow: { y: 12, blur: 32, spread: -4, color: shade(0.24) } },
    backdrop: { bg: `rgba(8, 12, 20, ${isDark ? 0.6 : 0.4})` },
    /** Of a menu or a list. */
    row: {
      row: true,
      crossAlign: "center",
      gap: 8,
      minHeight: theme.controlHeight - 4,
      shrink: 0,
      pad: [0, 8],
      radius: Math.max(0, theme.radius - 2),
      selectable: false,
      cursor: "default",
      // A highlight that eases trails behind the pointer and the keys.
      animate: false,
    },
  } satisfies Record<string, BoxProps>;
});
