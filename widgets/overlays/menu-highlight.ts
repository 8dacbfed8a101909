import { focus, hasFocus, requestPass } from "imtsx";
import { Bookmark, type KeyedList } from "../collections/follow-keys.ts";

/** An item that can take the focus. */
export interface MenuEntry {
  readonly id: string;
  readonly label: string;
  readonly hasSubmenu?: boolean;
}

interface Choice {
  id: string;
  isByPointer: boolean;
}

/**
 * Which item each of the old ones has become, by id. An item with a `key` keeps its id. One without has the id of its
 * slot, which passes to a neighbour when items come and go, so it is known by its label.
 */
function matchEntries(before: readonly MenuEntry[], now: readonly MenuEntry[]): Map<string, string> {
  const successors = new Map<string, string>();
  const unmatched = new Map(now.map(({ id, label }) => [id, label]));
  const match = (oldId: string, id: string | undefined): boolean =>
    id !== undefined && unmatched.delete(id) && Boolean(successors.set(oldId, id));
  const left = before
    .filter(({ id, label }) => unmatched.get(id) !== label || !match(id, id))
    .filter(({ id, label }) => !match(id, [...unmatched].find((entry) => entry[1] === label)?.[0]));
  // One new label among items that all stay is the same item, as when "Play" becomes "Pause".
  const isStill = [...successors].every(([oldId, id]) => oldId === id);
  if (left.length === 1 && isStill) match(left[0]!.id, left[0]!.id);
  return successors;
}

/** Keeps a panel's highlight, which is the focus, on its item when the items change. */
export class MenuHighlight {
  /** The highlighted item, or -1. */
  index = -1;
  /** Where the highlighted item was, if it is gone; else -1. */
  gap = -1;
  private entries: readonly MenuEntry[] = [];
  private successors = new Map<string, string>();
  /** A choice of an item whose label changed in the same pass. It waits until it is clear which item that was. */
  private doubtful: Choice | undefined = undefined;
  private cleared: Choice | undefined = undefined;

  isRelabelled({ id, label }: MenuEntry): boolean {
    return this.entries.some((entry) => entry.id === id && entry.label !== label);
  }

  /** False if the choice has to wait, in which case `takeChoice` hands it to the right item in the next pass. */
  mayChoose(entry: MenuEntry, isByPointer: boolean): boolean {
    if (!this.isRelabelled(entry)) return true;
    this.doubtful = { id: entry.id, isByPointer };
    return false;
  }

  takeChoice(id: string): Choice | undefined {
    return this.cleared?.id === id ? this.cleared : undefined;
  }

  /** The id that an item of the pass before has now; undefined if it is gone. */
  successorOf(id: string): string | undefined {
    return this.successors.get(id);
  }

  /** Call once in each pass, when the items are built. */
  follow(entries: readonly MenuEntry[], panelId: string): void {
    const { entries: before, doubtful } = this;
    this.entries = entries;
    this.successors = matchEntries(before, entries);
    const chosenId = doubtful && this.successorOf(doubtful.id);
    this.cleared = chosenId === undefined ? undefined : { ...doubtful!, id: chosenId };
    this.doubtful = undefined;
    if (this.cleared) requestPass();

    const was = before.findIndex(({ id }) => hasFocus(id));
    const id = was < 0 ? undefined : this.successorOf(before[was]!.id);
    this.index = entries.findIndex((entry) => entry.id === id);
    if (id !== undefined || !hasFocus(panelId)) this.gap = -1;
    if (was < 0 || id === before[was]!.id) return;
    focus(id ?? panelId);
    if (id !== undefined) return;
    const old: KeyedList = { count: before.length, keyAt: (at) => this.successorOf(before[at]!.id) ?? before[at]! };
    this.gap = new Bookmark(old, was).findGap({ count: entries.length, keyAt: (at) => entries[at]!.id });
  }
}
