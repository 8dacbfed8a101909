const PRESSES = /^(pointer(down|up)|mouse(down|up)|touch(start|end)|click)$/;

/** Lets the app keep its own focus while the keyboard is in the editor. */
export function shareFocusWithEditor(): void {
  // Browsers blur a frame's element when the focus goes to the parent page. To the app, only its window has lost it.
  // Chromium's `document.hasFocus()` is still true at that moment, so the sign is that nothing here gets the focus.
  addEventListener("focusout", (event) => event.relatedTarget ?? event.stopPropagation(), { capture: true });

  // A view that focuses a field must not take the keyboard on each edit.
  const focus = Reflect.get(HTMLElement.prototype, "focus");
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus() || PRESSES.test(window.event?.type ?? "")) focus.call(this, options);
  };
}
