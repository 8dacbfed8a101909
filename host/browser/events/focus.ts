import { styledElement } from "../styled-element.ts";
import type { Bridge } from "./bridge.ts";

/** Tells the app where the page's focus goes. The mirror does the opposite. */
export class PageFocus {
  private isOwnMove = false;
  private isTabDown = false;
  /** Where the focus stands for a moment, so that the browser's Tab goes on from the end of the app. */
  private readonly end = styledElement("div", { position: "absolute", outline: "none" });
  private readonly bridge: Bridge;

  constructor(bridge: Bridge) {
    const { stage, cleanup } = bridge;
    this.bridge = bridge;
    this.end.tabIndex = -1;
    stage.element.append(this.end);
    cleanup.listen(stage.element, "focusin", (event) => this.enter(event));
    cleanup.listen(stage.element, "focusout", (event) => this.leave(event));
    cleanup.listen(window, "blur", () => {
      this.isTabDown = false;
      bridge.dispatch({ type: "windowblur" });
    });
    cleanup.listen(window, "focus", () => bridge.dispatch({ type: "windowfocus" }));
    for (const type of ["keydown", "keyup"] as const) {
      cleanup.listen(window, type, ({ key }) => (this.isTabDown = type === "keydown" && key === "Tab"), {
        capture: true,
      });
    }
    if (!document.hasFocus()) bridge.send({ type: "windowblur" });
  }

  /** Brings the page's focus into the app, onto what has the app's. */
  take(): void {
    const { runtime, mirror } = this.bridge;
    const { box } = runtime.focus;
    const element = (box && mirror.elementFor(box.serial)) ?? mirror.root;
    this.quietly(() => element.focus({ preventScroll: true }));
    mirror.syncFocus();
  }

  /** Call in a Tab's keydown, so that its default action passes all of the app. */
  prepareToLeave(isBackward: boolean): void {
    this.quietly(() => (isBackward ? this.bridge.mirror.root : this.end).focus({ preventScroll: true }));
  }

  /** Moves of the focus in `work` are not news to the app. */
  quietly(work: () => void): void {
    this.isOwnMove = true;
    try {
      work();
    } finally {
      this.isOwnMove = false;
    }
  }

  /** Password managers send focus events to fields that they don't focus. */
  private isNews(event: FocusEvent): boolean {
    return event.isTrusted && !this.isOwnMove && !this.bridge.mirror.isSyncing;
  }

  private enter(event: FocusEvent): void {
    const { runtime, mirror } = this.bridge;
    const box = mirror.boxOf(event.target);
    if (!this.isNews(event) || !box || box === runtime.focus.box) return;
    // The app did not see a Tab that went down outside it, by which it shows the ring and a field selects its text.
    if (this.isTabDown) runtime.input.setKey("Tab", "Tab", true);
    runtime.focus.isVisible = (event.target as Element).matches(":focus-visible");
    this.bridge.dispatch({ type: "focus", target: box.serial });
  }

  private leave(event: FocusEvent): void {
    const { runtime, stage } = this.bridge;
    // When the whole window loses the focus, the element keeps it.
    if (!this.isNews(event) || stage.focused || stage.element.contains(event.relatedTarget as Node | null)) return;
    // Keys that are down now come up elsewhere.
    runtime.input.releaseKeys();
    // A trap would take the focus straight back from the page.
    if (!runtime.focus.trap) this.bridge.dispatch({ type: "blur" });
  }
}
