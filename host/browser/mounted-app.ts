import type { RgbaImage } from "../../core/contracts/backend.ts";
import type { View } from "../../core/base/element.ts";
import { describeValue, errorClause } from "../../core/base/diagnostics.ts";
import { runEvents, settle } from "../../core/frame.ts";
import { isContinuous } from "../../core/input/event-queue.ts";
import type { AppEvent } from "../../core/contracts/events.ts";
import { currentCursor } from "../../core/input/current-paint.ts";
import type { DisplayList } from "../../core/display/display-list.ts";
import { isAmidTyping, mayShowWithoutPass } from "../../core/input/observers.ts";
import { BaseApp, type Platform } from "../base-app.ts";
import { Mirror } from "../mirror/mirror.ts";
import { Cleanup } from "./cleanup.ts";
import { writeClipboard } from "./clipboard.ts";
import { ErrorPanel } from "./error-panel.ts";
import type { Bridge } from "./events/bridge.ts";
import { listenToPage } from "./events/listen.ts";
import type { NativeTyping } from "./events/typing.ts";
import { pickFiles } from "./file-picker.ts";
import { FrameLoop } from "./frame-loop.ts";
import { readGamepads, watchGamepads } from "./gamepads.ts";
import { openLink } from "./links.ts";
import { MirrorPace } from "./mirror-pace.ts";
import type { BrowserApp, MountOptions } from "./mount.ts";
import { isPageTyping, isUnfocusedFrame } from "./page-typing.ts";
import { readPreferences, watchPreferences } from "./preferences.ts";
import type { Renderer } from "./renderer.ts";
import { Screen } from "./screen.ts";
import { Stage } from "./stage.ts";

/** By these a person turns to the app. They come before the browser has moved its focus there. */
const APPROACHES: readonly AppEvent["type"][] = ["pointerdown", "pointerup", "activate", "drop"];

/** Joins an app to a page: decides when its frames run, and shows their results. */
export class MountedApp extends BaseApp implements BrowserApp, Bridge {
  readonly stage: Stage;
  readonly mirror: Mirror;
  readonly cleanup = new Cleanup();
  private readonly screen = new Screen(this.runtime.backend);
  private readonly errorPanel = new ErrorPanel();
  private readonly loop = new FrameLoop(
    () => this.runtime.scheduler.delay,
    (dt) => this.guard(() => this.show(dt, true)),
  );
  private readonly mirrorPace: MirrorPace;
  private readonly options: MountOptions;
  /** Passes are running, or the first frame has yet to. */
  private isBusy = true;
  /** What kinds of input have come since the last frame. */
  private seen = { motion: false, action: false };
  /** The event that is being dispatched is one of `APPROACHES`. */
  private isApproached = false;
  /** Its quiet passes wait for `finishDispatch`. */
  private unfinished: AppEvent | undefined = undefined;
  private typing: NativeTyping | undefined = undefined;

  constructor(
    view: View,
    container: Element | ShadowRoot,
    options: MountOptions,
    loaded: Pick<Platform, "kit" | "readFile">,
  ) {
    const stage = new Stage(container);
    super(view, options, {
      ...loaded,
      environment: { ...stage.measure(), ...readPreferences() },
      host: {
        now: () => performance.now(),
        wake: () => this.wake(),
        isTypingElsewhere: () => !this.isApproached && !stage.focused && isPageTyping(),
        gamepads: readGamepads,
        writeClipboard: (text) => {
          writeClipboard(text).catch((error) => this.warn("The clipboard was not written", errorClause(error)));
        },
        openLink: (href, newTab) => {
          if (!openLink(href, newTab)) this.warn(`The link to ${describeValue(href)} was not followed`, "it is no URL");
        },
        pickFiles: (pick) => pickFiles(stage.element, pick),
      },
    });
    this.stage = stage;
    this.options = options;
    this.mirror = new Mirror(this.runtime, stage.element, { mayFocus: () => this.isApproached || !isUnfocusedFrame() });
    this.mirrorPace = new MirrorPace(this.mirror);
    for (const part of [this.mirror, this.screen]) this.cleanup.add(() => part.dispose());
    for (const part of [this.loop, this.mirrorPace]) this.cleanup.add(() => part.stop());
  }

  get renderer(): Renderer {
    return this.screen.renderer;
  }

  get element(): HTMLElement {
    return this.stage.element;
  }

  /** Enters the page and draws the first frame. */
  start(): void {
    const { stage, cleanup, screen } = this;
    screen.attach(stage.element, this.options.renderer);
    stage.attach(cleanup, () => this.followStage());
    this.setEnvironment({ ...stage.measure(), ...readPreferences() });
    watchPreferences(cleanup, () => this.setEnvironment(readPreferences()));
    watchGamepads(cleanup, () => this.runtime.scheduler.request("a gamepad"));
    if (this.options.signal) cleanup.listen(this.options.signal, "abort", () => this.dispose());
    this.typing = listenToPage(this);
    this.isBusy = false;
    this.guard(() => this.frame());
  }

