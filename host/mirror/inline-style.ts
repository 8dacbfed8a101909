/** What an element's style was last set to. */
export interface InlineStyle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** All other declarations. */
  readonly rest: string;
}

const SIDES = ["left", "top", "width", "height"] as const;

/** Chromium restyles an element ten times faster when only these properties are set than when its whole style is. */
export function writeStyle({ style }: HTMLElement, old: InlineStyle | undefined, now: InlineStyle): InlineStyle {
  const { left, top, width, height, rest } = now;
  if (old?.rest !== rest) {
    style.cssText = `left:${left}px!important;top:${top}px!important;width:${width}px!important;height:${height}px!important;${rest}`;
  } else {
    for (const side of SIDES) if (now[side] !== old[side]) style.setProperty(side, `${now[side]}px`, "important");
  }
  return now;
}
