import type { CallHint, Description } from "../compiler/language.ts";
import { element } from "../ui/dom.ts";
import { codeBlock } from "./highlight.ts";

function paragraph(docs: string): HTMLElement | string {
  const prose = docs.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));
  return docs && element("p", {}, ...prose);
}

/** What shows for a name under the pointer, or for a completion. */
export function renderDescription({ signature, docs, examples }: Description): HTMLElement {
  const parts = [codeBlock(signature), paragraph(docs), ...examples.map(codeBlock)];
  return element("div", { className: "description" }, ...parts);
}

/** What shows over a call while its arguments are typed. */
export function renderCallHint({ parts: [before, parameter, after], docs }: CallHint): HTMLElement {
  const signature = element("pre", {}, before, element("mark", {}, parameter), after);
  return element("div", { className: "description" }, signature, paragraph(docs));
}
