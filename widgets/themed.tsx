import { environment, toRgba, use, warn, type BoxProps, type Color, type Tag } from "imtsx";
import {
  darkTheme,
  lightTheme,
  resolveTheme,
  ThemeContext,
  useTheme,
  type ResolvedTheme,
  type Theme,
} from "./theme.ts";
import { offerWindowTheme } from "./window-theme.ts";

/** The props of `Themed`. */
export interface ThemedProps extends BoxProps {
  /** A built-in theme, the one that the system asks for, or values to lay over the theme in force. */
  theme: "light" | "dark" | "system" | Partial<Theme>;
}

function withOverrides(base: Readonly<Theme>, overrides: Partial<Theme>): Theme {
  const good = Object.entries(overrides).filter(([name, value]) => {
    if (value === undefined) return false;
    const like: unknown = Object.hasOwn(lightTheme, name) ? lightTheme[name as keyof Theme] : undefined;
    const isGood = typeof like === "number" ? typeof value === "number" && value >= 0 : like && toRgba(value as Color);
    if (!isGood)
      warn(
        like === undefined
          ? `A theme has no value "${name}"`
          : `The theme's "${name}" can't be ${JSON.stringify(value)}`,
      );
    return isGood;
  });
  return { ...base, ...Object.fromEntries(good) };
}

function builtIn(name: string): Readonly<Theme> {
  if (name !== "light" && name !== "dark" && name !== "system")
    warn(`The theme must be "light", "dark" or "system", not "${name}"`);
  return name === "dark" || (name === "system" && environment().dark) ? darkTheme : lightTheme;
}

/**
 * A box that gives its content a theme, with the theme's text colour, and its background if the theme sets one.
 *
 * @example
 * <Themed theme="system" grow expand><Page /></Themed>
 * <Themed theme={{ accent: "teal" }}><Button variant="primary">Go</Button></Themed>
 */
export function Themed({ theme, ...box }: ThemedProps): Tag {
  const base = typeof theme === "string" ? builtIn(theme) : useTheme();
  const overrides = typeof theme === "string" ? {} : (theme ?? {});
  const signature = JSON.stringify(overrides);
  const memo = use("theme", (): { base?: Theme; signature?: string; resolved?: ResolvedTheme } => ({}));
  if (!memo.resolved || memo.base !== base || memo.signature !== signature) {
    Object.assign(memo, { base, signature, resolved: resolveTheme(withOverrides(base, overrides)) });
  }
  const resolved = memo.resolved!;
  offerWindowTheme(resolved);
  const setsBackground = typeof theme === "string" || overrides.background !== undefined;
  return (
    <ThemeContext value={resolved}>
      <box bg={setsBackground ? resolved.background : undefined} color={resolved.text} {...box} />
    </ThemeContext>
  );
}
