import type { Box } from "./box.ts";

/** All that building can change in a box, but for what follows from these. */
type Built = Pick<Box, "style" | "textStyle" | "id" | "children" | "text" | "shaped" | "image">;

interface Entry extends Partial<Built> {
  box: Box | undefined;
  /** For a change that is not to a box. */
  undo: (() => void) | undefined;
}

const NOTHING: Partial<Built> = {};

/** One literal, so that all entries have one shape. */
function newEntry(): Entry {
  const { style, textStyle, id, children, text, shaped, image } = NOTHING;
  return { box: undefined, undo: undefined, style, textStyle, id, children, text, shaped, image };
}

function copy(from: Partial<Built>, to: Partial<Built>): void {
  to.style = from.style;
  to.textStyle = from.textStyle;
  to.id = from.id;
  to.children = from.children;
  to.text = from.text;
  to.shaped = from.shaped;
  to.image = from.image;
}

/** What a pass has changed in the tree. Entries are reused: new ones would all outlive the young generation. */
export class UndoLog {
  length = 0;
  private readonly entries: Entry[] = [];

  /** Call before writing to a box. */
  save(box: Box): void {
    const entry = this.next();
    entry.box = box;
    copy(box, entry);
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
        copy(entry, box);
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

  private next(): Entry {
    return (this.entries[this.length++] ??= newEntry());
  }

  private drop(): void {
    const entry = this.entries[--this.length]!;
    entry.box = entry.undo = undefined;
    copy(NOTHING, entry);
  }
}