  dispatch(event: AppEvent, isFinishedLater = false): boolean {
    if (this.isDisposed) return false;
    const { runtime } = this;
    const { passes } = runtime.stats;
    // A handler can make the DOM fire an event, by moving the focus. The passes that are running get to it.
    const mustWait = this.isBusy || this.mirror.isSyncing;
    const needsFrame = mustWait || mayShowWithoutPass(runtime, event);
    if (needsFrame) this.send(event);
    else runtime.queue.push([event]);
    if (mustWait) return false;
    runtime.scheduler.advance(0);
    this.answering(event, () => {
      runEvents(runtime, 0);
      if (isFinishedLater || isAmidTyping(runtime, event)) return;
      // A store may apply what a handler did only after the DOM's handler has returned.
      if (runtime.answers.due) runtime.scheduler.isViewDue = true;
      settle(runtime, 0);
    });
    if (!needsFrame && runtime.stats.passes > passes) runtime.scheduler.requestPicture("input");
    const { isTaken } = runtime.input;
    if (isFinishedLater) this.unfinished = event;
    else this.syncAfter(event);
    return isTaken;
  }

  finishDispatch(): void {
    const event = this.unfinished;
    this.unfinished = undefined;
    if (!event || this.isDisposed || this.isBusy || this.mirror.isSyncing) return;
    this.answering(event, () => {
      runEvents(this.runtime, 0);
      settle(this.runtime, 0);
    });
    this.syncAfter(event);
  }

  override send(...events: AppEvent[]): void {
    super.send(...events);
    for (const event of events) this.seen[isContinuous(event) ? "motion" : "action"] = true;
  }

  override frame(dtMs?: number): void {
    this.runtime.scheduler.isViewDue = true;
    this.show(dtMs, false);
  }

  override resize(width: number, height: number): void {
    super.resize(width, height);
    this.stage.setSize({ width, height });
  }

  image(): RgbaImage {
    this.checkAlive();
    return this.screen.read((surface) => surface.pixels());
  }

  png(): Uint8Array {
    this.checkAlive();
    return this.screen.read((surface) => surface.png());
  }

  override dispose(): void {
    super.dispose();
    this.cleanup.run();
  }

  protected paint(list: DisplayList): boolean {
    this.element.style.cursor = currentCursor(this.runtime);
    return this.screen.paint(list);
  }

  protected override exclusively(work: () => void): void {
    const wasBusy = this.isBusy;
    this.isBusy = true;
    try {
      super.exclusively(work);
    } finally {
      this.isBusy = wasBusy;
      // After a throw, events may be left.
      if (!this.runtime.queue.isEmpty) this.runtime.scheduler.requestPicture("input");
      this.wake();
    }
  }

  private answering(event: AppEvent, passes: () => void): void {
    this.approaching(event, () => this.guard(() => this.exclusively(passes)));
  }

  private syncAfter(event: AppEvent): void {
    if (this.isDisposed) return;
    // A password manager may have filled more fields than it has yet told of, and a full sync would empty them.
    this.approaching(event, () => (event.type === "edit" ? this.mirror.syncFocus() : this.mirror.sync()));
  }

  private approaching({ type }: AppEvent, work: () => void): void {
    this.isApproached = APPROACHES.includes(type);
    try {
      work();
    } finally {
      this.isApproached = false;
    }
  }

  private show(dt: number | undefined, mayLag: boolean): void {
    this.typing?.sendSelection();
    // Chromium's device emulation changes the ratio with no event of any kind.
    if (devicePixelRatio !== this.scale) this.setEnvironment({ scale: devicePixelRatio });
    const { motion, action } = this.seen;
    this.seen = { motion: false, action: false };
    this.drawFrame(dt);
    if (this.isDisposed) return;
    this.errorPanel.hide();
    this.mirrorPace.afterFrame(mayLag && !action && (motion || this.runtime.scheduler.delay === 0));
    this.typing?.followProgram();
  }

  private wake(): void {
    if (!this.isBusy && !this.isDisposed) this.loop.wake();
  }

  /** Draws at once, so that the browser never shows the old picture at the new size. */
  private followStage(): void {
    const size = this.stage.measure();
    const { width, height, scale } = this.runtime.environment;
    // The error on show may be about a size that was refused, and has now gone back.
    if (size.width === width && size.height === height && size.scale === scale && !this.errorPanel.isShown) return;
    this.guard(() => {
      this.setEnvironment(size);
      this.frame();
    });
  }

  /** For work that no caller waits on: what it throws is shown and reported. */
  private guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      const isNew = this.isDisposed || this.errorPanel.show(this.element, error);
      if (isNew) (this.options.onError ?? console.error)(error);
    }
  }

  private warn(problem: string, reason: string): void {
    this.runtime.diagnostics.warn(`${problem}: ${reason}.`);
  }
}
