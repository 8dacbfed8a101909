import { countColumn, RangeSetBuilder, type Extension } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from "@codemirror/view";

/** How much deeper than its start the rest of a line stands. */
const HANG = 2;
const MAX_INDENT = 20;

function hangLines({ state, viewport }: EditorView): DecorationSet {
  const lines = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const indent = Math.min(countColumn(/^\s*/.exec(text)![0], state.tabSize), MAX_INDENT) + HANG;
    lines.add(from, from, Decoration.line({ attributes: { style: `--hang: ${indent}ch` } }));
    at = to + 1;
  }
  return lines.finish();
}

/** Wraps long lines under their own indentation. styles/editor.css applies `--hang`. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      lines: hangLines(view),
      update({ docChanged, viewportChanged }: ViewUpdate) {
        if (docChanged || viewportChanged) this.lines = hangLines(view);
      },
    }),
    { decorations: ({ lines }) => lines },
  ),
];
