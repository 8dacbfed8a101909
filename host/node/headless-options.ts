import type { GamepadState, PickFilesOptions } from "../../core/contracts/host.ts";
import type { UserFile } from "../../core/contracts/events.ts";
import type { App, AppOptions } from "../app.ts";

/** The options of `headless`. */
export interface HeadlessOptions extends AppOptions {
  /** The window's size in CSS pixels. */
  width: number;
  height: number;
  /** Device pixels to a CSS pixel; 1 unless given. */
  scale?: number;
  /** What `environment()` says. Each is false unless given, whatever the machine. */
  mac?: boolean;
  dark?: boolean;
  reducedMotion?: boolean;
  /** True unless given. */
  caretBlinks?: boolean;
  /** Stands in for the user when the app asks for files. They pick none unless this is given. */
  onPickFiles?: (options: PickFilesOptions) => UserFile[] | Promise<UserFile[]>;
  /** Gets each link that is followed. */
  onOpenLink?: (href: string, newTab: boolean) => void;
}

/** An app with no window, on a clock that its caller owns. */
export interface HeadlessApp extends App {
  /** What the app last copied. */
  clipboard: string;
  /** What `gamepads()` gives from the next frame on; none at first. */
  gamepads: readonly GamepadState[];
}
