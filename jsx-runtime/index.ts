import { makeTag, type Component, type Key, type Props, type Tag } from "../core/base/element.ts";

export { Fragment } from "../core/base/element.ts";
export type { JSX } from "./jsx-types.ts";

/** The compiler calls this for each tag. */
export const jsx: (type: string | Component<never>, props: Props, key?: Key) => Tag = makeTag;

/** The compiler calls this for each tag with several children. */
export const jsxs: typeof jsx = makeTag;
