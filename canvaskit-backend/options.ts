import type { FileSource } from "../core/contracts/backend.ts";

/** A font file, and the text that it is for. */
export interface FontOptions {
  /** The name that the `font` prop uses. */
  family: string;
  src: FileSource;
  /** One weight, or the range of a variable font. */
  weight?: number | "normal" | "bold" | readonly [min: number, max: number];
  italic?: boolean;
  /** Percent of normal width: one value, or the range of a variable font. */
  stretch?: number | readonly [min: number, max: number];
  /** The face to take from a collection. */
  index?: number;
  /** Use it for characters that the text's own font lacks. It is fetched only when one comes up. */
  fallback?: boolean;
  /** As in CSS: "U+0000-00FF, U+0131". The file is fetched only when a text has one of these characters. */
  unicodeRange?: string;
}

/** Gets how many bytes a file has at least, and throws to keep the rest from being read. */
export type SizeCheck = (bytes: number) => void;

/** Reads a URL or a path. Node answers at once, so that a first frame is complete; a browser answers later. */
export type ReadFile = (source: string | URL, checkSize?: SizeCheck) => Uint8Array | Promise<Uint8Array>;

/** What a host gives its backend. */
export interface BackendOptions {
  readFile: ReadFile;
  /** The faces of the default family. */
  defaultFonts: readonly FontOptions[];
  /** The user's. */
  fonts: readonly FontOptions[];
}
