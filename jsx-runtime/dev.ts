import { makeTag, type Component, type Key, type Props, type SourceLocation, type Tag } from "../core/base/element.ts";

export { Fragment } from "../core/base/element.ts";
export type { JSX } from "./jsx-types.ts";

/** The compiler calls this for each tag in development, with its place in the source. */
export function jsxDEV(
  type: string | Component<never>,
  props: Props,
  key?: Key,
  _hasSeveralChildren?: boolean,
  source?: SourceLocation,
): Tag {
  return makeTag(type, props, key, source);
}
