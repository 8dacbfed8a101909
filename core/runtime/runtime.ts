import { Animator } from "../animate/animator.ts";
import { Presence } from "../animate/presence.ts";
import type { PackedColor } from "../base/color.ts";
import { Diagnostics } from "../base/diagnostics.ts";
import type { View } from "../base/element.ts";
import { FrameStats } from "../base/stats.ts";
import { Builder } from "../build/builder.ts";
import type { Backend, BackendServices } from "../contracts/backend.ts";
import type { Environment, Host } from "../contracts/host.ts";
import { EventQueue } from "../input/event-queue.ts";
import { Focus } from "../input/focus.ts";
import { Gestures } from "../input/gestures.ts";
import { InputState } from "../input/input-state.ts";
import { Pointer } from "../input/pointer.ts";
import { Answers } from "../schedule/answers.ts";
import { Scheduler } from "../schedule/scheduler.ts";
import { Scrolling } from "../scroll/scrolling.ts";
import { StateStore } from "../tree/state-store.ts";
import { TransformedBounds } from "../tree/transformed-bounds.ts";
import { Tree } from "../tree/tree.ts";
import { running } from "./current.ts";
import { DebugState } from "./debug-state.ts";

export interface RuntimeOptions<B extends Backend> {
  view: View;
  host: Host;
  environment: Environment;
  background: PackedColor;
  createBackend(services: BackendServices): B;
}

/**
 * All the state of one app, in parts. It has no behaviour of its own: `frame.ts` drives the parts. A stage never sees
 * this class, only an interface of its own that names the parts it needs.
 */
export class Runtime<B extends Backend = Backend> {
  view: View;
  environment: Environment;
  background: PackedColor;
  readonly host: Host;
  readonly backend: B;
  readonly diagnostics: Diagnostics;
  readonly scheduler: Scheduler;
  readonly stats = new FrameStats();

  readonly debug = new DebugState();

  readonly tree = new Tree();
  readonly transformedBounds = new TransformedBounds();
  readonly state: StateStore;
  readonly builder: Builder;
  readonly answers: Answers = new Answers(this.tree, this);

  readonly queue = new EventQueue();
  readonly input = new InputState();
  readonly pointer = new Pointer(this.tree);
  readonly scrolling = new Scrolling(this.tree);
  readonly gestures = new Gestures(this.tree, this.scrolling);
  readonly focus = new Focus(this.tree, this.scrolling);

  readonly animator: Animator = new Animator(this);
  readonly presence = new Presence(this.animator);

  constructor(options: RuntimeOptions<B>) {
    this.view = options.view;
    this.environment = options.environment;
    this.background = options.background;
    this.host = options.host;
    this.diagnostics = new Diagnostics((message) => this.host.warn(message));
    this.scheduler = new Scheduler(this.host, () => running() !== undefined);
    this.state = new StateStore(this.tree, this.diagnostics);
    this.builder = new Builder(this);
    this.backend = options.createBackend({
      warn: (message) => this.diagnostics.warn(message),
      track: (work, what) => this.scheduler.track(work, what),
    });
  }
}
