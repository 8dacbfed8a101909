import type { FontOptions } from "imtsx/browser";

/** What the build tells the page. Paths are relative to the page. */
export interface Manifest {
  /** The library and the frame's own code, as one classic script. */
  runtime: string;
  wasm: { path: string; size: number };
  icons: string;
  declarations: string;
  /** All that the frame may ask for. */
  frameFiles: string[];
  fallbackFonts: FontOptions[];
  /** The version ranges for a downloaded project, by package. */
  versions: Record<string, string>;
}

/** What the language service knows besides the user's code. */
export interface Declarations {
  /** Texts by path. */
  files: Record<string, string>;
  /** The path of each module that can be imported, by its name. */
  modules: Record<string, string>;
}

/** Contents by path. */
export type SiteFiles = Map<string, string | Uint8Array>;
