import { bypassMemo, environment, getRect, useData } from "imtsx";
import type { ResolvedTheme } from "./theme.ts";

/** How what is drawn at the root learns of a `Themed` box that fills the window. */
export interface WindowTheme {
  /** Set by the one who wants to know, since asking for a box's size can cost a pass. */
  isWanted: boolean;
  /** Found in this pass. */
  theme: ResolvedTheme | undefined;
}

/** The same object all over one app. */
export function useWindowTheme(): WindowTheme {
  return useData(useWindowTheme, "window", () => ({ isWanted: false, theme: undefined }));
}

/** Makes this the window's theme, if the current component fills the window. */
export function offerWindowTheme(theme: ResolvedTheme): void {
  const windowTheme = useWindowTheme();
  bypassMemo(() => windowTheme.isWanted);
  const rect = windowTheme.isWanted && getRect();
  if (!rect) return;
  const { width, height } = environment();
  if (rect.width >= width - 1 && rect.height >= height - 1) windowTheme.theme = theme;
}
