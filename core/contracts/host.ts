import type { UserFile } from "./events.ts";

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
  /** For `Intl`, where no `Locale` says otherwise. Undefined in a browser, for the device's; "en-US" and "UTC" in Node. */
  readonly locale?: string;
  readonly timeZone?: string;
}

/** What the user may pick. */
export interface PickFilesOptions {
  /** As the HTML attribute: ".log,image/*". */
  accept?: string;
  multiple?: boolean;
  /** Picks a folder, and gives all the files in it. */
  directory?: boolean;
}

/** A game controller at one moment, in the standard layout of the Gamepad API. */
export interface GamepadState {
  /** The same for as long as it is connected. */
  readonly index: number;
  /** How far each button is down, from 0 to 1. */
  readonly buttons: readonly number[];
  /** The left stick's x and y, then the right one's, from -1 to 1. Positive is right and down. */
  readonly axes: readonly number[];
}

/** What the core needs from a browser, from Node or from a test. */
export interface Host {
  /** A real clock, in milliseconds. Without one, time moves only by the `dt` of frames. */
  now?(): number;
  /** The time of the next frame may have come closer. */
  wake(): void;
  /** A warning that is new. */
  warn(message: string): void;
  /** Someone is typing in the page around the app, so the focus must not come to the app unasked. */
  isTypingElsewhere?(): boolean;
  /** A `memo` component is run all the same, and warns if that changes anything. */
  readonly checksMemo?: boolean;
  gamepads?(): readonly GamepadState[];
  writeClipboard(text: string): void;
  openLink(href: string, newTab: boolean): void;
  pickFiles(options: PickFilesOptions): Promise<UserFile[]>;
}
