import type { CanvasProps } from "../core/draw/canvas-props.ts";
import type { Component, Key, Tag } from "../core/base/element.ts";
import type { BoxProps, ImageProps, SpanProps, TextProps } from "../core/style/props.ts";

/** What TypeScript checks tags against. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for a namespace of this name.
export declare namespace JSX {
  type Element = Tag;
  type ElementType = keyof IntrinsicElements | Component<never>;

  interface ElementChildrenAttribute {
    children: unknown;
  }

  interface IntrinsicAttributes {
    /** Keeps state with its item when a list is reordered. Unique among its siblings. */
    key?: Key;
  }

  interface IntrinsicElements {
    /** A rectangle that lays out its children as CSS flexbox does: a column unless `row`. */
    box: BoxProps;
    /** Shaped and wrapped text, with `<span>`s inside for other styles. */
    text: TextProps;
    /** A part of a text with its own look or behaviour. */
    span: SpanProps;
    /** A PNG, JPEG, WebP or GIF, or plain pixels. As big as the image unless sized. */
    image: ImageProps;
    /** Custom drawing at a laid-out size. */
    canvas: CanvasProps;
  }
}
