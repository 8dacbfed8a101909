import type { AppName } from "../setup.ts";
import { newChannels, newRows, SWAPPED, unseenLabel } from "./data.ts";

function parse(html: string): HTMLElement {
  const template = document.createElement("template");
  template.innerHTML = html;
  return document.adoptNode(template.content.firstElementChild as HTMLElement);
}

function textIn(element: Element | null): Text {
  return element!.firstChild as Text;
}

function addPage(buttons: Record<string, () => void>, list: HTMLElement, ...more: HTMLElement[]): void {
  const bar = parse('<div class="bar"></div>');
  for (const [textContent, onclick] of Object.entries(buttons))
    bar.append(Object.assign(document.createElement("button"), { textContent, onclick }));
  bar.append(...more);
  document.body.append(bar, list);
}

function startTable(list: HTMLElement): void {
  const template = parse(
    '<div class="row"><span class="id"> </span><a class="label"> </a><a class="remove">×</a></div>',
  );
  const labelOf = (row: Element): Element => row.firstElementChild!.nextElementSibling!;
  const Clear = (): void => list.replaceChildren();
  const append = (count: number): void => {
    for (const { id, label } of newRows(count)) {
      const row = template.cloneNode(true) as Element;
      textIn(row.firstElementChild).data = String(id);
      textIn(labelOf(row)).data = label;
      list.appendChild(row);
    }
  };
  let selected: Element | undefined;
  list.onclick = ({ target }) => {
    const { className, parentElement: row } = target as Element;
    if (className === "remove") row!.remove();
    if (className !== "label") return;
    selected?.parentElement!.classList.remove("selected");
    selected?.removeAttribute("aria-current");
    row!.classList.add("selected");
    (selected = target as Element).setAttribute("aria-current", "true");
  };
  const rows = list.children;
  const buttons = {
    Create: () => (Clear(), append(1000)),
    Many: () => (Clear(), append(10_000)),
    Append: () => append(1000),
    Update() {
      for (let index = 0; index < rows.length; index += 10) textIn(labelOf(rows[index]!)).appendData(" !!!");
    },
    Rename() {
      for (const row of rows) textIn(labelOf(row)).data = unseenLabel();
    },
    Swap() {
      const [first, second] = [rows[SWAPPED[0]]!, rows[SWAPPED[1]]!];
      const afterSecond = second.nextSibling;
      list.insertBefore(second, first);
      list.insertBefore(first, afterSecond);
    },
    Clear,
  };
  addPage(buttons, list, parse('<input type="text" aria-label="Note">'));
}

function startForm(list: HTMLElement): void {
  const template = parse(
    '<div class="channel"><label><span> </span><input type="text"></label>' +
      '<label><span> </span><input type="range"><output> </output></label></div>',
  );
  list.oninput = ({ target }) => {
    const { type, value, nextElementSibling } = target as HTMLInputElement;
    if (type === "range") textIn(nextElementSibling).data = value;
  };
  const Open = (): void => {
    for (const { id, name, level } of newChannels()) {
      const row = template.cloneNode(true) as Element;
      const [nameLabel, field] = row.firstElementChild!.children;
      const [levelLabel, slider, readout] = row.lastElementChild!.children;
      textIn(nameLabel!).data = `Name ${id}`;
      textIn(levelLabel!).data = `Level ${id}`;
      (field as HTMLInputElement).value = name;
      (slider as HTMLInputElement).value = textIn(readout!).data = String(level);
      list.appendChild(row);
    }
  };
  addPage({ Open, Close: () => list.replaceChildren() }, list);
}

/** The floor: cloned templates, one listener for all rows, and no work but the change itself. */
export function startDom(app: AppName): void {
  (app === "table" ? startTable : startForm)(parse('<div class="list" data-testid="list"></div>'));
}
