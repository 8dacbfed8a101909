import { callHandler, type Key, type Ref } from "imtsx";
import { cellText } from "./columns.ts";
import { HEADER, type Grid } from "./grid.ts";

/** Which rows of a table are selected. */
export class RowSelection<Row> {
  private readonly grid: Grid<Row>;
  private readonly own: Ref<ReadonlySet<Key>> = { value: new Set() };
  /** The row that a range starts from, and where it was. */
  private anchor: { key: Key; position: number } | undefined = undefined;

  constructor(grid: Grid<Row>) {
    this.grid = grid;
  }

  get mode(): "none" | "single" | "multiple" {
    const { multiple, selection, onSelect } = this.grid.props;
    return multiple ? "multiple" : selection || onSelect ? "single" : "none";
  }

  get keys(): ReadonlySet<Key> {
    const { value } = this.grid.props.selection ?? this.own;
    if (typeof (value as Partial<typeof value> | undefined)?.has === "function") return value;
    throw new TypeError("The selection of a Table must hold a Set of row keys.");
  }

  /** Selects a row alone; or with `range` all from the last one chosen; or with `toggle` changes only that row. */
  choose(position: number, { range = false, toggle = false } = {}): void {
    const { grid, mode, keys } = this;
    if (mode === "none" || position === HEADER) return;
    const key = grid.keyAt(position);
    const isMultiple = mode === "multiple";
    const next = new Set(toggle && isMultiple ? keys : []);
    const from = range && isMultiple ? this.anchorPosition() : undefined;
    if (from !== undefined) {
      for (let at = Math.min(from, position); at <= Math.max(from, position); at++) next.add(grid.keyAt(at));
    } else {
      this.anchor = { key, position };
      if (toggle && keys.has(key)) next.delete(key);
      else next.add(key);
    }
    this.set(next);
  }

  /** Lets a range start from a row, unless one has been chosen. */
  anchorOn(position: number): void {
    if (position !== HEADER) this.anchor ??= { key: this.grid.keyAt(position), position };
  }

  chooseAll(): void {
    const next = new Set<Key>();
    for (let position = 0; position < this.grid.count; position++) next.add(this.grid.keyAt(position));
    this.set(next);
  }

  /** The selected rows as a spreadsheet takes them: a line each, with tabs between cells. */
  toText(): string {
    const { grid, keys } = this;
    const quoted = (text: string): string => (/[\t\r\n]|^"/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const columns = grid.props.columns.filter(({ value }) => value);
    const lines: string[] = [];
    for (let position = 0; position < grid.count && lines.length < keys.size; position++) {
      const index = grid.order.indexAt(position);
      if (!keys.has(grid.keyOf(index))) continue;
      lines.push(columns.map((column) => quoted(cellText(column, grid.rowAt(index), index))).join("\t"));
    }
    return lines.join("\n");
  }

  private anchorPosition(): number | undefined {
    const { grid, anchor } = this;
    if (!anchor) return undefined;
    if (anchor.position < grid.count && grid.keyAt(anchor.position) === anchor.key) return anchor.position;
    for (let at = 0; at < grid.count; at++) if (grid.keyAt(at) === anchor.key) return (anchor.position = at);
    return undefined;
  }

  private set(next: ReadonlySet<Key>): void {
    const { keys, grid } = this;
    if (next.size === keys.size && [...next].every((key) => keys.has(key))) return;
    (grid.props.selection ?? this.own).value = next;
    callHandler(grid.props.onSelect, next);
  }
}
