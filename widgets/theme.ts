import { createContext, mixColors, useContext, type Color, type FocusRing } from "imtsx";

/** The few values from which all widgets take their look. Both built-in themes meet WCAG AA for contrast. */
export interface Theme {
  /** Behind everything. */
  background: Color;
  /** Of controls, cards and popups. */
  surface: Color;
  text: Color;
  /** Hints, placeholders and other text of less weight. */
  mutedText: Color;
  /** Separators, and the edges of cards. */
  border: Color;
  /** The edges by which a field or a checkbox is recognised. */
  controlBorder: Color;
  /** What is chosen, focused or first in importance. It is also fit for text. */
  accent: Color;
  /** Text on `accent`, `danger`, `warning` and `success`. */
  onAccent: Color;
  danger: Color;
  warning: Color;
  success: Color;
  /** Of a control's corners. Cards and popups add to it. */
  radius: number;
  /** Of buttons, fields and rows. */
  controlHeight: number;
}

/** The theme in force outside any `Themed`. */
export const lightTheme: Readonly<Theme> = {
  background: "#f6f7f9",
  surface: "#ffffff",
  text: "#171a1f",
  mutedText: "#59616e",
  border: "#d9dde3",
  controlBorder: "#868e9b",
  accent: "#1f5bd8",
  onAccent: "#ffffff",
  danger: "#c22a2a",
  warning: "#955c00",
  success: "#157540",
  radius: 6,
  controlHeight: 32,
};

/** The dark counterpart of `lightTheme`. */
export const darkTheme: Readonly<Theme> = {
  background: "#14161a",
  surface: "#1f2228",
  text: "#eceef1",
  mutedText: "#a4acb9",
  border: "#383d47",
  controlBorder: "#717a89",
  accent: "#7fadff",
  onAccent: "#0d1422",
  danger: "#ff8a85",
  warning: "#f0b64d",
  success: "#5ed394",
  radius: 6,
  controlHeight: 32,
};

/** A theme, with the shades that widgets derive from it. */
export interface ResolvedTheme extends Readonly<Theme> {
  /** See-through, to lay over any ground: for a hovered row, and for a pressed one or a slider's track. */
  readonly hoverTint: Color;
  readonly pressTint: Color;
  /** See-through accent: for a selected row, and behind selected text. */
  readonly selectedTint: Color;
  readonly selection: Color;
  /** For the `focusRing` prop: around a control, and inside a row that has no room around it. */
  readonly focusRing: FocusRing;
  readonly innerFocusRing: FocusRing;
}

export function resolveTheme(theme: Readonly<Theme>): ResolvedTheme {
  const tint = (color: Color, share: number): string => mixColors("transparent", color, share);
  return {
    ...theme,
    hoverTint: tint(theme.text, 0.06),
    pressTint: tint(theme.text, 0.12),
    selectedTint: tint(theme.accent, 0.13),
    selection: tint(theme.accent, 0.28),
    focusRing: Object.freeze({ color: theme.accent, width: 2, offset: 1 }),
    innerFocusRing: Object.freeze({ color: theme.accent, width: 2, offset: -2 }),
  };
}

export const ThemeContext = /* @__PURE__ */ createContext(/* @__PURE__ */ resolveTheme(lightTheme));

/** The theme in force here. It is the same object for as long as its values are. */
export function useTheme(): ResolvedTheme {
  return useContext(ThemeContext);
}

/**
 * For writing a widget: makes a hook that derives props from the theme, once for each theme and not on each frame.
 *
 * @example
 * const useCard = fromTheme((theme) => ({ bg: theme.surface, radius: theme.radius, pad: 16 }));
 * const Card = ({ children }: BoxProps) => <box {...useCard()}>{children}</box>;
 */
export function fromTheme<const Look>(derive: (theme: ResolvedTheme) => Look): () => Look {
  const looks = new WeakMap<ResolvedTheme, Look>();
  return () => {
    const theme = useTheme();
    let look = looks.get(theme);
    if (look === undefined) looks.set(theme, (look = derive(theme)));
    return look;
  };
}
