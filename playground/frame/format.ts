import { MAX_TEXT_LENGTH } from "../protocol.ts";

const MAX_DEPTH = 3;
const MAX_ITEMS = 50;

function list<Item>(items: Iterable<Item>, show: (item: Item) => string): string {
  const shown: string[] = [];
  for (const item of items) {
    if (shown.length === MAX_ITEMS) return `${shown.join(", ")}, …`;
    shown.push(show(item));
  }
  return shown.join(", ");
}

function inspect(value: unknown, parents: object[]): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `ƒ ${value.name}()`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof URL) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (parents.includes(value)) return "(circular)";
  if (parents.length === MAX_DEPTH) return Array.isArray(value) ? "[…]" : "{…}";
  const inner = (item: unknown): string => inspect(item, [...parents, value]);
  if (Array.isArray(value)) return `[${list(value, inner)}]`;
  const kind = value.constructor?.name ?? "Object";
  if (value instanceof Map) return `Map { ${list(value, ([key, item]) => `${inner(key)} => ${inner(item)}`)} }`;
  if (Symbol.iterator in value && !("next" in value)) return `${kind} [${list(value as Iterable<unknown>, inner)}]`;
  const fields = list(Object.entries(value), ([name, item]) => `${name}: ${inner(item)}`);
  return `${kind === "Object" ? "" : `${kind} `}${fields ? `{ ${fields} }` : "{}"}`;
}

function show(value: unknown): string {
  try {
    return typeof value === "string" ? value : inspect(value, []);
  } catch {
    return "(a value that can't be read)";
  }
}

/** The arguments of a console call as one text. */
export function formatValues([first, ...rest]: unknown[]): string {
  const fill = (mark: string): string => {
    if (rest.length === 0) return mark;
    const text = show(rest.shift());
    return mark === "%c" ? "" : text;
  };
  const start = typeof first === "string" ? first.replace(/%[sdifoOc]/g, fill) : show(first);
  return [start, ...rest.map(show)].join(" ").slice(0, MAX_TEXT_LENGTH);
}
