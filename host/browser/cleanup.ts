type Events = HTMLElementEventMap & DocumentEventMap & WindowEventMap;
type EventOf<Type> = Type extends keyof Events ? Events[Type] : Event;

/** What must be undone when its owner ends. */
export class Cleanup {
  private readonly steps: (() => void)[] = [];

  add(step: () => void): void {
    this.steps.push(step);
  }

  listen<Type extends string>(
    target: EventTarget,
    type: Type,
    listener: (event: EventOf<Type>) => void,
    options?: AddEventListenerOptions,
  ): void {
    target.addEventListener(type, listener as EventListener, options);
    this.add(() => target.removeEventListener(type, listener as EventListener, options));
  }

  /** Undoes all so far, the latest first. */
  run(): void {
    while (this.steps.length > 0) this.steps.pop()!();
  }
}
