import {
  callHandler,
  environment,
  focus,
  getRect,
  getScroll,
  hasFocus,
  input,
  isFocusVisible,
  isKey,
  ownEvent,
  writeClipboard,
  type KeyPress,
  type Modifiers,
} from "imtsx";
import { typesCharacter } from "../typeahead.ts";
import { CellEditing } from "./cell-editing.ts";
import { cellText } from "./columns.ts";
import { Grid, HEADER, type CellPlace } from "./grid.ts";
import { RowSelection } from "./row-selection.ts";

const RESIZE_STEP = 10;

function holdsMod({ ctrl, meta }: Readonly<Modifiers>): boolean {
  return environment().mac ? meta : ctrl;
}

/** What keys and presses do in a table: the WAI-ARIA grid pattern, with the focus staying on the grid itself. */
export class TableBehavior<Row> {
  readonly grid = new Grid<Row>();
  readonly selection = new RowSelection(this.grid);
  readonly editing = new CellEditing(this.grid);
  isFocused = false;

  /** Call on each pass, once the grid has followed its props. */
  update(): void {
    const { grid, editing } = this;
    editing.follow();
    const wasFocused = this.isFocused;
    this.isFocused = hasFocus(grid.id);
    const isByKeyboard = isFocusVisible() || input().key !== undefined;
    if (this.isFocused && (!wasFocused || !grid.active) && isByKeyboard && getRect(grid.id)) {
      const pitch = grid.rowWindow.heights.usual;
      if (!grid.active) grid.moveTo({ position: Math.ceil(getScroll(grid.id).y / pitch), column: 0 });
      grid.revealActive();
    }
    const event = ownEvent(grid.id);
    if (event?.type === "copy") this.copy();
    // Spreadsheets end what they copy with a line feed.
    else if (event?.type === "paste") editing.replace(event.text.replace(/\r?\n$/, ""));
  }

  /** A mouse button went down on a cell. A secondary one selects, for the menu that it may open. */
  press(place: CellPlace, button: number): void {
    const { grid, selection } = this;
    if (this.editing.draft) return;
    grid.moveTo(place);
    if (button === 2 && !selection.keys.has(grid.keyAt(place.position))) selection.choose(place.position);
  }

  click(place: CellPlace): void {
    const { grid, selection, editing } = this;
    const { modifiers, release } = input();
    if (editing.draft && grid.isActive(place.position, place.column)) return;
    this.leaveEditor();
    grid.moveTo(place);
    grid.revealActive();
    if (place.position === HEADER) return grid.cycleSort(grid.columns.all[place.column]!);
    // A finger has no Ctrl to hold.
    const toggle = holdsMod(modifiers) || (selection.mode === "multiple" && input().pointer.kind === "touch");
    if (release?.count === 2 && !holdsMod(modifiers) && (editing.start() || this.activate(place))) return;
    selection.choose(place.position, { range: modifiers.shift, toggle });
  }

  /** The focus has left the field: what it holds counts, if it can. */
  leaveEditor(): void {
    this.editing.commit();
    this.editing.draft = undefined;
  }

  /** For the field of a cell that is being edited. True if it took the key. */
  editorKey(key: KeyPress): boolean {
    const { grid, editing } = this;
    const endsEdit = ["Enter", "Shift+Enter", "Tab", "Shift+Tab"].some((combo) => isKey(key, combo));
    if (!endsEdit && !isKey(key, "Escape")) return false;
    if (endsEdit && !editing.commit()) return true;
    editing.close();
    const { position, column } = grid.active!;
    const step = key.shift ? -1 : 1;
    if (key.key === "Tab") this.go({ position, column: column + step });
    else if (key.key === "Enter") this.go({ position: Math.max(0, position + step), column });
    return true;
  }

