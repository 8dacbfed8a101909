import { RunMark } from "./documents/run-mark.ts";
import type { Editor } from "./editor/editor.ts";
import { Preview, type PreviewListener } from "./preview/preview.ts";
import type { LogEntry, Position, Problem } from "./protocol.ts";
import { ConsolePane } from "./ui/console-pane.ts";
import { byId } from "./ui/dom.ts";
import { showPane } from "./ui/panes.ts";
import { hideProblem, showProblem, showProgress, showState, showStopped } from "./ui/status.ts";

/** A pause in typing this long starts a run. */
const PAUSE_MS = 150;
const HUNG_BEFORE = "This code did not finish the last time that it ran, so it has not been started.";

/** Decides when the editor's code runs, and shows what comes of it. */
export class Runner implements PreviewListener {
  readonly preview = new Preview(byId("window"), this);
  private onResult = (): void => {};
  /** Resolves when a run has first come to an end, of any kind. */
  readonly firstResult = new Promise<void>((resolve) => (this.onResult = resolve));
  private readonly mark = new RunMark();
  private readonly console = new ConsolePane((position) => this.reveal(position));
  /** Set while an edit waits to run. */
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private hasFrame = false;
  private readonly editor: Editor;

  constructor(editor: Editor) {
    this.editor = editor;
  }

  /** For a document that has just been opened. */
  begin(): void {
    if (!this.mark.hasHung(this.editor.code)) return this.restart();
    clearTimeout(this.timer);
    this.preview.close();
    this.clear();
    this.stop(HUNG_BEFORE);
  }

  restart(): void {
    this.run(false);
  }

  followEdit(): void {
    this.expectRun();
    this.timer = setTimeout(() => this.run(true), PAUSE_MS);
  }

  onProgress(fraction: number): void {
    showProgress(fraction);
  }

  onStart(source: string): void {
    this.mark.set(source);
    this.clear();
  }

  onFinish(): void {
    this.hasFrame = true;
    this.mark.release();
    showState(this.timer === undefined ? "ready" : "running");
    this.onResult();
  }

  onProblem(problem: Problem): void {
    showProblem(problem, (position) => this.reveal(position));
    this.editor.markFailure(problem.position);
  }

  onStop(reason: string): void {
    this.mark.keep();
    this.stop(reason);
  }

  onLog(entry: LogEntry): void {
    this.console.add(entry);
  }

  onPick(position: Position): void {
    this.editor.select(position);
  }

  private run(keepState: boolean): void {
    this.expectRun();
    this.timer = undefined;
    void this.preview.run(this.editor.code, { keepState });
  }

  private expectRun(): void {
    clearTimeout(this.timer);
    showState(this.hasFrame ? "running" : "loading");
  }

  private stop(reason: string): void {
    this.hasFrame = false;
    showStopped(reason);
    this.onResult();
  }

  private clear(): void {
    hideProblem();
    this.console.clear();
    this.editor.markFailure(undefined);
  }

  private reveal(position: Position): void {
    showPane("code");
    this.editor.select(position);
    this.editor.focus();
  }
}
