import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { EditorState, StateEffect, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Position } from "../protocol.ts";
import { failedLine, markFailedLine } from "./failed-line.ts";
import { highlighter } from "./highlight.ts";
import { wrapping } from "./wrapping.ts";

const BASICS: Extension = [
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars(),
  drawSelection(),
  EditorState.allowMultipleSelections.of(true),
  EditorState.tabSize.of(2),
  EditorView.contentAttributes.of({ "aria-label": "Code", "aria-describedby": "editor-help", tabindex: "0" }),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  highlightSelectionMatches(),
  javascript({ jsx: true, typescript: true }),
  syntaxHighlighting(highlighter),
  failedLine,
  wrapping,
  keymap.of([
    // The page runs the code on this key.
    { key: "Mod-Enter", run: () => true },
    { key: "Tab", run: acceptCompletion },
    indentWithTab,
    ...closeBracketsKeymap,
    ...defaultKeymap,
    ...searchKeymap,
    ...historyKeymap,
    ...lintKeymap,
  ]),
];

/** The code editor. */
export class Editor {
  private readonly view: EditorView;
  private readonly extensions: Extension[];

  constructor(parent: HTMLElement, onEdit: (code: string) => void) {
    this.extensions = [BASICS, EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit(this.code))];
    this.view = new EditorView({ parent });
  }

  get code(): string {
    return this.view.state.doc.toString();
  }

  /** Starts a new undo history, so that Undo never pulls one document's text into another. */
  open(code: string): void {
    this.view.setState(EditorState.create({ doc: code, extensions: [...this.extensions] }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  extend(extension: Extension): void {
    this.extensions.push(extension);
    this.view.dispatch({ effects: StateEffect.appendConfig.of(extension) });
  }

  /** Rejects if the code does not parse. Undo takes it back in one step. */
  async format(): Promise<void> {
    const { formatCode } = await import("./format-code.ts");
    const { doc, selection } = this.view.state;
    const { formatted, cursorOffset } = await formatCode(doc.toString(), selection.main.head);
    if (this.view.state.doc !== doc || formatted === this.code) return;
    this.view.dispatch({
      changes: { from: 0, to: doc.length, insert: formatted },
      selection: { anchor: Math.max(0, cursorOffset) },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  markFailure(position: Position | undefined): void {
    const start = position ? this.offsetOf({ ...position, column: 1 }) : null;
    this.view.dispatch({ effects: markFailedLine.of(start) });
  }

  /** Puts the caret there, in view. */
  select(position: Position): void {
    const anchor = this.offsetOf(position);
    this.view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
  }

  focus(): void {
    this.view.focus();
  }

  private offsetOf({ line, column }: Position): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
