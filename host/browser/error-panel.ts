import { errorMessage } from "../../core/base/diagnostics.ts";
import { styledElement } from "./styled-element.ts";

/** Shows what a view threw, over the last good picture. It is DOM, since the fault may be in drawing itself. */
export class ErrorPanel {
  readonly element = styledElement("div", {
    position: "absolute",
    inset: "auto 0 0 0",
    zIndex: "2147483647",
    boxSizing: "border-box",
    maxHeight: "50%",
    overflow: "auto",
    padding: "10px 14px",
    borderTop: "3px solid #d92d20",
    background: "#fef3f2",
    color: "#7a1710",
    font: "13px/1.5 ui-monospace, Menlo, Consolas, monospace",
    direction: "ltr",
    textAlign: "left",
    whiteSpace: "pre-wrap",
    overflowWrap: "anywhere",
    cursor: "auto",
    userSelect: "text",
  });

  constructor() {
    this.element.setAttribute("role", "alert");
    // What is done to the panel is not input for the app under it.
    const stop = (event: Event): void => event.stopPropagation();
    Object.assign(this.element, { onpointerdown: stop, onmousedown: stop, onwheel: stop, oncontextmenu: stop });
  }

  get isShown(): boolean {
    return this.element.parentNode !== null;
  }

  /** False if the same error is on show already. */
  show(parent: HTMLElement, error: unknown): boolean {
    const { element } = this;
    const text = error instanceof Error ? `${error.name}: ${error.message}` : errorMessage(error);
    if (this.isShown && element.textContent === text) return false;
    element.textContent = text;
    parent.append(element);
    return true;
  }

  hide(): void {
    this.element.remove();
  }
}
