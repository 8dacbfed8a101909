import { Contrast } from "lucide";
import { readStored, store } from "../documents/storage.ts";
import { setUpButton } from "./dom.ts";

/** The page follows the system until the button is pressed. */
export function setUpSiteTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = readStored("theme");
  const isDark = (): boolean => (chosen ? chosen === "dark" : system.matches);
  const apply = (): void => {
    dataset.theme = isDark() ? "dark" : "light";
    button.ariaPressed = String(isDark());
  };
  const button = setUpButton("site-theme", Contrast, () => {
    chosen = isDark() ? "light" : "dark";
    store("theme", chosen);
    apply();
  });
  system.onchange = apply;
  apply();
}
