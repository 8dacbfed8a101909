import type { FontOptions } from "imtsx/browser";

/** In the frame, a URL with this start names a file of the site, which the page fetches for it. */
export const SITE_SCHEME = "site:/";

/** The function that compiled code calls on each turn of a loop. */
export const LOOP_GUARD = "__guardLoop";

/** Of one console line or error. */
export const MAX_TEXT_LENGTH = 10_000;

/** A place in the user's source. Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Problem {
  text: string;
  position?: Position;
}

export const LOG_LEVELS = ["log", "warn", "error"] as const;

export interface LogEntry extends Problem {
  level: (typeof LOG_LEVELS)[number];
}

/** The user's source as CommonJS, with the `mappings` of its source map. */
export interface Program {
  code: string;
  mappings: string;
}

export interface PreviewSettings {
  /** The screen's own if undefined. */
  pixelRatio: number | undefined;
  dark: boolean;
  inspector: boolean;
  frameTimes: boolean;
}

/** The frame's first message, which comes with the port for all others. */
export interface Boot {
  runtime: Uint8Array<ArrayBuffer>;
  wasm: Uint8Array<ArrayBuffer>;
  fonts: FontOptions[];
  iconsPath: string;
}

export type ToFrame =
  | { type: "run"; id: number; program: Program; keepState: boolean }
  | { type: "settings"; settings: PreviewSettings }
  | { type: "file"; path: string; bytes: Uint8Array<ArrayBuffer> | undefined }
  | { type: "png" }
  | { type: "ping" };

export type FromFrame =
  | { type: "started" | "ran"; id: number }
  | { type: "failed"; id: number; problem: Problem }
  | { type: "log"; entry: LogEntry }
  | { type: "picked"; position: Position }
  | { type: "file"; path: string }
  | { type: "png"; bytes: Uint8Array | undefined }
  | { type: "pong" };
