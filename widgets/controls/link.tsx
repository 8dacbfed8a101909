import { mixColors, type Children, type SemanticProps, type SpanProps, type Tag } from "imtsx";
import { fromTheme } from "../theme.ts";
import type { ControlProps } from "../widget-props.ts";

/** The props of `Link`. */
export interface LinkProps
  extends
    Pick<ControlProps, "id" | "key" | "disabled" | "autoFocus">,
    Pick<SemanticProps, "href" | "newTab" | "label" | "current"> {
  /** Runs on a click or Enter, before `href` is followed. Without an `href`, it is all that the link does. */
  onClick?: () => unknown;
  children?: Children;
}

const useLooks = /* @__PURE__ */ fromTheme((theme) => {
  const base: SpanProps = { role: "link", underline: true, focusRing: theme.focusRing };
  return {
    normal: {
      ...base,
      color: theme.accent,
      cursor: "pointer",
      radius: 2,
      hover: { bg: theme.selectedTint },
    },
    // A span has no opacity, so it is not dimmed as a disabled box is.
    disabled: { ...base, color: mixColors("transparent", theme.text, 0.45), cursor: "default" },
  } satisfies Record<string, SpanProps>;
});

/**
 * Leads somewhere. It stands alone, or inside a `<text>`, where it wraps with the words around it.
 *
 * @example
 * <text>Read <Link href="https://example.com/terms" newTab>the terms</Link> first.</text>
 */
export function Link(props: LinkProps): Tag {
  const looks = useLooks();
  return <span {...(props.disabled ? looks.disabled : looks.normal)} {...props} />;
}
