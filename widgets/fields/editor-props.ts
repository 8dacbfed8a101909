import type { BindProps, BoxProps, DecorationProps, FieldState, KeyPress, Ref, TextSelection } from "imtsx";
import type { EditOwner } from "./edit.ts";

/** What `TextEditor` and all the fields that are built on it take. */
export interface EditingProps {
  /** Shown while it is empty. */
  placeholder?: string;
  /** Its text can be selected and copied, but not changed. */
  readOnly?: boolean;
  /** The most that a person can enter, in UTF-16 units. */
  maxLength?: number;
  /** What a browser may fill in, as the HTML attribute: "email", "current-password". */
  autocomplete?: string;
  /** Which keyboard a phone shows. */
  inputMode?: FieldState["inputMode"];
  /** About how many characters wide it is where nothing else sizes it; 20 unless given. */
  columns?: number;
  /** Selects all the text however the focus comes. In a single line, Tab does so anyway. */
  selectOnFocus?: boolean;
  /** Is kept equal to the selection. Writing to it selects. */
  selection?: Ref<TextSelection>;
  /** Sees each key before the field does. Return `true` to take it. */
  onKeyDown?: (key: KeyPress) => unknown;
  /** Runs on Enter; where Enter starts a new line, on Ctrl+Enter or Cmd+Enter. */
  onSubmit?: (text: string) => unknown;
  /** Runs when a person who changed the text submits it, presses Enter in a single line, or leaves. */
  onCommit?: (text: string) => unknown;
  /** Runs when the focus comes. */
  onFocus?: () => unknown;
  /** Runs when the focus goes, after `onCommit`. */
  onBlur?: () => unknown;
}

/** How high a field of many lines is. */
export interface RowProps {
  /** How many rows of text it shows; 3 unless given. */
  rows?: number;
  /** Lets it grow with its text, from `rows` up to this many. */
  maxRows?: number;
}

/** The props of `TextEditor`. Those of a box go to the box that takes the focus. */
export type TextEditorProps = BindProps<string> &
  EditingProps &
  RowProps &
  Pick<DecorationProps, "features"> &
  Omit<BoxProps, "children" | "field" | "onClick" | "row" | "wrap" | "scroll"> & {
    /** Takes line feeds, and wraps. */
    multiline?: boolean;
    /** Shows dots, and never gives its text to the clipboard, `app.text()` or `app.tree()`. */
    password?: boolean;
  };

/** With what the built-in fields pass besides. */
export type OwnedEditorProps = TextEditorProps & { owner?: EditOwner };
