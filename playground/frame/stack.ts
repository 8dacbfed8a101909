/** A place in a script. Both numbers count from 1. */
export interface StackFrame {
  url: string;
  line: number;
  column: number;
}

/** From the innermost call out. Every script in the frame has a blob URL, which all browsers put in stacks. */
export function stackFrames(error: unknown): StackFrame[] {
  const stack = error instanceof Error && typeof error.stack === "string" ? error.stack : "";
  return [...stack.matchAll(/(blob:[^\s)]+?):(\d+):(\d+)/g)].map(([, url, line, column]) => ({
    url: url!,
    line: Number(line),
    column: Number(column),
  }));
}
