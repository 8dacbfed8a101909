import { errorMessage } from "../../core/base/diagnostics.ts";
import { TypeScriptWorker } from "../compiler/client.ts";
import type { Boot, FromFrame, LogEntry, Position, PreviewSettings, Problem } from "../protocol.ts";
import { loadBoot } from "./boot.ts";
import { Sandbox } from "./sandbox.ts";

export interface PreviewListener {
  /** Gets how much of the Wasm has loaded, from 0 to 1. */
  onProgress(fraction: number): void;
  /** The source has compiled, and is about to run. */
  onStart(source: string): void;
  /** The newest source has been drawn, or has failed. */
  onFinish(): void;
  onProblem(problem: Problem): void;
  /** The frame had to be removed. The next run makes another. */
  onStop(reason: string): void;
  onLog(entry: LogEntry): void;
  onPick(position: Position): void;
}

/** Takes source code to a picture: through the compiler, into the sandbox. */
export class Preview {
  private readonly compiler = new TypeScriptWorker();
  private boot: Promise<Boot> | undefined = undefined;
  private sandbox: Sandbox | undefined = undefined;
  private settings: PreviewSettings | undefined = undefined;
  /** Of the newest request. */
  private latestId = 0;
  /** Holds until a run reaches the frame, as a request may fail to compile or be overtaken. */
  private mustReset = false;
  /** The request that the frame has yet to take up. */
  private waiting: { id: number; source: string } | undefined = undefined;
  private onPng: ((bytes: Uint8Array | undefined) => void) | undefined = undefined;
  private readonly container: HTMLElement;
  private readonly listener: PreviewListener;

  constructor(container: HTMLElement, listener: PreviewListener) {
    this.container = container;
    this.listener = listener;
  }

  async run(source: string, { keepState }: { keepState: boolean }): Promise<void> {
    const id = ++this.latestId;
    this.mustReset ||= !keepState;
    try {
      this.boot ??= loadBoot((fraction) => this.listener.onProgress(fraction));
      const [compiled, boot] = await Promise.all([this.compiler.call("compile", source), this.boot]);
      if (id !== this.latestId) return;
      if ("problem" in compiled) return this.giveUp(compiled.problem);
      this.listener.onStart(source);
      this.waiting = this.sandbox && { id, source };
      this.sandbox ??= this.openSandbox(boot);
      this.sandbox.send({ type: "run", id, program: compiled.program, keepState: !this.mustReset });
      this.mustReset = false;
    } catch (error) {
      // So that the next run fetches again.
      this.boot?.catch(() => (this.boot = undefined));
      if (id === this.latestId) this.giveUp({ text: errorMessage(error) });
    }
  }

  /** Removes the frame, and drops any request that is on its way. */
  close(): void {
    this.latestId++;
    this.sandbox?.close();
    this.sandbox = undefined;
  }

  configure(settings: PreviewSettings): void {
    this.settings = settings;
    this.sandbox?.send({ type: "settings", settings });
  }

  /** Gives nothing while there is no picture. */
  png(): Promise<Uint8Array | undefined> {
    return new Promise((resolve) => {
      if (!this.sandbox) return resolve(undefined);
      this.onPng = resolve;
      this.sandbox.send({ type: "png" });
    });
  }

  private giveUp(problem: Problem): void {
    this.listener.onProblem(problem);
    this.listener.onFinish();
  }

  private openSandbox(boot: Boot): Sandbox {
    const sandbox = new Sandbox(this.container, boot, {
      onMessage: (message) => this.receive(message),
      onStop: (reason) => {
        this.sandbox = undefined;
        this.onPng?.(undefined);
        // The user has mended the code while the frame hung.
        if (this.waiting?.id === this.latestId) void this.run(this.waiting.source, { keepState: false });
        else this.listener.onStop(reason);
      },
    });
    if (this.settings) sandbox.send({ type: "settings", settings: this.settings });
    return sandbox;
  }

  private receive(message: FromFrame): void {
    const { listener } = this;
    if (message.type === "started" && message.id === this.waiting?.id) this.waiting = undefined;
    else if (message.type === "ran" && message.id === this.latestId) listener.onFinish();
    else if (message.type === "failed" && message.id === this.latestId) listener.onProblem(message.problem);
    else if (message.type === "log") listener.onLog(message.entry);
    else if (message.type === "picked" && this.settings?.inspector) listener.onPick(message.position);
    else if (message.type === "png") this.onPng?.(message.bytes);
  }
}
