import type { Tag } from "imtsx";
import { AreaViewport } from "./area-viewport.ts";
import { useEditorBox } from "./editor-box.tsx";
import type { OwnedEditorProps, TextEditorProps } from "./editor-props.ts";
import { LineViewport } from "./line-viewport.ts";

/**
 * An editable text with no label and no frame: the behaviour of `TextInput` and `TextArea`, for a look of your own.
 * It takes a box's props, such as `pad`, `bg`, `focus` and `role`.
 *
 * @example
 * <TextEditor label="Title" bind={ref(note, "title")} size={24} border={[0, 0, 1, 0]} onCommit={save} />
 */
export function TextEditor(props: TextEditorProps): Tag {
  return useEditorBox(props, props.multiline ? AreaViewport : LineViewport);
}

/** A `TextEditor` that is never `multiline`, so that an app without a `TextArea` doesn't ship its scrolling. */
export function LineEditor(props: OwnedEditorProps): Tag {
  return useEditorBox(props.multiline ? { ...props, multiline: false } : props, LineViewport);
}
