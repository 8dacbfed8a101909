import type { UserFile } from "./input/events.ts";

/** The window that an app runs in, and what its user prefers. */
export interface Environment {
  /** In CSS pixels. */
  readonly width: number;
  readonly height: number;
  /** Device pixels to a CSS pixel. */
  readonly scale: number;
  /** Shortcuts follow Apple's conventions. */
  readonly mac: boolean;
  /** The system is set to a dark look. */
  readonly dark: boolean;
  readonly reducedMotion: boolean;
  /** False in component tests, whose pictures must not depend on the time. */
  readonly caretBlinks: boolean;
}

/** What the user may pick. */
export interface PickFilesOptions {
  /** As the HTML attribute: ".log,image/*". */
  accept?: string;
  multiple?: boolean;
  /** Picks a folder, and gives all the files in it. */
  directory?: boolean;
}

/** What the core needs from a browser, from Node or from a test. */
export interface Host {
  /** A real clock, in milliseconds. Without one, time moves only by the `dt` of frames. */
  now?(): number;
  /** The time of the next frame may have come closer. */
  wake(): void;
  /** A warning that is new. */
  warn(message: string): void;
  writeClipboard(text: string): void;
  openLink(href: string, newTab: boolean): void;
  pickFiles(options: PickFilesOptions): Promise<UserFile[]>;
}
