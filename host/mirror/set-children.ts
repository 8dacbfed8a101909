/** Gives an element these children with few moves. It never moves the one with the focus, which would end an IME's work. */
export function setChildren(parent: Element, wanted: readonly Node[]): void {
  let cursor: Node | null = parent.firstChild;
  if (!cursor) {
    for (const child of wanted) parent.appendChild(child);
    return;
  }
  const kept = new Set(wanted);
  for (let child: Node | null = cursor, next; child; child = next) {
    next = child.nextSibling;
    if (!kept.has(child)) parent.removeChild(child);
  }
  cursor = parent.firstChild;
  const focused = cursor && activeElement(parent);
  const skipped = new Set<Node>();
  for (const child of wanted) {
    const isAhead = cursor && child.parentNode === parent && !skipped.has(child);
    if (isAhead && (cursor!.nextSibling === child || (focused && child.contains(focused)))) {
      for (; cursor !== child; cursor = cursor!.nextSibling) skipped.add(cursor!);
    }
    if (child === cursor) cursor = child.nextSibling;
    else parent.insertBefore(child, cursor);
  }
}

/** What has the focus, as seen from the document or shadow root that an element is in. */
export function activeElement(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}
