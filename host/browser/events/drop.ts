import { errorMessage } from "../../../core/base/diagnostics.ts";
import { filesOf } from "../dropped-folders.ts";
import type { Bridge } from "./bridge.ts";

export function listenToDrops(bridge: Bridge): void {
  const { runtime, stage, cleanup } = bridge;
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
    const point = stage.pointOf(event);
    const drop = (files: readonly File[]): void => void bridge.dispatch({ type: "drop", ...point, files });
    const { files, items } = event.dataTransfer!;
    const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    if (!entries.some((entry) => entry.isDirectory)) return drop([...files]);
    const warn = (error: unknown): void =>
      runtime.diagnostics.warn(`A dropped folder could not be read: ${errorMessage(error)}`);
    runtime.scheduler.track(filesOf(entries).then(drop, warn), "a dropped folder");
  });
}
