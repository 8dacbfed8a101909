/** What a box is to assistive technology, by its WAI-ARIA name. */
export type Role =
  | ("button" | "checkbox" | "radio" | "radiogroup" | "switch" | "link" | "slider" | "spinbutton" | "scrollbar")
  | ("textbox" | "searchbox" | "combobox" | "listbox" | "option" | "progressbar" | "meter" | "separator")
  | ("menu" | "menubar" | "menuitem" | "menuitemcheckbox" | "menuitemradio" | "toolbar" | "tooltip")
  | ("tab" | "tablist" | "tabpanel" | "tree" | "treeitem" | "treegrid" | "dialog" | "alertdialog")
  | ("table" | "grid" | "row" | "rowgroup" | "cell" | "gridcell" | "columnheader" | "rowheader")
  | ("alert" | "status" | "log" | "timer" | "list" | "listitem" | "heading" | "paragraph" | "img" | "figure")
  | ("group" | "region" | "main" | "navigation" | "banner" | "contentinfo" | "complementary" | "form" | "search")
  | ("application" | "article" | "document" | "note" | "code" | "none");

/** The state of an editable text. In a browser, a real `<input>` or `<textarea>` stands behind the box that has one. */
export interface FieldState {
  value: string;
  /** Where the selection starts and where the caret is, in UTF-16 units. */
  anchor: number;
  caret: number;
  multiline?: boolean;
  /** Keeps `value` out of `app.tree()` and the inspector. */
  password?: boolean;
  placeholder?: string;
  maxLength?: number;
  /** As the HTML attribute: "email", "current-password". */
  autocomplete?: string;
  /** Which keyboard a phone shows. */
  inputMode?: "text" | "decimal" | "numeric" | "tel" | "search" | "email" | "url" | "none";
  /** The caret from the box's top left corner, which is where an IME opens its candidates. */
  caretRect?: { x: number; y: number; height: number };
}

/** What a box means. Each state stands for the ARIA attribute of its name. */
export interface SemanticProps {
  /** What the box is. One with `onClick` is a button unless this says otherwise. */
  role?: Role;
  /** Its name, where the text inside doesn't give one. */
  label?: string;
  /** The `id` of the box that names it. */
  labelledBy?: string;
  /** More about it, read after its name. */
  description?: string;
  /** The `id` of the box that describes it. */
  describedBy?: string;
  /** Hides the box and its content from assistive technology. */
  decorative?: boolean;
  /** Of a checkbox, switch or radio button. */
  checked?: boolean | "mixed";
  /** Of a toggle button. */
  pressed?: boolean | "mixed";
  /** Of an option, tab, row or cell. */
  selected?: boolean;
  /** Whether what it opens is open. */
  expanded?: boolean;
  /** Marks the current item of a set. */
  current?: boolean | "page" | "step" | "location" | "date" | "time";
  /** Its value is not acceptable. */
  invalid?: boolean;
  /** It needs a value. */
  required?: boolean;
  /** Its value can be read but not changed. */
  readOnly?: boolean;
  /** It is being updated. */
  busy?: boolean;
  /** Hides all else from assistive technology while the box is there. */
  modal?: boolean;
  /** More than one of its items can be selected. */
  multiSelectable?: boolean;
  /** What it opens. */
  hasPopup?: boolean | "menu" | "listbox" | "tree" | "grid" | "dialog";
  /** How a combobox completes what is typed. */
  ariaAutocomplete?: "none" | "list" | "inline" | "both";
  /** The `id` of the box that it controls. */
  controls?: string;
  /** The `id` of the item that is active while the focus stays on this box. */
  activeDescendant?: string;
  /** Has changes to its text read out. */
  live?: "polite" | "assertive" | "off";
  /** Of a slider, separator, toolbar or list. */
  orientation?: "horizontal" | "vertical";
  /** Of a column header. */
  sort?: "ascending" | "descending" | "none";
  /** Of a slider, progress bar or splitter. */
  valueNow?: number;
  /** The least `valueNow`. */
  valueMin?: number;
  /** The greatest `valueNow`. */
  valueMax?: number;
  /** The value in words. */
  valueText?: string;
  /** Of a heading or tree item, from 1. */
  level?: number;
  /** An item's place in its set, from 1. */
  posInSet?: number;
  /** How many items its set has, built or not. */
  setSize?: number;
  /** A row's place in its table, from 1. */
  rowIndex?: number;
  /** How many rows a table has, built or not. */
  rowCount?: number;
  /** A cell's column, from 1. */
  colIndex?: number;
  /** How many columns a table has, built or not. */
  colCount?: number;
  /** Makes the box a link to this URL. */
  href?: string;
  /** Opens `href` in a new tab. */
  newTab?: boolean;
  /** Makes the box a text field. */
  field?: FieldState;
}
