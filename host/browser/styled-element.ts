/** Styles are set as properties, which a Content-Security-Policy allows where it forbids a `style` attribute. */
export function styledElement<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  style: Partial<CSSStyleDeclaration>,
): HTMLElementTagNameMap[Name] {
  const element = document.createElement(name);
  Object.assign(element.style, style);
  return element;
}