  /** True if it took the key. */
  key(key: KeyPress): boolean {
    const { grid } = this;
    if (!this.isFocused) {
      // A control in a cell has the focus, and Escape leads back out of it.
      if (isKey(key, "Escape")) focus(grid.id);
      return isKey(key, "Escape");
    }
    const { active } = grid;
    if (!active) return false;
    if (active.position === HEADER && this.headerKey(key, active)) return true;
    const to = this.destination(key, active);
    if (to) {
      this.selection.anchorOn(active.position);
      this.go(to, key);
    } else if (isKey(key, "Mod+A") && this.selection.mode === "multiple") this.selection.chooseAll();
    else if (isKey(key, "Mod+C")) this.copy();
    else return active.position !== HEADER && this.cellKey(key, active);
    return true;
  }

  private go(to: CellPlace, key?: KeyPress): void {
    const { grid } = this;
    const { position: before, column } = grid.active!;
    grid.moveTo(to);
    grid.revealActive(grid.active!.column !== column);
    const { position } = grid.active!;
    const keepsSelection = key?.key.startsWith("Arrow") && holdsMod(key);
    if (position !== before && !keepsSelection) this.selection.choose(position, { range: key?.shift });
  }

  private destination(press: KeyPress, { position, column }: CellPlace): CellPlace | undefined {
    const { rtl, rowWindow } = this.grid;
    const page = Math.max(1, Math.floor(rowWindow.viewHeight / rowWindow.heights.usual) - 1);
    const right = rtl ? -1 : 1;
    if (press.alt) return undefined;
    switch (press.key) {
      case "ArrowUp":
        return { position: position - 1, column };
      case "ArrowDown":
        return { position: position + 1, column };
      case "ArrowLeft":
        return { position, column: column - right };
      case "ArrowRight":
        return { position, column: column + right };
      case "PageUp":
        return press.ctrl ? undefined : { position: Math.max(Math.min(0, position), position - page), column };
      case "PageDown":
        return press.ctrl ? undefined : { position: position + page, column };
      case "Home":
        return { position: press.ctrl || press.meta ? 0 : position, column: 0 };
      case "End":
        return { position: press.ctrl || press.meta ? Infinity : position, column: Infinity };
    }
    return undefined;
  }

  private headerKey(key: KeyPress, active: CellPlace): boolean {
    const { grid } = this;
    const placed = grid.columns.all[active.column]!;
    const right = Number(isKey(key, "Shift+ArrowRight")) - Number(isKey(key, "Shift+ArrowLeft"));
    if (right !== 0 && placed.column.resizable !== false) {
      grid.columns.resize(placed, placed.width + (grid.rtl ? -right : right) * RESIZE_STEP);
    } else if (isKey(key, "Enter") || isKey(key, "Space")) grid.cycleSort(placed);
    else return false;
    return true;
  }

  private cellKey(key: KeyPress, active: CellPlace): boolean {
    const { grid, selection, editing } = this;
    if (isKey(key, "Enter") || isKey(key, "F2")) {
      if (!editing.start() && !(key.key === "Enter" && this.activate(active))) focus(grid.cellId(active));
      return true;
    }
    if (key.key === " " && !key.alt && selection.mode !== "none") {
      selection.choose(active.position, { range: key.shift, toggle: selection.mode === "multiple" && !key.shift });
      return true;
    }
    if (isKey(key, "Delete") || isKey(key, "Backspace")) return editing.replace("");
    return typesCharacter(key) && editing.start(key.key);
  }

  private activate({ position }: CellPlace): boolean {
    const { grid } = this;
    const index = grid.order.indexAt(position);
    callHandler(grid.props.onActivate, grid.rowAt(index), index);
    return grid.props.onActivate !== undefined;
  }

  /** The selected rows, or without any the active cell. */
  private copy(): void {
    const { grid, selection } = this;
    const { active } = grid;
    if (selection.keys.size > 0) return writeClipboard(selection.toText());
    if (!active) return;
    const { column } = grid.columns.all[active.column]!;
    const index = grid.order.indexAt(active.position);
    writeClipboard(active.position === HEADER ? column.title : cellText(column, grid.rowAt(index), index));
  }
}
