import { isKey, type KeyPress } from "imtsx";
import { Cursor, type CursorList } from "./cursor.ts";
import type { LabelledList } from "./matching.ts";
import { holdView, scrollToRow } from "./scroll-to-row.ts";
import { holdsMod, Selection, type SelectionStore } from "./selection.ts";
import { firstReachable, stepFrom, stepOf } from "./steps.ts";
import { Typeahead } from "./typeahead.ts";

/** The items of a widget, as of this pass. */
export interface Items extends CursorList, LabelledList {}

/** A column of items with a cursor, which keys and typing move and the view follows. */
export class Collection {
  readonly cursor = new Cursor();
  items!: Items;
  private readonly typeahead = new Typeahead();
  private wantsReveal = false;

  /** Call once in each pass, before all else. */
  follow(items: Items): void {
    this.items = items;
    this.cursor.follow(items);
  }

  /** Moves the cursor, and has the view follow. */
  goTo(index: number): void {
    this.cursor.moveTo(index);
    this.wantsReveal = true;
  }

  /** Call before the list with this id is built. It scrolls to the cursor after `goTo`, and at no other time. */
  steer(listId: string): void {
    if (this.wantsReveal) scrollToRow(listId, Math.max(0, this.cursor.index));
    else holdView(listId);
    this.wantsReveal = false;
  }

  /** The item that a letter leads to: -1 if to none, and undefined if the key is no letter of a word. */
  findTyped(key: KeyPress, from: number): number | undefined {
    if (this.typeahead.accepts(key)) return this.typeahead.find(key, this.items, from);
    this.endWord();
    return undefined;
  }

  /** The next letter starts a new word. */
  endWord(): void {
    this.typeahead.reset();
  }

  /**
   * The item that an arrow, page, Home or End key leads to: -1 if to none, and undefined for other keys. With `isInGap`
   * the cursor counts as just before its item, so that a step forward lands on that.
   */
  findStepped(key: KeyPress, page: () => number, isInGap: boolean): number | undefined {
    const { index } = this.cursor;
    const step = stepOf(key, page);
    if (step === undefined) return undefined;
    return stepFrom(this.items, isInGap && (step > 0 || index === 0) ? Math.max(-1, index - 1) : index, step);
  }
}

/** A collection in which people select items: a list box or a tree. */
export class SelectableCollection<Held> extends Collection {
  readonly selection = new Selection<Held>();

  followWith(items: Items, store: SelectionStore<Held>): void {
    this.follow(items);
    this.selection.follow(items, store);
  }

  /** The item that keys would act on, or -1. Until the focus first comes, that is whichever is first. */
  activeIndex(isFocused: boolean): number {
    if (this.cursor.index >= 0) return this.cursor.index;
    const first = firstReachable(this.items);
    if (isFocused && first >= 0) this.cursor.moveTo(first);
    return first;
  }

  /** Goes to an item as a key does, which selects it unless the modifiers say otherwise. */
  goByKey(index: number, key?: KeyPress): void {
    const { cursor, selection } = this;
    if (index < 0) return;
    const from = cursor.index;
    this.goTo(index);
    selection.move(from, index, { range: key?.shift, toggle: key && selection.mode === "multiple" && holdsMod(key) });
  }

  click(index: number): void {
    const from = this.cursor.index;
    this.goTo(index);
    this.selection.click(from, index);
  }

  /** Letters, moves, Space and Mod+A. True if it took the key. */
  handleKey(key: KeyPress, page: () => number, isInGap = false): boolean {
    const { cursor, selection } = this;
    const typed = this.findTyped(key, isInGap ? cursor.index - 1 : cursor.index);
    const stepped = this.findStepped(key, page, isInGap);
    if (typed !== undefined) this.goByKey(typed);
    else if (stepped !== undefined) this.goByKey(stepped, key);
    else if (isKey(key, "Mod+A") && selection.mode === "multiple") {
      if (!key.repeat) selection.toggleAll();
    } else if (key.key !== " " || key.alt) return false;
    else if (cursor.confirm()) {
      this.goTo(cursor.index);
      selection.press(cursor.index, key);
    }
    return true;
  }
}
