import type { LogEntry, Position } from "../protocol.ts";
import { formatValues } from "./format.ts";
import { tellPage } from "./page.ts";

const MAX_LINES_A_SECOND = 200;
const LEVELS = {
  log: "log",
  info: "log",
  debug: "log",
  dir: "log",
  table: "log",
  warn: "warn",
  error: "error",
} as const;

let second = { start: -Infinity, lines: 0 };

/** A loop that logs must not bury the page in messages. */
function hasRoom(): boolean {
  const now = performance.now();
  if (now - second.start > 1000) second = { start: now, lines: 0 };
  if (++second.lines === MAX_LINES_A_SECOND + 1) {
    const text = `Over ${MAX_LINES_A_SECOND} lines in a second: some are left out.`;
    tellPage({ type: "log", entry: { level: "warn", text } });
  }
  return second.lines <= MAX_LINES_A_SECOND;
}

export function log(level: LogEntry["level"], text: string): void {
  if (hasRoom()) tellPage({ type: "log", entry: { level, text } });
}

/** Copies what goes to the browser's console to the page's. */
export function forwardConsole(locate: (error: Error) => Position | undefined): void {
  for (const name of Object.keys(LEVELS) as (keyof typeof LEVELS)[]) {
    const native = console[name].bind(console) as (...values: unknown[]) => void;
    console[name] = (...values: unknown[]) => {
      if (!hasRoom()) return;
      native(...values);
      const text = values.length > 0 ? formatValues(values) : "";
      tellPage({ type: "log", entry: { level: LEVELS[name], text, position: locate(new Error()) } });
    };
  }
}
