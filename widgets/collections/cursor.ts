import { hasFocusWithin, input } from "imtsx";
import { Bookmark, type KeyedList } from "./follow-keys.ts";

/** A key that comes this soon after its item has gone was pressed before the person could see that. */
const NOTICE_MS = 1000;

/** A list in which a cursor stands. */
export interface CursorList extends KeyedList {
  /** Finds the cursor's item, for a list whose keys don't follow their items. -1 if it is gone. */
  find?(mark: Bookmark): number;
  /** The item that hides the cursor's, such as a folder that has closed. -1 if there is none. */
  findCover?(): number;
}

/**
 * The item that keys act on. It follows its key when the data changes. When the item is gone, a neighbour stands in
 * for it, until a person moves or acts, or the item comes back.
 */
export class Cursor {
  private list!: CursorList;
  private mark: Bookmark | undefined = undefined;
  private lost: Bookmark | undefined = undefined;
  /** Until this time, an action is taken to be meant for the item that was here before. */
  private unnoticedUntil = -Infinity;
  /** The pass before had a key or a click in it, whose handlers may have changed the list. */
  private followsInput = false;

  /** -1 while it is on no item. */
  get index(): number {
    return this.mark?.index ?? -1;
  }

  /** The item that was chosen is gone, and `index` is that of the one in its place. */
  get isStandIn(): boolean {
    return this.lost !== undefined;
  }

  /** Call once in each pass, before all else. */
  follow(list: CursorList): void {
    const { mark, lost } = this;
    const now = input();
    this.list = list;
    let index = mark ? (list.find?.(mark) ?? mark.find(list)) : -1;
    const mayBeBack = lost && !list.find && (index < 0 || list.count !== mark!.count);
    const back = mayBeBack ? lost.find(list, mark ? "near" : "whole") : -1;
    if (back >= 0) this.moveTo(back);
    else {
      const gone = index < 0 ? (mark ?? lost) : undefined;
      if (gone) {
        const cover = list.findCover?.() ?? -1;
        index = cover >= 0 ? cover : Math.min(list.find ? gone.index : gone.findGap(list), list.count - 1);
        this.lost ??= gone;
        // Someone whose own key or click has just removed an item expects the next to take its place.
        if (!this.followsInput) this.unnoticedUntil = now.time + NOTICE_MS;
      }
      this.mark = index < 0 ? undefined : new Bookmark(list, index);
    }
    this.followsInput = hasFocusWithin() && (Boolean(now.key ?? now.release) || now.event?.type === "activate");
  }

  /** An index that no item has leaves it on none. */
  moveTo(index: number): void {
    this.mark = index >= 0 && index < this.list.count ? new Bookmark(this.list, index) : undefined;
    this.lost = undefined;
    this.unnoticedUntil = -Infinity;
  }

  /** Call when a key would act on the item. False if the key was meant for one that is gone; the next one counts. */
  confirm(): boolean {
    const isMeant = this.mark !== undefined && input().time >= this.unnoticedUntil;
    this.moveTo(this.index);
    return isMeant;
  }
}
