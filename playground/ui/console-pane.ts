import { Ban, ChevronDown } from "lucide";
import type { LogEntry, Position } from "../protocol.ts";
import { byId, element, setUpButton } from "./dom.ts";

const MAX_LINES = 500;

/** A button that leads to a place in the source. */
export function lineLink(position: Position, reveal: (position: Position) => void): HTMLElement {
  return element("button", { className: "line-link", onclick: () => reveal(position) }, `Line ${position.line}`);
}

/** The logs and warnings of the current run. It opens by itself for the first, unless the user has closed it. */
export class ConsolePane {
  private readonly list = byId("console-lines");
  private readonly badge = byId("console-count");
  private readonly toggle = setUpButton("console-toggle", ChevronDown, () => {
    this.isUsersChoice = true;
    this.setOpen(this.list.hidden !== false);
  });
  private isUsersChoice = false;
  private isScrollDue = false;
  private total = 0;
  private last: { signature: string; repeats: number; counter: HTMLElement } | undefined = undefined;
  private readonly reveal: (position: Position) => void;

  constructor(reveal: (position: Position) => void) {
    this.reveal = reveal;
    setUpButton("console-clear", Ban, () => this.clear());
  }

  add(entry: LogEntry): void {
    const { list, badge, last } = this;
    const { level, text, position } = entry;
    badge.textContent = String(++this.total);
    if (level !== "log" && badge.className !== "error") badge.className = level;
    if (!this.isUsersChoice) this.setOpen(true);

    // A view that logs does so on every frame.
    const signature = JSON.stringify(entry);
    if (last?.signature === signature) return void (last.counter.textContent = String(++last.repeats));
    const counter = element("span", { className: "repeats" });
    this.last = { signature, repeats: 1, counter };
    this.followEnd();
    const line = element("div", { className: `line ${level}` }, counter, element("span", { className: "text" }, text));
    if (position) line.append(lineLink(position, this.reveal));
    list.append(line);
    if (list.childElementCount > MAX_LINES) list.firstElementChild!.remove();
  }

  clear(): void {
    this.list.replaceChildren();
    this.badge.textContent = this.badge.className = "";
    this.total = 0;
    this.last = undefined;
  }

  private setOpen(isOpen: boolean): void {
    this.list.hidden = !isOpen;
    this.toggle.ariaExpanded = String(isOpen);
  }

  /** Keeps the newest line in view, unless the user has scrolled up. It measures once for all the lines of a frame. */
  private followEnd(): void {
    const { list } = this;
    if (this.isScrollDue || list.scrollHeight - list.scrollTop - list.clientHeight > 8) return;
    this.isScrollDue = true;
    requestAnimationFrame(() => {
      this.isScrollDue = false;
      list.scrollTop = list.scrollHeight;
    });
  }
}
