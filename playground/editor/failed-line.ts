import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";

/** Carries the offset of the line's start, or null for no line. */
export const markFailedLine = StateEffect.define<number | null>();

const mark = Decoration.line({ class: "failed-line" });

/** Tints the line at which the code failed. */
export const failedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects }) {
    const start = effects.find((effect) => effect.is(markFailedLine))?.value;
    if (start === undefined) return marks.map(changes);
    return start === null ? Decoration.none : Decoration.set(mark.range(start));
  },
  provide: (field) => EditorView.decorations.from(field),
});
