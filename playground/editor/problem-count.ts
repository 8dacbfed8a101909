import { diagnosticCount, nextDiagnostic } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { ViewPlugin } from "@codemirror/view";
import { byId } from "../ui/dom.ts";

/** Counts the type errors in the editor's bar, since their marks may be out of view. A press goes to the next. */
export const problemCount: Extension = ViewPlugin.define((view) => {
  const button = byId("problem-count");
  const update = (): void => {
    const count = diagnosticCount(view.state);
    button.hidden = count === 0;
    button.textContent = `${count} ${count === 1 ? "problem" : "problems"}`;
  };
  button.onclick = () => {
    view.focus();
    nextDiagnostic(view);
  };
  update();
  return { update };
});
