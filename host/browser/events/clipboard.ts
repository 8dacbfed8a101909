import { answering } from "../clipboard.ts";
import { isField, type Bridge } from "./bridge.ts";

export function listenToClipboard(bridge: Bridge): void {
  const { stage, mirror, cleanup } = bridge;
  const hasKeyboard = (): boolean =>
    stage.focused !== undefined || (stage.fillsWindow && document.activeElement === document.body);

  // Outside a field, browsers send these to the start of the selection or to the body, not to what has the focus.
  for (const type of ["copy", "cut"] as const) {
    cleanup.listen(document, type, (event) => {
      const isInField = isField(stage.focused);
      if (!hasKeyboard() || (!isInField && (mirror.selectedText() || String(getSelection())))) return;
      if (isInField) event.preventDefault();
      answering(event, () => bridge.dispatch({ type }));
    });
  }
  cleanup.listen(document, "paste", (event) => {
    if (!hasKeyboard()) return;
    if (isField(stage.focused)) event.preventDefault();
    const text = event.clipboardData?.getData("text/plain");
    if (text) bridge.dispatch({ type: "paste", text });
  });
}
