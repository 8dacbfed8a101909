import { createElement, type IconNode } from "lucide";

/** Strings among the children become text, never markup. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** An element of index.html. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function icon(shape: IconNode): SVGElement {
  return createElement(shape, { class: "icon", "aria-hidden": "true" });
}

/** Gives a button of index.html its icon and its action. One with no text shows its label as a tip. */
export function setUpButton(id: string, shape: IconNode, action: () => unknown): HTMLButtonElement {
  const button = byId<HTMLButtonElement>(id);
  button.prepend(icon(shape));
  button.title ||= button.ariaLabel ?? "";
  button.onclick = () => void action();
  return button;
}

export function download(name: string, bytes: Uint8Array, type: string): void {
  const href = URL.createObjectURL(new Blob([bytes.slice()], { type }));
  element("a", { href, download: name }).click();
  // Safari reads the URL only once the user has allowed the download.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
