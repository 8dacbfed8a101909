import { StateEffect, StateField, type Extension } from "@codemirror/state";
import { EditorView, keymap, showTooltip, type Tooltip, type ViewUpdate } from "@codemirror/view";
import type { CallHint } from "../compiler/language.ts";
import { renderCallHint } from "./description.ts";

const setHint = StateEffect.define<CallHint | undefined>();

const shown = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, changes, newSelection }) {
    const effect = effects.find((effect) => effect.is(setHint));
    if (!effect) return tooltip && { ...tooltip, pos: changes.mapPos(tooltip.pos) };
    const hint = effect.value;
    return hint ? { pos: newSelection.main.head, above: true, create: () => ({ dom: renderCallHint(hint) }) } : null;
  },
  provide: (field) => showTooltip.from(field),
});

function startsArgument({ state, transactions }: ViewUpdate): boolean {
  const { head } = state.selection.main;
  const isTyped = transactions.some((transaction) => transaction.isUserEvent("input.type"));
  return isTyped && /[(,] ?$/.test(state.sliceDoc(Math.max(0, head - 2), head));
}

/** Shows a function's signature from the typing of "(" or "," until the caret leaves the call, or Escape. */
export function callHints(ask: (source: string, offset: number) => Promise<CallHint | undefined>): Extension {
  /** Of the newest question, while a hint shows or is awaited. */
  let question: object | undefined;

  async function refresh(view: EditorView): Promise<void> {
    const own = (question = {});
    const hint = await ask(view.state.doc.toString(), view.state.selection.main.head);
    if (question !== own) return;
    if (!hint) question = undefined;
    view.dispatch({ effects: setHint.of(hint) });
  }

  function close(view: EditorView): boolean {
    if (question) view.dispatch({ effects: setHint.of(undefined) });
    question = undefined;
    // Escape also lets Tab leave the editor.
    return false;
  }

  return [
    shown,
    EditorView.updateListener.of((update) => {
      const hasMoved = update.docChanged || update.selectionSet;
      if (hasMoved && (question || startsArgument(update))) void refresh(update.view);
    }),
    EditorView.domEventHandlers({ blur: (_, view) => close(view) }),
    keymap.of([{ key: "Escape", run: close }]),
  ];
}
