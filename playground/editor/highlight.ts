import { tsxLanguage } from "@codemirror/lang-javascript";
import { highlightCode, tagHighlighter, tags, type Highlighter } from "@lezer/highlight";
import { element } from "../ui/dom.ts";

/** The colours are in styles/editor.css. */
export const highlighter: Highlighter = tagHighlighter([
  { tag: [tags.keyword, tags.self], class: "code-keyword" },
  { tag: [tags.string, tags.regexp, tags.attributeValue], class: "code-string" },
  { tag: [tags.number, tags.bool, tags.null, tags.escape], class: "code-number" },
  { tag: tags.comment, class: "code-comment" },
  { tag: [tags.tagName, tags.typeName, tags.className], class: "code-type" },
  { tag: tags.attributeName, class: "code-attribute" },
  {
    tag: [
      tags.function(tags.variableName),
      tags.function(tags.propertyName),
      tags.function(tags.definition(tags.variableName)),
    ],
    class: "code-function",
  },
  { tag: [tags.punctuation, tags.operator], class: "code-punctuation" },
]);

export function codeBlock(code: string): HTMLElement {
  const block = element("pre");
  const put = (text: string, className: string): void => block.append(element("span", { className }, text));
  highlightCode(code, tsxLanguage.parser.parse(code), highlighter, put, () => block.append("\n"));
  return block;
}
