/** Lets the app keep its own focus while the keyboard is in the editor. */
export function shareFocusWithEditor(): void {
  // Browsers blur a frame's element when the focus goes to the parent page. To the app, only its window has lost it.
  // Chromium's `document.hasFocus()` is still true at that moment, so the sign is that nothing here gets the focus.
  addEventListener("focusout", (event) => event.relatedTarget ?? event.stopPropagation(), { capture: true });
}
