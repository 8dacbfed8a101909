/** The modifier keys that are down. */
export interface Modifiers {
  ctrl: boolean;
  shift: boolean;
  alt: boolean;
  meta: boolean;
}

export function modifiersOf({ ctrl = false, shift = false, alt = false, meta = false }: Partial<Modifiers>): Modifiers {
  return { ctrl, shift, alt, meta };
}

/** What a pointer is. */
export type PointerKind = "mouse" | "touch" | "pen";

/** A pointer going down, up or across, in window coordinates. */
export interface PointerInput extends Partial<Modifiers> {
  type: "pointerdown" | "pointerup" | "pointermove";
  x: number;
  y: number;
  /** As in the DOM: 0 (the default) is the main button, 1 the middle one, 2 the secondary one. */
  button?: number;
  /** "mouse" unless given. */
  kind?: PointerKind;
  /** Tells fingers apart. */
  id?: number;
  /** 2 for the second press of a double click. Worked out from time and place unless given. */
  count?: number;
  /** Of a pen, from 0 to 1. */
  pressure?: number;
  /** When it happened, in milliseconds on any one clock, for the speed of a fling. The frame's time unless given. */
  time?: number;
}

/** The pointer left the window, or the system took over its gesture. */
export interface PointerEndInput {
  type: "pointerleave" | "pointercancel";
  id?: number;
}

/** A step of the wheel or the trackpad. Positive values scroll right and down. */
export interface WheelInput extends Partial<Modifiers> {
  type: "wheel";
  x: number;
  y: number;
  dx: number;
  dy: number;
  /** The unit of `dx` and `dy`; "pixel" unless given. */
  mode?: "pixel" | "line" | "page";
}

/** A key going down or up. Typed characters come apart, as `text`. */
export interface KeyInput extends Partial<Modifiers> {
  type: "keydown" | "keyup";
  /** As in the DOM: "a", "Enter", "ArrowLeft", " ". */
  key: string;
  /** The key's place on the keyboard, as in the DOM: "KeyA". */
  code?: string;
  repeat?: boolean;
}

/** Text that was typed or pasted, for whatever has the focus. */
export interface TypedInput {
  type: "text" | "paste";
  text: string;
}

/** A request for the selection. Whatever holds one answers with `writeClipboard`. */
export interface ClipboardInput {
  type: "copy" | "cut";
}

/** Tells the field with the focus to end its edit. It comes by itself before a shortcut, or a press elsewhere, acts. */
export interface CommitInput {
  type: "commit";
}

/** Something that the browser or assistive technology did to one box, named by its semantic node's `key`. */
export interface TargetedInput {
  type: "activate" | "focus" | "reveal";
  target: number;
}

/** The browser changed a field by itself: an IME, a phone keyboard, autofill or the context menu. */
export interface EditInput {
  type: "edit";
  target: number;
  /** The field's text now. Left out when only the selection moved. */
  value?: string;
  anchor: number;
  caret: number;
  /** The range that an IME is still composing. */
  composition?: readonly [start: number, end: number];
}

/** A file that was dropped or picked. The DOM's `File` is one. */
export interface UserFile {
  readonly name: string;
  /** Its path within a picked folder. */
  readonly webkitRelativePath?: string;
  readonly size: number;
  readonly type: string;
  text(): Promise<string>;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Files let go over the window. */
export interface DropInput {
  type: "drop";
  x: number;
  y: number;
  files: readonly UserFile[];
}

/** The keyboard focus left the app for the rest of the page ("blur"), or the whole window lost or regained it. */
export interface WindowFocusInput {
  type: "blur" | "windowblur" | "windowfocus";
}

/** All that `app.send` takes. */
export type AppEvent =
  | PointerInput
  | PointerEndInput
  | WheelInput
  | KeyInput
  | TypedInput
  | ClipboardInput
  | CommitInput
  | TargetedInput
  | EditInput
  | DropInput
  | WindowFocusInput;
