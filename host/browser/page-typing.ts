/** Inputs of these types take no text. */
const NOT_TEXT = /^(button|checkbox|color|file|image|radio|range|reset|submit)$/;

/** Whether the page's focus is in a field, or in a frame, which may hide one. */
export function isPageTyping(): boolean {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  if (active instanceof HTMLInputElement) return !NOT_TEXT.test(active.type);
  return active instanceof HTMLElement && (active.isContentEditable || active.matches("textarea, select, iframe"));
}

/** Whether this page is a frame, and the focus is in another. A `focus()` here would pull it out of there. */
export function isUnfocusedFrame(): boolean {
  return window !== window.top && !document.hasFocus();
}
