import { Cleanup } from "./cleanup.ts";

/** The browser's copy or cut event that is being handled, if any. A page has one clipboard, whatever the apps. */
let openEvent: ClipboardEvent | undefined;

function answer(event: ClipboardEvent, text: string): void {
  event.clipboardData?.setData("text/plain", text);
  event.preventDefault();
}

/** While `work` runs, what is written to the clipboard answers this event. */
export function answering(event: ClipboardEvent, work: () => void): void {
  openEvent = event;
  try {
    work();
  } finally {
    openEvent = undefined;
  }
}

/** Writes before it returns where the browser allows that, also on a page without HTTPS. Rejects if it is refused. */
export async function writeClipboard(text: string): Promise<void> {
  if (openEvent) return answer(openEvent, text);
  let isWritten = false;
  const cleanup = new Cleanup();
  const onCopy = (event: ClipboardEvent): void => {
    event.stopImmediatePropagation();
    answer(event, text);
    isWritten = true;
  };
  cleanup.listen(window, "copy", onCopy, { capture: true });
  document.execCommand("copy");
  cleanup.run();
  if (isWritten) return;
  // Safari runs the command only while something is selected, and no browser does inside a password field.
  if (!navigator.clipboard) throw new Error("this page has no clipboard access");
  await navigator.clipboard.writeText(text);
}
