import type { OwnedRun } from "../../core/tree/box.ts";
import type { MirrorNode } from "./node.ts";
import { setChildren } from "./set-children.ts";

/** Gives a text's element its words, and its spans theirs. They only ever enter the page as text nodes. */
export function writeText(node: MirrorNode): void {
  const { value = "", runs } = node.box.text ?? {};
  const element = node.element!;
  if (runs) return writeRuns(node, value, runs, { index: 0, offset: 0 });
  const only = node.text && element.firstChild;
  if (only?.nodeType === element.TEXT_NODE && !only.nextSibling && value) setText(only as Text, value);
  else element.textContent = value;
}

/** A text that grows at its end keeps the selection in it. */
function setText(text: Text, value: string): void {
  const old = text.data;
  if (old === value) return;
  if (value.startsWith(old)) text.appendData(value.slice(old.length));
  else text.data = value;
}

function writeRuns(
  { box, element, children }: MirrorNode,
  value: string,
  runs: readonly OwnedRun[],
  at: { index: number; offset: number },
): void {
  const spareTexts = [...element!.childNodes].filter((child) => child.nodeType === child.TEXT_NODE).reverse();
  const content: Node[] = [];
  let spanIndex = 0;
  for (let run = runs[at.index]; run && box.contains(run.owner); run = runs[at.index]) {
    if (run.owner === box) {
      const text = (spareTexts.pop() as Text | undefined) ?? element!.ownerDocument.createTextNode("");
      setText(text, value.slice(at.offset, (at.offset += run.length)));
      content.push(text);
      at.index++;
    } else {
      while (!children[spanIndex]!.box.contains(run.owner)) spanIndex++;
      const span = children[spanIndex]!;
      writeRuns(span, value, runs, at);
      content.push(span.element!);
    }
  }
  setChildren(element!, content);
}
