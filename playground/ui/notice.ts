import { X } from "lucide";
import { byId, element, icon } from "./dom.ts";

const SHOWN_MS = 4000;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Says something over the page. Bad news stays until it is closed. */
export function notify(text: string, kind: "done" | "failure" = "done"): void {
  const holder = byId("notices");
  const close = (): void => holder.replaceChildren();
  const button = element("button", { className: "square", ariaLabel: "Dismiss", onclick: close }, icon(X));
  holder.replaceChildren(element("div", { className: `notice ${kind}` }, element("p", {}, text), button));
  clearTimeout(timer);
  if (kind === "done") timer = setTimeout(close, SHOWN_MS);
}
