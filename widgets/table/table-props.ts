import type { BoxProps, Children, FontProps, Key, Ref } from "imtsx";
import type { ControlProps } from "../widget-props.ts";

/** What a cell can show, sort by and copy. */
export type CellValue = string | number | bigint | boolean | Date | null | undefined;

/** A column of a `Table`. Each `index` is the row's place in your data, however the table is sorted. */
export interface TableColumn<Row> {
  /** Its header's text. */
  title: string;
  /** Names it in `sort`, and keeps its width when columns move. The title unless given. */
  key?: string;
  /** What a cell holds. */
  value?: (row: Row, index: number) => CellValue;
  /** Draws a cell's content, in place of the text of `value`. */
  render?: (row: Row, index: number) => Children | void;
  /** In pixels, until a person resizes it. Columns without one share the room that is left, and take at least 120. */
  width?: number;
  /** The least width that it takes or can be given. */
  minWidth?: number;
  /** "start" unless given. */
  align?: "start" | "center" | "end";
  /** Lets its header sort the rows. */
  sortable?: boolean;
  /** The ascending order, where that of `value` won't do. */
  compare?: (a: Row, b: Row) => number;
  /** `false` fixes its width. */
  resizable?: boolean;
  /** For the first column: its cells name their rows, and stay in view when the table scrolls sideways. */
  rowHeader?: boolean;
  /** Makes its cells editable. Runs when a person has changed a cell's text; storing that is up to you. */
  onEdit?: (row: Row, text: string, index: number) => unknown;
  /** As `onEdit`, for cells that take only a number, with a decimal point or comma. */
  onEditNumber?: (row: Row, value: number, index: number) => unknown;
  /** The text that an edit starts from, where it isn't that of `value`: a cell's formula. */
  editText?: (row: Row, index: number) => string;
  /** Return `false`, or a message to show, to turn down an edit. The field then stays open. */
  validate?: (text: string, row: Row) => boolean | string;
}

/** The order of a `Table`'s rows. */
export interface TableSort {
  /** The column's `key`, or its title. */
  column: string;
  direction: "ascending" | "descending";
}

/** Where a `Table` gets its rows: from an array, or by index. */
export type TableRows<Row> =
  | {
      /** The table never changes it. */
      rows: readonly Row[];
      count?: undefined;
      rowAt?: undefined;
    }
  | {
      /** How many rows there are. */
      count: number;
      /** Gives a row. It runs only for rows in or near the view, except to sort, select a range or copy. */
      rowAt: (index: number) => Row;
      rows?: undefined;
    };

/** The props of `Table`, but for its rows. */
export interface TableViewProps<Row> extends ControlProps, Pick<FontProps, "font" | "size" | "dir"> {
  /** Its name for assistive technology and tests. */
  label: string;
  columns: readonly TableColumn<Row>[];
  /** What tells a row from the others, for the selection and to hold the view still. Its index unless given. */
  keyOf?: (row: Row, index: number) => Key;
  /** The theme's `controlHeight` unless given. */
  rowHeight?: number;
  /** Props for a row's box, such as `color`. */
  rowProps?: (row: Row, index: number) => Omit<BoxProps, "children" | "key">;
  /** Holds the sort, for you to read or set. The table keeps its own unless given. */
  sort?: Ref<TableSort | undefined>;
  /** Runs when a person changes the sort. */
  onSort?: (sort: TableSort | undefined) => unknown;
  /** You sort the rows yourself, and the table only shows by what. */
  presorted?: boolean;
  /** Lets people select several rows. Without it they select one, if there is a `selection` or `onSelect`. */
  multiple?: boolean;
  /** Holds the keys of the selected rows. Each change writes a new set. The table keeps its own unless given. */
  selection?: Ref<ReadonlySet<Key>>;
  /** Runs when a person changes the selection. */
  onSelect?: (keys: ReadonlySet<Key>) => unknown;
  /** Runs on a double click or Enter in a cell that is not editable. */
  onActivate?: (row: Row, index: number) => unknown;
  /** Runs when a person moves to a cell. `column` is its `key`, or its title. */
  onCellFocus?: (row: Row, column: string, index: number) => unknown;
  /** Draws lines between columns too. */
  gridLines?: boolean;
  /** Starts at the last row and follows new ones, until it is scrolled up. */
  stickToEnd?: boolean;
  /** Shown while there are no rows. */
  empty?: Children;
}

/** The props of `Table`. */
export type TableProps<Row> = TableViewProps<Row> & TableRows<Row>;
