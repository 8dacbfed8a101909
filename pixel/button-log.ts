/** Keys or buttons, as one tick sees them. */
export interface PixelButtons<Name> {
  /** Those that are down, and those in `pressed`: even the shortest tap is held for one tick. */
  readonly held: ReadonlySet<Name>;
  /** Each press since the tick before, in order. A key that repeats counts once. */
  readonly pressed: readonly Name[];
}

/** Keeps presses until a tick takes them. */
export class ButtonLog<Name> {
  private held = new Set<Name>();
  private pressed: Name[] = [];

  press(name: Name): void {
    this.pressed.push(name);
    this.held.add(name);
  }

  /** Says what is down now, and counts no press. */
  hold(names: Iterable<Name>): void {
    this.held = new Set(names);
  }

  /** Says what is down now, and counts what is new as pressed. */
  poll(names: ReadonlySet<Name>): void {
    for (const name of names) if (!this.held.has(name)) this.pressed.push(name);
    this.hold(names);
  }

  /** Lets go of all that is not among these. */
  keep(names: ReadonlySet<Name>): void {
    for (const name of this.held) if (!names.has(name)) this.held.delete(name);
  }

  take(): PixelButtons<Name> {
    const { pressed } = this;
    this.pressed = [];
    return { held: new Set([...this.held, ...pressed]), pressed };
  }
}
