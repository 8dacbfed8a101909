import type { PickFilesOptions } from "../../core/contracts/host.ts";
import { styledElement } from "./styled-element.ts";

/** Opens the system's file dialog. Gives no files if the user cancels. */
export function pickFiles(parent: HTMLElement, options: PickFilesOptions): Promise<File[]> {
  const { accept = "", multiple = false, directory = false } = options;
  // The browser would ignore the click below, and the promise would never settle.
  if (navigator.userActivation?.isActive === false) {
    return Promise.reject(new Error("pickFiles() works only in answer to a click or a key."));
  }
  const input = styledElement("input", { display: "none" });
  Object.assign(input, { type: "file", accept, multiple, webkitdirectory: directory });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => {
      input.remove();
      resolve([...(input.files ?? [])]);
    };
    input.onclick = (event) => event.stopPropagation();
    // Safari on iOS sends no change event to an input that is not in the page.
    parent.append(input);
    input.click();
  });
}
