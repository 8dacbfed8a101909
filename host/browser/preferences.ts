import type { Environment } from "../../core/contracts/host.ts";
import type { Cleanup } from "./cleanup.ts";

const QUERIES = { dark: "(prefers-color-scheme: dark)", reducedMotion: "(prefers-reduced-motion: reduce)" };

export function readPreferences(): Pick<Environment, "mac" | "dark" | "reducedMotion" | "caretBlinks"> {
  return {
    mac: /Mac|iPhone|iPad|iPod/.test(navigator.platform),
    dark: matchMedia(QUERIES.dark).matches,
    reducedMotion: matchMedia(QUERIES.reducedMotion).matches,
    caretBlinks: true,
  };
}

export function watchPreferences(cleanup: Cleanup, onChange: () => void): void {
  for (const query of Object.values(QUERIES)) cleanup.listen(matchMedia(query), "change", onChange);
}
