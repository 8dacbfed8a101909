import type { TakeTextEngine } from "../canvaskit-backend/backend.ts";
import type { CanvasKit } from "../canvaskit-backend/load-canvaskit.ts";
import { ReusedTextEngine } from "../canvaskit-backend/text/reused-engine.ts";
import type { View } from "../core/base/element.ts";
import type { AppEvent } from "../core/contracts/events.ts";
import type { Mirror } from "../host/mirror/mirror.ts";
import type { HeadlessOptions } from "../host/node/headless-options.ts";
import { NodeApp } from "../host/node/node-app.ts";
import { advance, finishAnimations, flushPromises, pollUntil } from "./clock.ts";
import { domPeers } from "./peers.ts";
import { TestDom } from "./test-dom.ts";
import { DEFAULT_TIMEOUT, type WaitOptions } from "./wait-options.ts";

const takeSharedText: TakeTextEngine = (kit, options, services) =>
  options.fonts.length === 0 ? ReusedTextEngine.take(kit, options, services) : undefined;

const appsByRoot = new WeakMap<Element, TestApp>();

/** The UI that an element is part of. */
export function appOf(element: Element): TestApp | undefined {
  return appsByRoot.get(element) ?? (element.parentElement ? appOf(element.parentElement) : undefined);
}

/** A headless app that gets a mirror when something first asks for one, and keeps it exact from then on. */
export class TestApp extends NodeApp {
  private dom: TestDom | undefined = undefined;
  private readonly finishesAnimations: boolean;

  constructor(view: View, options: HeadlessOptions, kit: CanvasKit, finishesAnimations: boolean) {
    super(view, options, kit, { takeText: takeSharedText, checksMemo: true });
    this.finishesAnimations = finishesAnimations;
  }

  get mirror(): Mirror {
    this.checkAlive();
    if (!this.dom) appsByRoot.set((this.dom = new TestDom(this)).mirror.root, this);
    return this.dom.mirror;
  }

  get container(): HTMLElement {
    return this.mirror.root;
  }

  get isAlive(): boolean {
    return !this.isDisposed;
  }

  override frame(dtMs?: number): void {
    super.frame(dtMs);
    this.dom?.mirror.sync();
  }

  /** Runs a frame for one event. A handler may dispose the app in the middle of an action, whose rest is then dropped. */
  dispatch(event: AppEvent): void {
    if (this.isDisposed) return;
    this.send(event);
    this.frame();
  }

  advance(ms: number): void {
    advance(this, ms);
  }

  /** What follows each action of the user. */
  async comeToRest(): Promise<void> {
    await flushPromises(this, () => this.isAlive);
    if (this.finishesAnimations) finishAnimations(this);
  }

  async waitFor<Result>(
    check: () => Result | Promise<Result>,
    { timeout = DEFAULT_TIMEOUT }: WaitOptions = {},
  ): Promise<Result> {
    let outcome!: { result: Result } | { error: unknown };
    const passes = async (): Promise<boolean> => {
      try {
        outcome = { result: await check() };
      } catch (error) {
        outcome = { error };
      }
      return "result" in outcome;
    };
    await pollUntil(this, passes, timeout);
    if ("error" in outcome) throw outcome.error;
    return outcome.result;
  }

  debug(element: Element = this.container): void {
    console.log(domPeers().library.prettyDOM(element));
  }

  override dispose(): void {
    super.dispose();
    this.dom?.dispose();
    this.dom = undefined;
  }
}
