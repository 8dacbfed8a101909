/** A component or a box, as far as a message needs it. Every scope is one. */
interface Place {
  readonly parent: Place | undefined;
  readonly type: unknown;
}

/** A view that finds a new fault on every frame must not fill the memory. */
const MAX_WARNINGS = 200;
const MAX_PATH_NAMES = 12;

/** A value as it would be typed, cut short. */
export function describeValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise";
  if (depth === 3 || ArrayBuffer.isView(value)) return "…";
  const inner = (item: unknown): string => describeValue(item, depth + 1);
  if (Array.isArray(value)) return `[${value.slice(0, 8).map(inner).join(", ")}]`;
  const fields = Object.entries(value).slice(0, 8);
  return `{ ${fields.map(([name, item]) => `${name}: ${inner(item)}`).join(", ")} }`;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : typeof error === "string" ? error : describeValue(error);
}

/** An error's message without its full stop, to go inside another sentence. */
export function errorClause(error: unknown): string {
  return errorMessage(error).replace(/\.$/, "");
}

/** The components and tags from the root down to a scope: "App > box > Row". */
export function pathOf(scope: Place): string {
  const names: string[] = [];
  for (let at = scope; at.parent; at = at.parent) {
    const { type } = at;
    const name = typeof type === "function" ? type.name || "(anonymous)" : type;
    if (typeof name === "string" && name !== "Fragment") names.push(name);
  }
  names.reverse();
  if (names.length > MAX_PATH_NAMES) names.splice(MAX_PATH_NAMES / 2, names.length - MAX_PATH_NAMES, "…");
  return names.join(" > ") || "the root";
}

const plainMessages = new WeakMap<Error, string>();

/** Adds the component path to an error's message, in place of any that it had, and gives the error back. */
export function withPath(error: unknown, scope: Place): unknown {
  if (!(error instanceof Error)) return error;
  const plain = plainMessages.get(error) ?? error.message;
  plainMessages.set(error, plain);
  const before = error.message;
  const message = `${plain}\n  in ${pathOf(scope)}`;
  // V8 copies the message into the stack, which is what consoles print. A frozen error stays as it is.
  if (before)
    Reflect.set(
      error,
      "stack",
      error.stack?.replace(before, () => message),
    );
  Reflect.defineProperty(error, "message", { value: message, writable: true, configurable: true });
  return error;
}

/** An app's warnings, each once. */
export class Diagnostics {
  readonly warnings: string[] = [];
  private readonly seen = new Set<string>();
  private readonly report: (message: string) => void;

  constructor(report: (message: string) => void) {
    this.report = report;
  }

  clear(): void {
    this.warnings.length = 0;
    this.seen.clear();
  }

  /** With a scope, `problem` is a sentence without its full stop, and gets the path added. */
  warn(problem: string, scope?: Place): void {
    if (this.seen.size > MAX_WARNINGS) return;
    let message = scope ? `${problem}, in ${pathOf(scope)}.` : problem;
    // A prop that takes a new bad value on each frame is still one fault.
    const fault = scope ? problem.replace(/, not .*/s, "") + pathOf(scope) : problem;
    if (this.seen.has(fault)) return;
    this.seen.add(fault);
    if (this.seen.size > MAX_WARNINGS) message = `There are over ${MAX_WARNINGS} warnings; the rest are left out.`;
    this.warnings.push(message);
    this.report(message);
  }
}
