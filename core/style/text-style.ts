import type { TextStyle } from "../contracts/shaper.ts";

/** What text inherits: the shaper's style, and what the shaper has no use for. */
export interface InheritedText extends TextStyle {
  readonly selectable: boolean;
}

export type TextOverrides = { -readonly [Name in Exclude<keyof InheritedText, "key">]?: InheritedText[Name] };

const ROOT_TEXT: InheritedText = {
  key: "",
  families: [],
  size: 14,
  weight: 400,
  italic: false,
  stretch: 100,
  lineHeight: 1.4,
  letterSpacing: 0,
  align: "start",
  rtl: false,
  underline: false,
  strike: false,
  features: {},
  maxLines: 0,
  wrap: true,
  vertical: false,
  selectable: true,
};

export function overrideText(parent: InheritedText, overrides: TextOverrides): InheritedText {
  const style = { ...parent, ...overrides, key: "" };
  style.key = JSON.stringify(Object.values(style));
  return style;
}

/** A new object each time: all styles derive from it, so a new root has all text shaped again. */
export function rootText(): InheritedText {
  return overrideText(ROOT_TEXT, {});
}
