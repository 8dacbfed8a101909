import { decode, type SourceMapMappings } from "@jridgewell/sourcemap-codec";
import { isTag, type View } from "imtsx";
import type { BrowserApp, MountOptions } from "imtsx/browser";
import { LOOP_GUARD, type Position, type Program } from "../protocol.ts";
import { log } from "./console.ts";
import { ownEffects } from "./effects.ts";
import { formatValues } from "./format.ts";
import { createLoopGuard } from "./loop-guard.ts";
import { createRequire, loadImports } from "./modules.ts";
import { tellPage } from "./page.ts";
import { clearDocument, show, withoutWrapper } from "./screen.tsx";
import { stackFrames, type StackFrame } from "./stack.ts";

type Main = (exports: object, require: (name: string) => object, guard: () => void) => Promise<void>;

/** One line. The inner function allows top-level `await`, and lets the code declare the outer one's names. */
const PREAMBLE = `document.currentScript.main = (exports, require, ${LOOP_GUARD}) => (async () => {\n`;
const NO_VIEW = "There is nothing to show. Export a view as the default, or call mount(App, document.body).";

/** One execution of the user's code. */
export class Run {
  private hasShown = false;
  private isOver = false;
  private lastProblem = "";
  private readonly id: number;
  private readonly code: string;
  private readonly mappings: SourceMapMappings;
  private readonly keepState: boolean;
  private readonly url: string;
  private readonly endEffects: () => void;

  constructor(id: number, { code, mappings }: Program, keepState: boolean) {
    this.id = id;
    this.code = code;
    this.mappings = decode(mappings);
    this.keepState = keepState;
    this.url = URL.createObjectURL(new Blob([PREAMBLE, code, "\n})();"], { type: "text/javascript;charset=utf-8" }));
    this.endEffects = ownEffects(this.url);
  }

  async start(): Promise<void> {
    tellPage({ type: "started", id: this.id });
    try {
      const [main] = await Promise.all([this.load(), loadImports(this.code)]);
      if (main && !this.isOver) await this.execute(main);
    } catch (error) {
      this.fail(error);
    }
    tellPage({ type: "ran", id: this.id });
  }

  end(): void {
    this.isOver = true;
    this.endEffects();
    clearDocument();
  }

  /** The innermost place in the user's source that the error passed. */
  locate(error: unknown, fallback?: StackFrame): Position | undefined {
    const frame = [...stackFrames(error), fallback].find((frame) => frame?.url === this.url);
    const segments = frame && this.mappings[frame.line - 2];
    const segment = segments?.findLast(([column]) => column < frame!.column) ?? segments?.[0];
    return segment && segment.length !== 1 ? { line: segment[2] + 1, column: segment[3] + 1 } : undefined;
  }

  fail(error: unknown, place?: StackFrame): void {
    const text = withoutWrapper(formatValues([error]));
    // A broken view throws again on each frame.
    if (text === this.lastProblem) return;
    this.lastProblem = text;
    tellPage({ type: "failed", id: this.id, problem: { text, position: this.locate(error, place) } });
  }

  /** Gives nothing if the browser finds a syntax error, which it reports to the window. */
  private load(): Promise<Main | undefined> {
    const script: HTMLScriptElement & { main?: Main } = document.createElement("script");
    return new Promise((resolve) => {
      script.onload = script.onerror = () => {
        script.remove();
        URL.revokeObjectURL(this.url);
        resolve(script.main);
      };
      script.src = this.url;
      document.head.append(script);
    });
  }

  private async execute(main: Main): Promise<void> {
    const exports: { default?: View } = {};
    // The app fills the preview whatever the container, so code that looks for an element of its own page works.
    const require = createRequire((view, _container, options) => this.show(view, options));
    await main(exports, require, createLoopGuard());
    if (!this.hasShown && !this.isOver) await this.show(exports.default);
  }

  private show(view: View | undefined, options: MountOptions = {}): Promise<BrowserApp> {
    // A run that is over, and resumes from an `await`, gets no further.
    if (this.isOver) return new Promise(() => {});
    if (typeof view !== "function" && !isTag(view)) throw new TypeError(NO_VIEW);
    if (this.hasShown) log("warn", "The preview holds one app, so this mount() replaces the one before.");
    this.hasShown = true;
    const shown = show({
      ...options,
      view,
      keepState: this.keepState,
      onError: (error) => {
        this.fail(error);
        options.onError?.(error);
      },
      onWarning: (message) => (options.onWarning ?? ((text) => log("warn", text)))(withoutWrapper(message)),
    });
    // Code that mounts and then awaits for ever has run too. The timer lets what follows `mount` go first.
    return shown.finally(() => setTimeout(() => tellPage({ type: "ran", id: this.id })));
  }
}
