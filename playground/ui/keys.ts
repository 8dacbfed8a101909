import { Keyboard } from "lucide";
import { byId, icon } from "./dom.ts";

/** Runs the page's commands, each on Ctrl or Cmd with its key, and readies the list of keys. */
export function setUpKeys(commands: Record<string, () => void>): void {
  addEventListener("keydown", (event) => {
    // AltGr counts as Ctrl with Alt on Windows.
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !Object.hasOwn(commands, event.key)) return;
    event.preventDefault();
    commands[event.key]!();
  });
  byId("show-keys").append(icon(Keyboard));
  if (/Mac|iPhone|iPad/.test(navigator.userAgent)) {
    for (const key of byId("keys").querySelectorAll(".mod")) key.textContent = "Cmd";
  }
}
