import type { Box } from "../tree/box.ts";
import type { Point } from "../base/geometry.ts";
import type { AppEvent, Modifiers, PointerKind } from "../contracts/events.ts";
import type { KeyPress } from "../contracts/keys.ts";

/** Where the pointer is, in window coordinates. */
export interface PointerState extends Point {
  /** False before it first comes over the window, and after it leaves. */
  inside: boolean;
  kind: PointerKind;
  /** Of a pen, from 0 to 1. */
  pressure: number;
}

/** A button going down or up, in window coordinates. */
export interface ButtonChange extends Point {
  /** 0 is the main button, 1 the middle one, 2 the secondary one. */
  button: number;
  /** 2 in a double click, 3 in a triple one. */
  count: number;
}

/** A finger, a pen or a mouse that is down, in window coordinates. */
export interface Contact extends Point {
  /** The same for as long as it is down. */
  id: number;
  kind: PointerKind;
  /** Of a pen, from 0 to 1. */
  pressure: number;
}

/** A step of a pinch, by two fingers or on a trackpad. `x` and `y` are its middle, in window coordinates. */
export interface Pinch extends Point {
  /** What to multiply a zoom by: above 1 when the fingers spread. */
  scale: number;
  /** How far the middle moved. */
  dx: number;
  dy: number;
}

/** What is held, and what happened in this pass. */
export interface Input {
  readonly pointer: Readonly<PointerState>;
  /** Each pointer that is down, the earliest first. Only the first finger is `pointer`, and presses. */
  readonly pointers: readonly Readonly<Contact>[];
  /** The pointer buttons that are down. */
  readonly buttons: ReadonlySet<number>;
  /** The keys that are down, as in the DOM, with letters in lower case. */
  readonly keys: ReadonlySet<string>;
  readonly modifiers: Readonly<Modifiers>;
  /** Whether the window has the system's focus. */
  readonly windowFocused: boolean;

  readonly press: ButtonChange | undefined;
  readonly release: ButtonChange | undefined;
  /** How far the pointer moved. */
  readonly motion: Point;
  /** How far the wheel turned, in pixels. */
  readonly wheel: Point;
  /** Two fingers moved, or the wheel turned with Ctrl held, which is how browsers report a trackpad's pinch. */
  readonly pinch: Pinch | undefined;
  readonly key: KeyPress | undefined;
  /** What was typed or pasted; empty if nothing was. */
  readonly text: string;
  /** The event itself, unless the pass is for moves and wheel steps or for none. */
  readonly event: AppEvent | undefined;

  /** The app's clock, in milliseconds. */
  readonly time: number;
  /** Milliseconds since the last frame, in one pass of each frame; 0 in the others. */
  readonly dt: number;
}

export type OpenInput = { -readonly [Name in keyof Input]: Input[Name] };

const NOTHING_HAPPENED = {
  press: undefined,
  release: undefined,
  pinch: undefined,
  key: undefined,
  text: "",
  event: undefined,
};

/** The input of the current pass, and who has taken what of it. */
export class InputState {
  readonly buttons = new Set<number>();
  readonly keys = new Set<string>();
  /** The name under which each physical key went down, since Shift can rename it before it comes up. */
  private readonly keysByCode = new Map<string, string>();

  now: OpenInput = {
    pointer: { x: 0, y: 0, inside: false, kind: "mouse", pressure: 0 },
    pointers: [],
    buttons: this.buttons,
    keys: this.keys,
    modifiers: { ctrl: false, shift: false, alt: false, meta: false },
    windowFocused: true,
    ...NOTHING_HAPPENED,
    motion: { x: 0, y: 0 },
    wheel: { x: 0, y: 0 },
    time: 0,
    dt: 0,
  };

  /** The box that this pass's event names. */
  target: Box | undefined = undefined;
  /** This pass's wheel steps and pinches, by the box that they went to. */
  readonly wheels = new Map<Box, Point>();
  readonly pinches = new Map<Box, Pinch>();
  /** The app used the latest event, so the page around it should not. */
  isTaken = false;
  /** A `shortcut` matched this pass's key, and gets it if nothing that has the focus takes it. */
  wantedByShortcut: KeyPress | undefined = undefined;
  /** The key on offer to shortcuts in this pass. */
  shortcutKey: KeyPress | undefined = undefined;
  private nextShortcutKey: KeyPress | undefined = undefined;

  begin(time: number, dt: number): void {
    this.now = { ...this.now, ...NOTHING_HAPPENED, motion: { x: 0, y: 0 }, wheel: { x: 0, y: 0 }, time, dt };
    this.target = undefined;
    this.wheels.clear();
    this.pinches.clear();
    this.shortcutKey = this.nextShortcutKey;
    this.wantedByShortcut = this.nextShortcutKey = undefined;
  }

  addWheel(step: Point, box: Box | undefined): void {
    const add = (sum: Point = { x: 0, y: 0 }): Point => ({ x: sum.x + step.x, y: sum.y + step.y });
    this.now.wheel = add(this.now.wheel);
    if (box) this.wheels.set(box, add(this.wheels.get(box)));
  }

  addPinch(step: Pinch, box: Box | undefined): void {
    const add = (sum: Pinch | undefined): Pinch =>
      sum ? { ...step, scale: sum.scale * step.scale, dx: sum.dx + step.dx, dy: sum.dy + step.dy } : step;
    this.now.pinch = add(this.now.pinch);
    if (box) this.pinches.set(box, add(this.pinches.get(box)));
  }

  /** This pass's key, if nothing took it and a shortcut wants it. */
  get keyForShortcuts(): KeyPress | undefined {
    return this.isTaken ? undefined : this.wantedByShortcut;
  }

  /** Makes the next pass the one in which shortcuts answer a key. */
  offerToShortcuts(key: KeyPress): void {
    this.nextShortcutKey = key;
  }

  setKey(key: string, code: string, isDown: boolean): void {
    const name = key.length === 1 ? key.toLowerCase() : key;
    this.keys.delete(this.keysByCode.get(code) ?? name);
    this.keysByCode.delete(code);
    if (isDown) this.keys.add(name);
    if (isDown && code) this.keysByCode.set(code, name);
    // macOS sends no keyup for a key that comes up while Cmd is down.
    if (!isDown && key === "Meta") this.releaseKeys();
  }

  releaseKeys(): void {
    this.keys.clear();
    this.keysByCode.clear();
  }
}
