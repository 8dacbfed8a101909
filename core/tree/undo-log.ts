import { copyBuilt, type Box, type Built } from "./box.ts";

const NOTHING: Partial<Built> = {};

/** A box with the fields that it had, or a function that takes back some other change. */
class Entry {
  box: Box | undefined = undefined;
  undo: (() => void) | undefined = undefined;

  constructor() {
    // Setting all fields from the start gives every entry the same shape.
    copyBuilt(NOTHING, this as SavedEntry);
  }
}

type SavedEntry = Entry & Partial<Built>;

/** What a pass has changed in the tree. Entries are reused: new ones would all outlive the young generation. */
export class UndoLog {
  length = 0;
  private readonly entries: SavedEntry[] = [];

  /** Call before writing to a box. */
  save(box: Box): void {
    const entry = this.next();
    entry.box = box;
    copyBuilt(box, entry);
  }

  add(undo: () => void): void {
    this.next().undo = undo;
  }

  /** Takes back all changes since the log had this length. */
  undo(length: number): void {
    while (this.length > length) {
      const entry = this.entries[this.length - 1]!;
      const { box } = entry;
      entry.undo?.();
      if (box) {
        copyBuilt(entry, box);
        box.followStyles();
      }
      this.drop();
    }
  }

  /** Keeps the changes. Entries that go unused are let go little by little. */
  clear(): void {
    const { entries } = this;
    entries.length = Math.max(this.length, Math.floor(entries.length * 0.9));
    while (this.length > 0) this.drop();
  }

  private next(): SavedEntry {
    return (this.entries[this.length++] ??= new Entry());
  }

  private drop(): void {
    const entry = this.entries[--this.length]!;
    entry.box = entry.undo = undefined;
    copyBuilt(NOTHING, entry);
  }
}
