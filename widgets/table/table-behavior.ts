import {
  callHandler,
  focus,
  getRect,
  getScroll,
  hasFocus,
  hasFocusWithin,
  input,
  isFocusVisible,
  isKey,
  ownEvent,
  type Key,
  type KeyPress,
  type Ref,
} from "imtsx";
import { holdsMod, Selection, type SelectionStore } from "../collections/selection.ts";
import { rowsPerPage, stepOf } from "../collections/steps.ts";
import { typesCharacter } from "../collections/typeahead.ts";
import { CellClipboard } from "./cell-clipboard.ts";
import { CellEditing } from "./cell-editing.ts";
import { Grid, HEADER, type CellPlace } from "./grid.ts";

const RESIZE_STEP = 10;

function storeOf<Row>(grid: Grid<Row>, own: Ref<ReadonlySet<Key>>): SelectionStore<Key> {
  const { multiple, selection, onSelect } = grid.props;
  const keys = selection ?? own;
  if (typeof (keys.value as Partial<ReadonlySet<Key>> | undefined)?.has !== "function")
    throw new TypeError("The selection of a Table must hold a Set of row keys.");
  return {
    mode: multiple ? "multiple" : selection || onSelect ? "single" : "none",
    get held() {
      return keys.value;
    },
    heldAt: grid.list.keyAt,
    write: (next) => {
      keys.value = next;
      callHandler(onSelect, next);
    },
  };
}

/** What keys and presses do in a table: the WAI-ARIA grid pattern, with the focus staying on the grid itself. */
export class TableBehavior<Row> {
  readonly grid = new Grid<Row>();
  readonly selection = new Selection<Key>();
  readonly editing = new CellEditing(this.grid);
  readonly clipboard = new CellClipboard(this.grid);
  isFocused = false;
  private clickedKey: Key | undefined = undefined;
  private readonly ownSelection: Ref<ReadonlySet<Key>> = { value: new Set() };

  /** Call on each pass, once the grid has followed its props. */
  update(): void {
    const { grid, editing } = this;
    this.selection.follow(grid.list, storeOf(grid, this.ownSelection));
    editing.follow();
    const wasFocused = this.isFocused;
    this.isFocused = hasFocus(grid.id);
    if (!hasFocusWithin(grid.id)) editing.isOrphaned = false;
    const isByKeyboard = isFocusVisible() || input().key !== undefined;
    if (this.isFocused && (!wasFocused || !grid.active) && isByKeyboard && getRect(grid.id)) {
      const pitch = grid.rowWindow.heights.usual;
      if (!grid.active) grid.moveTo({ position: Math.ceil(getScroll(grid.id).y / pitch), column: 0 });
      grid.revealActive();
    }
    const event = ownEvent(grid.id, ["copy", "paste"]);
    if (event?.type === "copy") this.clipboard.copy(this.selection);
    else if (event?.type === "paste") editing.replace(this.clipboard.textForCell(event.text));
  }

  /** A mouse button went down on a cell. A secondary one selects, for the menu that it may open. */
  press(place: CellPlace, button: number): void {
    const { grid, selection, editing } = this;
    if (editing.edit) return;
    editing.isOrphaned = false;
    grid.moveTo(place);
    if (button === 2 && place.position !== HEADER && !selection.has(place.position)) selection.pick(place.position);
  }

  click(place: CellPlace): void {
    const { grid, selection, editing } = this;
    const { modifiers, release } = input();
    if (editing.edit && grid.isActive(place.position, place.column)) return;
    const key = place.position === HEADER ? undefined : grid.keyAt(place.position);
    // The first half of a double click may have been on a row that has moved away since.
    const isDouble = release?.count === 2 && key === this.clickedKey && !holdsMod(modifiers);
    this.clickedKey = key;
    editing.leave();
    grid.moveTo(place);
    grid.revealActive();
    if (place.position === HEADER) grid.cycleSort(grid.columns.all[place.column]!);
    else if (!(isDouble && (editing.start() || this.activate(place)))) selection.click(HEADER, place.position);
  }

  /** For the field of a cell that is being edited. True if it took the key. */
  editorKey(key: KeyPress): boolean {
    const { grid, editing } = this;
    const moves = ["Enter", "Shift+Enter", "Tab", "Shift+Tab"].some((combo) => isKey(key, combo));
    const commits = moves || key.key === "Enter";
    if (!commits && !isKey(key, "Escape")) return false;
    const { position, column } = grid.active!;
    const step = key.shift ? -1 : 1;
    if (commits && !editing.edit?.commit()) return true;
    editing.close();
    if (moves && key.key === "Tab") this.go({ position, column: column + step });
    else if (moves) this.go({ position: Math.max(0, position + step), column });
    // Enter with another modifier goes on to a form or a shortcut, which finds the text stored.
    return moves || !commits;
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
    if (this.editing.isOrphaned && ["Enter", "Tab", "Escape"].includes(key.key)) {
      this.editing.isOrphaned = false;
      grid.confirmActive();
      return true;
    }
    if (active.position === HEADER && this.editing.isOrphaned && typesCharacter(key)) return true;
    if (active.position === HEADER && this.headerKey(key, active)) return true;
    const to = this.destination(key, active);
    // In the field that is gone, the keys that go sideways would only have moved the caret.
    if (to && to.position !== active.position) this.editing.isOrphaned = false;
    if (to) this.go(to, key);
    else if (isKey(key, "Mod+A") && this.selection.mode === "multiple") {
      if (!key.repeat) this.selection.toggleAll();
    } else if (isKey(key, "Mod+C")) this.clipboard.copy(this.selection);
    else return active.position !== HEADER && this.cellKey(key, active);
    return true;
  }

  private go(to: CellPlace, key?: KeyPress): void {
    const { grid } = this;
    const { position: before, column } = grid.active!;
    const wasOnStandIn = grid.isOnStandIn;
    grid.moveTo(to);
    grid.revealActive(grid.active!.column !== column);
    const { position } = grid.active!;
    // With Home and End, Mod is part of the move.
    const toggle = key?.key.startsWith("Arrow") && holdsMod(key);
    const isAnotherRow = position !== before || wasOnStandIn;
    if (isAnotherRow && position !== HEADER) this.selection.move(before, position, { range: key?.shift, toggle });
  }

  private destination(press: KeyPress, { position, column }: CellPlace): CellPlace | undefined {
    const { rtl, rowWindow } = this.grid;
    const right = press.alt ? 0 : Number(press.key === "ArrowRight") - Number(press.key === "ArrowLeft");
    if (right !== 0) return { position, column: column + (rtl ? -right : right) };
    const step = stepOf(press, () => rowsPerPage(rowWindow.viewHeight, rowWindow.heights.usual));
    if (step === undefined) return undefined;
    if (!Number.isFinite(step))
      return { position: press.ctrl || press.meta ? Math.max(0, step) : position, column: step };
    // Only the arrow leads up into the header.
    return {
      position: press.key === "PageUp" ? Math.max(Math.min(0, position), position + step) : position + step,
      column,
    };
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
    if (editing.isOrphaned) return typesCharacter(key) || ["Delete", "Backspace", "F2"].includes(key.key);
    if (isKey(key, "Enter") || isKey(key, "F2")) {
      if (editing.start() || !grid.confirmActive()) return true;
      if (!(key.key === "Enter" && this.activate(active))) focus(grid.cellId(active));
      return true;
    }
    if (key.key === " " && !key.alt && selection.mode !== "none") {
      if (grid.confirmActive()) selection.press(active.position, key);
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
}
