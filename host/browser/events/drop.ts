import type { Bridge } from "./bridge.ts";

export function listenToDrops(bridge: Bridge): void {
  const { stage, cleanup } = bridge;
  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;

  cleanup.listen(stage.element, "dragover", (event) => {
    if (!hasFiles(event)) return;
    // Unless this and the drop are cancelled, the browser leaves the page for the file.
    event.preventDefault();
    bridge.send({ type: "pointermove", ...stage.pointOf(event) });
  });
  cleanup.listen(stage.element, "dragleave", (event) => hasFiles(event) && bridge.send({ type: "pointerleave" }));
  cleanup.listen(stage.element, "drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    bridge.dispatch({ type: "drop", ...stage.pointOf(event), files: [...event.dataTransfer!.files] });
  });
}
